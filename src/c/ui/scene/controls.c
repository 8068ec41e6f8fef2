#include "controls.h"

#include "../../link/presses.h"
#include "../screen.h"
#include "dictation.h"
#include "focus.h"

// From end to end.
#define FAST_STEPS 60

int32_t controls_value(const Control *control) {
  const Press *press = presses_find(screen_tile(), control->id);
  const bool sets_value = press && press->event != EVENT_SWIPE && control->kind != CONTROL_BUTTON;
  return sets_value ? press->value : control->value;
}

int controls_share(const Control *control, int whole) {
  const int32_t value = controls_value(control);
  if (control->kind != CONTROL_RANGE) return value ? whole : 0;
  const Range *range = (const Range *)control;
  int32_t span = range->max - range->min;
  int32_t part = base_clamp(value, range->min, range->max) - range->min;
  // Keeps the product within 32 bits.
  for (; span > INT16_MAX; span /= 2) part /= 2;
  return span ? whole * part / span : 0;
}

static void prv_send(const Control *control, int event, int32_t value) {
  presses_add(screen_tile(), event, control->id, value, NULL);
}

void controls_send(const Control *control, int event) {
  prv_send(control, event, controls_value(control));
}

void controls_set(const Range *range, int32_t value) {
  value = base_clamp(value, range->min, range->max);
  if (value != controls_value(&range->control)) prv_send(&range->control, EVENT_CHANGE, value);
}

void controls_step(const Range *range, int direction, bool is_fast) {
  const int flags = range->control.flags;
  const int32_t value = base_clamp(controls_value(&range->control), range->min, range->max);
  const int32_t off_step = (value - range->min) % range->step;
  const bool rises = (direction > 0) != !!(flags & CONTROL_FLAG_INVERTED);
  const int32_t count = is_fast ? (range->max - range->min) / range->step / FAST_STEPS : 0;
  const int32_t stride = GREATER(count, 1) * range->step;
  int32_t next = value - off_step + (rises ? stride : off_step ? 0 : -stride);
  if ((flags & CONTROL_FLAG_WRAPS) && value == (rises ? range->max : range->min)) {
    next = rises ? range->min : range->max;
  }
  controls_set(range, next);
}

void controls_activate(const Control *control) {
  switch (control->kind) {
    case CONTROL_TOGGLE:
      prv_send(control, EVENT_TAP, !controls_value(control));
      break;
    case CONTROL_DICTATION:
      dictation_start(control->id);
      break;
    case CONTROL_RANGE:
      focus_set(control);
      if (!HAS_PANELS || (control->flags & CONTROL_FLAG_DIRECT)) {
        focus_move(1, true);
      } else {
        if (g_focus.is_editing) controls_send(control, EVENT_DONE);
        g_focus.is_editing = !g_focus.is_editing;
      }
      break;
    default:
      controls_send(control, EVENT_TAP);
  }
}

void controls_hold(const Control *control, InputPhase phase) {
  // A hold is reported at every other repeat.
  static bool s_reports_repeat;
  s_reports_repeat = phase == InputRepeat && !s_reports_repeat;
  if (phase == InputLong) controls_send(control, EVENT_LONG);
  if (INPUT_IS_ENDING(phase)) controls_send(control, EVENT_RELEASE);
  if (phase == InputRepeat && !s_reports_repeat) controls_send(control, EVENT_HOLD);
}
