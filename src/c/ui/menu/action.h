// The press of a row that acts. It names the row and the question that were drawn.
#pragma once

#include "../../base.h"

// Call when a press or a touch begins, to note the row that it is on.
void action_aim(int index);

// Presses the selected row, first asking its question. Nothing is sent if it is not the one noted,
// or if it has only just taken the place of the row that the user had selected.
void action_run(bool is_newcomer);
