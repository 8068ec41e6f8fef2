// The job that the document gives a Quick Launch.
#pragma once

#include "../../base.h"

// Selects the job's tile. False for any other launch, without a job, or if its time has passed.
bool quick_launch_go(void);

// Presses the job's button, once, in the tile that has just opened.
void quick_launch_press(void);
