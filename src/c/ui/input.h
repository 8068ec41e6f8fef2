// Turns buttons and touches into the events that screens act on.
#pragma once

#include "../base.h"

// A press or a touch gives InputDown, then either InputTap, or InputLong, any number of
// InputRepeat and InputRelease. A touch that moves gives InputDrag and ends in InputRelease.
// One that a notification cuts short ends in InputLost, which is neither a tap nor a swipe.
// Back gives only InputDown.
typedef enum {
  InputDown,
  InputLong,
  InputRepeat,
  InputDrag,
  InputTap,
  InputRelease,
  InputLost,
} InputPhase;

#define INPUT_IS_ENDING(phase) ((phase) >= InputTap)

typedef struct {
  InputPhase phase;
  GPoint start;
  GPoint point;
  int16_t glide;  // at InputRelease, how much further down its speed would carry it
} Touch;

typedef struct {
  void (*button)(ButtonId button, InputPhase phase);
  void (*touch)(const Touch *touch);
} InputHandlers;

void input_init(Window *window, InputHandlers handlers);

// Drops the rest of the press or touch under way, so that it cannot act on the next screen.
void input_cancel(void);

#ifdef PBL_TOUCH
// SWIPE_* for a touch that has just ended as a swipe, else -1.
int input_swipe(const Touch *touch);
#endif
