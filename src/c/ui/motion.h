// The one movement under way. Screens change at once, and only what they draw trails behind.
#pragma once

#include "../base.h"

typedef enum {
  MotionNone,
  MotionStep,    // of a selection or a scroll position
  MotionGlide,   // the same after a flick
  MotionSlide,   // of a screen that opens or closes
  MotionResult,  // of a result's mark
  MotionTitle,   // of a title that is too long
} Motion;

#ifdef PBL_PLATFORM_APLITE
#define motion_init(redraw) ((void)0)
#define motion_start(motion, distance) ((void)(distance))
#define motion_stop() ((void)0)
#define motion_current() MotionNone
#define motion_left(motion) 0
#else
#define HAS_MOTION

void motion_init(void (*redraw)(void));

// Takes the place of any other. `distance` is from where a thing belongs to where it is drawn.
void motion_start(Motion motion, int distance);
void motion_stop(void);

Motion motion_current(void);

// What is left of the distance; 0 unless this motion is under way.
int motion_left(Motion motion);
#endif

// The same for a scroll position, however it came to move.
#define motion_scroll_left() (motion_left(MotionStep) + motion_left(MotionGlide))
