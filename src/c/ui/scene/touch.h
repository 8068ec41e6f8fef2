// Works a scene by touch: taps, holds, drags, scrolling and swipes.
#pragma once

#include "../input.h"

#ifdef PBL_TOUCH
void touch_handle(const Touch *touch);
#endif
