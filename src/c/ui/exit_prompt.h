// Closes the app, first saying so if that would lose a command.
#pragma once

#include "../base.h"

void exit_prompt_exit_or_ask(void);

// While it is, the texts of unsent presses belong in the banner.
bool exit_prompt_is_shown(void);
