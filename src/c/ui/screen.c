#include "screen.h"

#include "../link/link.h"
#include "../store/scene_buffer.h"
#include "../store/status.h"
#include "banner.h"
#include "motion.h"
#include "status_bar.h"

#define FRAME_MS 100
#define GUARD_MS 500

// Too short to see. A frame drawn meanwhile would hold up the press, and an answer that is quick.
#define PRESS_PAUSE_MS 40
#define IS_PAUSING IF_APLITE_ELSE(false, s_screen.is_pausing)

// Long enough to see and feel the result.
#define EXIT_MS 400

static struct {
  Window *window;
  const Screen *root;
  const Screen *current;
  AppTimer *frame_timer;
  AppTimer *exit_timer;
  AppTimer *guard_timer;
  int32_t tile;
  int16_t height;
  bool was_used;
  bool is_arriving;
  bool is_pausing;
} s_screen;
ADDRESS_OF(s_screen)
#define s_screen (*s_screen_at())

static void prv_redraw(void) {
  Layer *layer = window_get_root_layer(s_screen.window);
#ifdef HAS_MOTION
  // Beside a screen that slides in, the frame buffer still has the last one.
  layer_set_frame(layer,
                  draw_rect(motion_left(MotionSlide), 0, PBL_DISPLAY_WIDTH, PBL_DISPLAY_HEIGHT));
#endif
  layer_mark_dirty(layer);
}

static void prv_next_frame(void *context) {
  s_screen.frame_timer = NULL;
  s_screen.is_pausing = false;
  prv_redraw();
}

static void prv_draw(Layer *layer, GContext *context) {
  draw_begin(context);
  // The launcher slides this first frame in, and meanwhile drops buttons and holds back the second.
  if (s_screen.is_arriving) {
    s_screen.is_arriving = false;
    draw_fill(draw_rect(0, 0, PBL_DISPLAY_WIDTH, PBL_DISPLAY_HEIGHT), GColorWhite);
    base_timer_start(&s_screen.frame_timer, 0, prv_next_frame);
    return;
  }
  s_screen.height = PBL_DISPLAY_HEIGHT - banner_height();
  s_screen.current->draw(s_screen.height);
  banner_draw(s_screen.height);
}

void screen_sync(bool redraws) {
  s_screen.root->sync();
  if (s_screen.current != s_screen.root && s_screen.current->sync) s_screen.current->sync();
  if (redraws && !IS_PAUSING) prv_redraw();
}

static void prv_before_input(InputPhase phase) {
  s_screen.was_used = true;
  if (phase != InputDown) return;
  base_timer_stop(&s_screen.exit_timer);
  if (motion_current() == MotionSlide) motion_stop();
}

static void prv_after_input(void) {
  link_pump();
  if (!IS_PAUSING) prv_redraw();
}

static void prv_button(ButtonId button, InputPhase phase) {
  if (phase == InputDown) banner_dismiss();
  prv_before_input(phase);
  s_screen.current->button(button, phase);
  prv_after_input();
}

#ifdef PBL_TOUCH
static void prv_touch(const Touch *touch) {
  // Not before the tap is over, or the rows would move under the finger.
  if (touch->phase == InputTap) banner_dismiss();
  prv_before_input(touch->phase);
  s_screen.current->touch(touch);
  prv_after_input();
}
#endif

#if STATUS_BAR_HEIGHT
static void prv_minute_passed(struct tm *time, TimeUnits changed) {
  status_bar_read_clock();
  if (!scene_buffer_capacity()) prv_redraw();
}
#endif

bool screen_init(void) {
  s_screen.window = window_create();
  if (!s_screen.window) return false;
  layer_set_update_proc(window_get_root_layer(s_screen.window), prv_draw);
  input_init(s_screen.window, (InputHandlers){.button = prv_button, SCREEN_TOUCH(prv_touch)});
  banner_init(prv_redraw);
  motion_init(prv_redraw);
#if STATUS_BAR_HEIGHT
  status_bar_read_clock();
  tick_timer_service_subscribe(MINUTE_UNIT, prv_minute_passed);
#endif
  s_screen.is_arriving = launch_reason() == APP_LAUNCH_USER;
  // This allocates, so it comes before the tiles and a scene take their memory.
  window_stack_push(s_screen.window, false);
  return true;
}

static void prv_unload_current(void) {
  if (s_screen.current && s_screen.current->unload) s_screen.current->unload();
}

void screen_deinit(void) {
  motion_stop();
  prv_unload_current();
  if (s_screen.window) window_destroy(s_screen.window);
}

void screen_set_root(const Screen *screen) {
  s_screen.root = screen;
  screen_push(screen, NO_TILE);
  screen_sync(true);
  link_pump();
}

void screen_push(const Screen *screen, int tile) {
  prv_unload_current();
  input_cancel();
  motion_stop();
  status_forget_seen_results();
  s_screen.current = screen;
  s_screen.tile = tile;
  prv_redraw();
}

void screen_pop(void) {
  screen_push(s_screen.root, NO_TILE);
  s_screen.root->sync();
}

void screen_go_back(void) {
  screen_pop();
  motion_start(MotionSlide, -PBL_DISPLAY_WIDTH);
}

const Screen *screen_current(void) {
  return s_screen.current;
}

NOINLINE int screen_tile(void) {
  return s_screen.tile;
}

int screen_height(void) {
  return s_screen.height;
}

bool screen_was_used(void) {
  return s_screen.was_used;
}

#ifndef PBL_PLATFORM_APLITE
void screen_pause(void) {
  s_screen.is_pausing = true;
  base_timer_start(&s_screen.frame_timer, PRESS_PAUSE_MS, prv_next_frame);
}

void screen_end_pause(void) {
  if (s_screen.is_pausing) base_timer_stop(&s_screen.frame_timer);
  s_screen.is_pausing = false;
}
#endif

void screen_animate(void) {
  if (!s_screen.frame_timer) base_timer_start(&s_screen.frame_timer, FRAME_MS, prv_next_frame);
}

static void prv_exit(void *context) {
  s_screen.exit_timer = NULL;
  if (presses_has_unsent()) return;
#ifndef PBL_PLATFORM_APLITE
  exit_reason_set(APP_EXIT_ACTION_PERFORMED_SUCCESSFULLY);
#endif
  window_stack_pop_all(false);
}

void screen_exit_soon(void) {
  // After a Quick Launch, the result is all that the user gets to see.
  const uint32_t ms =
      base_quick_launch_button() < 0 ? EXIT_MS : preferred_result_display_duration();
  base_timer_start(&s_screen.exit_timer, ms, prv_exit);
}

static void prv_end_guard(void *context) {
  s_screen.guard_timer = NULL;
}

void screen_guard(void) {
  base_timer_start(&s_screen.guard_timer, GUARD_MS, prv_end_guard);
}

bool screen_is_guarded(void) {
  return s_screen.guard_timer;
}

bool screen_is_busy(void) {
  return link_is_busy() || s_screen.exit_timer || s_screen.guard_timer || motion_current();
}
