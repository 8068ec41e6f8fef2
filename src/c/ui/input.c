#include "input.h"

#define LONG_MS 400
#define REPEAT_MS 100
#define DRAG_DISTANCE 10
#define SWIPE_DISTANCE 40

// A flick goes on as far as its speed would take it in this time. A finger that rests has none.
#define GLIDE_MS 250
#define REST_MS 100
#define LONGEST_GLIDE (3 * PBL_DISPLAY_HEIGHT)

// Back is never held, so its id can mean that nothing is.
#define NOTHING BUTTON_ID_BACK
#define FINGER NUM_BUTTONS

static struct {
  InputHandlers handlers;
  AppTimer *timer;
  uint8_t held;
  bool is_tap;
#ifdef PBL_TOUCH
  Touch touch;
  uint32_t moved_at;
#endif
} s_input;

static void prv_emit(int source, InputPhase phase) {
#ifdef PBL_TOUCH
  if (source == FINGER) {
    s_input.touch.phase = phase;
    s_input.handlers.touch(&s_input.touch);
    return;
  }
#endif
  s_input.handlers.button(source, phase);
}

static void prv_still_held(void *context) {
  s_input.timer = NULL;
  base_timer_start(&s_input.timer, REPEAT_MS, prv_still_held);
  const InputPhase phase = s_input.is_tap ? InputLong : InputRepeat;
  s_input.is_tap = false;
  prv_emit(s_input.held, phase);
}

void input_cancel(void) {
  base_timer_stop(&s_input.timer);
  s_input.held = NOTHING;
}

static void prv_end(int source) {
  if (source == NOTHING || source != s_input.held) return;
  input_cancel();
  prv_emit(source, s_input.is_tap ? InputTap : InputRelease);
}

// What covers the app gets the release of whatever is held.
static void prv_focus_changed(bool is_in_focus) {
  const int source = s_input.held;
  input_cancel();
  if (source != NOTHING) prv_emit(source, InputLost);
}

// Quick fingers press the next button before the last is up.
static void prv_begin(int source) {
  prv_end(s_input.held);
  s_input.held = source;
  s_input.is_tap = true;
  if (source != NOTHING) base_timer_start(&s_input.timer, LONG_MS, prv_still_held);
  prv_emit(source, InputDown);
}

static void prv_button_down(ClickRecognizerRef recognizer, void *context) {
  prv_begin(click_recognizer_get_button_id(recognizer));
}

static void prv_button_up(ClickRecognizerRef recognizer, void *context) {
  prv_end(click_recognizer_get_button_id(recognizer));
}

static void prv_subscribe_buttons(void *context) {
  window_single_click_subscribe(BUTTON_ID_BACK, prv_button_down);
  for (ButtonId button = BUTTON_ID_UP; button < NUM_BUTTONS; button++) {
    window_raw_click_subscribe(button, prv_button_down, prv_button_up, NULL);
  }
}

#ifdef PBL_TOUCH
static int prv_distance(int from, int to) {
  return GREATER(from - to, to - from);
}

static void prv_move(GPoint to) {
  Touch *touch = &s_input.touch;
  if (s_input.held != FINGER) return;
  const uint32_t ms = base_now() - s_input.moved_at;
  if (ms >= REST_MS) touch->glide = 0;
  if (to.y != touch->point.y && ms < REST_MS) {
    // Single updates come unevenly, so each counts for half.
    const int glide = (touch->glide + (to.y - touch->point.y) * GLIDE_MS / (int)GREATER(ms, 8)) / 2;
    touch->glide = base_clamp(glide, -LONGEST_GLIDE, LONGEST_GLIDE);
  }
  if (to.y != touch->point.y) s_input.moved_at += ms;
  touch->point = to;
  const int moved = prv_distance(touch->start.x, to.x) + prv_distance(touch->start.y, to.y);
  if (moved < DRAG_DISTANCE && touch->phase != InputDrag) return;
  base_timer_stop(&s_input.timer);
  s_input.is_tap = false;
  prv_emit(FINGER, InputDrag);
}

static void prv_touched(const TouchEvent *event, void *context) {
  const GPoint point = GPoint(event->x, event->y);
  if (event->type == TouchEvent_Touchdown) {
    prv_end(s_input.held);
    s_input.touch = (Touch){.start = point, .point = point};
    s_input.moved_at = base_now();
    prv_begin(FINGER);
  } else if (event->type == TouchEvent_Liftoff) {
    // A quick drag lifts off past its last update. A sensor fault lifts off at 0, 0.
    if (point.x || point.y) prv_move(point);
    prv_end(FINGER);
  } else {
    prv_move(point);
  }
}

int input_swipe(const Touch *touch) {
  const int across = prv_distance(touch->start.x, touch->point.x);
  const int along = prv_distance(touch->start.y, touch->point.y);
  if (touch->phase != InputRelease || GREATER(across, along) < SWIPE_DISTANCE) return -1;
  if (across > along) return touch->point.x < touch->start.x ? SWIPE_LEFT : SWIPE_RIGHT;
  return touch->point.y < touch->start.y ? SWIPE_UP : SWIPE_DOWN;
}
#endif

void input_init(Window *window, InputHandlers handlers) {
  s_input.handlers = handlers;
  window_set_click_config_provider(window, prv_subscribe_buttons);
  app_focus_service_subscribe(prv_focus_changed);
#ifdef PBL_TOUCH
  touch_service_subscribe(prv_touched, NULL);
#endif
}
