// The screen for widgets and panels, which the phone lays out and the watch draws and operates.
#pragma once

#include "../../base.h"

// Opens the selected tile, in its `color` until the scene arrives.
void scene_push(GColor color);
