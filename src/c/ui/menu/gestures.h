// Works a list by touch: taps, holds, drags, flicks and the swipe that goes back.
#pragma once

#include "../input.h"

#ifdef PBL_TOUCH
void gestures_handle(const Touch *touch);
#endif
