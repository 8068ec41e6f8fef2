// Shows the answer to a press where it belongs, and lets the wrist feel it.
#pragma once

#include "../link/presses.h"

// An AnswerHandler.
void feedback_show(const Press *press, int outcome, int flags, const char *text);
