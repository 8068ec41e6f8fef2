// The window, input and timers.
#include "host.h"

#define TIMERS 16

struct AppTimer {
  AppTimerCallback callback;
  uint32_t due;
};

static AppTimer s_timers[TIMERS];
static uint32_t s_now = 1000000;
static LayerUpdateProc s_draw;
static ClickHandler s_down[NUM_BUTTONS], s_up[NUM_BUTTONS];
static TouchServiceHandler s_touch;
static AppFocusHandler s_focus;
static DictationSessionStatusCallback s_dictation_callback, s_dictating;

AppTimer *app_timer_register(uint32_t ms, AppTimerCallback callback, void *data) {
  for (AppTimer *timer = s_timers; timer < s_timers + TIMERS; timer++) {
    if (timer->callback) continue;
    *timer = (AppTimer){callback, s_now + ms};
    return timer;
  }
  host_fail("few timers run at once");
}

void app_timer_cancel(AppTimer *timer) {
  HOST_REQUIRE(timer->callback);
  timer->callback = NULL;
}

uint16_t time_ms(time_t *seconds, uint16_t *ms) {
  *seconds = s_now / 1000;
  return *ms = s_now % 1000;
}

void host_advance(uint32_t ms) {
  for (const uint32_t end = s_now + ms; s_now < end; s_now += 25) {
    for (AppTimer *timer = s_timers; timer < s_timers + TIMERS; timer++) {
      const AppTimerCallback callback = timer->due <= s_now ? timer->callback : NULL;
      if (!callback) continue;
      timer->callback = NULL;
      callback(NULL);
    }
  }
}

Window *window_create(void) {
  return host_malloc(100);
}

void window_destroy(Window *window) {
  host_free(window);
}

Layer *window_get_root_layer(const Window *window) {
  HOST_REQUIRE(window);
  return (Layer *)window;
}

void window_set_click_config_provider(Window *window, ClickConfigProvider provider) {
  provider(NULL);
}

void window_stack_push(Window *window, bool animated) {
  HOST_REQUIRE(window);
}

// The run goes on, to get the most from each launch.
void window_stack_pop_all(bool animated) {
}

void layer_set_update_proc(Layer *layer, LayerUpdateProc proc) {
  s_draw = proc;
}

void layer_mark_dirty(Layer *layer) {
  HOST_REQUIRE(layer);
}

void host_draw(void) {
  s_draw(NULL, NULL);
}

void window_raw_click_subscribe(ButtonId button, ClickHandler down, ClickHandler up,
                                void *context) {
  s_down[button] = down;
  s_up[button] = up;
}

void window_single_click_subscribe(ButtonId button, ClickHandler handler) {
  s_down[button] = handler;
}

ButtonId click_recognizer_get_button_id(ClickRecognizerRef recognizer) {
  return *(ButtonId *)recognizer;
}

void host_button(ButtonId button, bool is_down) {
  const ClickHandler handler = is_down ? s_down[button] : s_up[button];
  if (handler) handler(&button, NULL);
}

void app_focus_service_subscribe(AppFocusHandler handler) {
  s_focus = handler;
}

void host_focus(bool is_in_focus) {
  if (s_focus) s_focus(is_in_focus);
}

void touch_service_subscribe(TouchServiceHandler handler, void *context) {
  s_touch = handler;
}

void host_touch(TouchEvent event) {
  if (s_touch) s_touch(&event, NULL);
}

DictationSession *dictation_session_create(uint32_t size, DictationSessionStatusCallback callback,
                                           void *context) {
  s_dictation_callback = callback;
  return host_malloc(200);
}

DictationSessionStatus dictation_session_start(DictationSession *session) {
  HOST_REQUIRE(session);
  s_dictating = s_dictation_callback;
  return DictationSessionStatusSuccess;
}

void dictation_session_destroy(DictationSession *session) {
  s_dictating = NULL;
  host_free(session);
}

void host_dictate(char *text) {
  const DictationSessionStatusCallback callback = s_dictating;
  s_dictating = NULL;
  if (callback) callback(NULL, DictationSessionStatusSuccess, text, NULL);
}

void vibes_enqueue_custom_pattern(VibePattern pattern) {
  HOST_REQUIRE(pattern.durations[pattern.num_segments - 1] > 0);
}

void vibes_cancel(void) {
}

#ifndef PBL_PLATFORM_APLITE
void exit_reason_set(AppExitReason reason) {
}

bool quiet_time_is_active(void) {
  return false;
}
#endif
