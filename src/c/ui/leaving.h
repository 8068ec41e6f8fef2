// Closes the app, first saying so if that would lose a command.
#pragma once

#include "../base.h"

void leaving_begin(void);

// While it is, the texts of unsent presses belong in the banner.
bool leaving_is_shown(void);
