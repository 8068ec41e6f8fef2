// What controls do, whether a button or a finger works them.
#pragma once

#include "../../store/scene_buffer.h"
#include "../input.h"

// What the user last set, while the phone has not answered; else what the phone says.
int32_t controls_value(const Control *control);

// The part of `whole` that a control's value stands for. All or nothing if it is no range.
int controls_share(const Control *control, int whole);

void controls_send(const Control *control, int event);

// Sets a range, and tells the phone if that changed it.
void controls_set(const Range *range, int32_t value);

// Moves a range to the next multiple of its step; 1 is what Up does. When fast, a range of very
// many steps moves by several.
void controls_step(const Range *range, int direction, bool is_fast);

// What Select does.
void controls_activate(const Control *control);

// Follows a press on a control that reports holds, from InputLong to its end.
void controls_hold(const Control *control, InputPhase phase);
