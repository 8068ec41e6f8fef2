#include "screen.h"

#include "../link/link.h"
#include "../store/status.h"
#include "banner.h"

#define FRAME_MS 100
#define GUARD_MS 500

// Long enough to see and feel the result.
#define EXIT_MS 400

static struct {
  Window *window;
  const Screen *root;
  const Screen *current;
  AppTimer *frame_timer;
  AppTimer *exit_timer;
  AppTimer *guard_timer;
  int16_t tile;
  int16_t height;
  bool was_used;
} s_screen;

static void prv_redraw(void) {
  layer_mark_dirty(window_get_root_layer(s_screen.window));
}

static void prv_draw(Layer *layer, GContext *context) {
  draw_begin(context);
  s_screen.height = PBL_DISPLAY_HEIGHT - banner_height();
  s_screen.current->draw(s_screen.height);
  banner_draw(s_screen.height);
}

void screen_refresh(void) {
  s_screen.root->sync();
  if (s_screen.current != s_screen.root && s_screen.current->sync) s_screen.current->sync();
  prv_redraw();
}

static void prv_after_input(InputPhase phase) {
  s_screen.was_used = true;
  if (phase == InputDown) base_timer_stop(&s_screen.exit_timer);
  link_pump();
  prv_redraw();
}

static void prv_button(ButtonId button, InputPhase phase) {
  if (phase == InputDown) banner_dismiss();
  s_screen.current->button(button, phase);
  prv_after_input(phase);
}

#ifdef PBL_TOUCH
static void prv_touch(const Touch *touch) {
  // Not before the tap is over, or the rows would move under the finger.
  if (touch->phase == InputTap) banner_dismiss();
  s_screen.current->touch(touch);
  prv_after_input(touch->phase);
}
#endif

bool screen_init(void) {
  s_screen.window = window_create();
  if (!s_screen.window) return false;
  layer_set_update_proc(window_get_root_layer(s_screen.window), prv_draw);
  input_init(s_screen.window, (InputHandlers){.button = prv_button, SCREEN_TOUCH(prv_touch)});
  banner_init(prv_redraw);
  return true;
}

static void prv_unload_current(void) {
  if (s_screen.current && s_screen.current->unload) s_screen.current->unload();
}

void screen_deinit(void) {
  prv_unload_current();
  if (s_screen.window) window_destroy(s_screen.window);
}

void screen_set_root(const Screen *screen) {
  s_screen.root = screen;
  screen_push(screen, SCREEN_NO_TILE);
  // This allocates, so it comes before a scene can take the memory that is left.
  window_stack_push(s_screen.window, false);
  screen_refresh();
  link_pump();
}

void screen_push(const Screen *screen, int tile) {
  prv_unload_current();
  input_cancel();
  status_forget_seen_results();
  s_screen.current = screen;
  s_screen.tile = tile;
}

void screen_pop(void) {
  screen_push(s_screen.root, SCREEN_NO_TILE);
  s_screen.root->sync();
}

const Screen *screen_current(void) {
  return s_screen.current;
}

int screen_tile(void) {
  return s_screen.tile;
}

int screen_height(void) {
  return s_screen.height;
}

bool screen_was_used(void) {
  return s_screen.was_used;
}

static void prv_next_frame(void *context) {
  s_screen.frame_timer = NULL;
  prv_redraw();
}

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
  base_timer_start(&s_screen.exit_timer, EXIT_MS, prv_exit);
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
  return link_is_busy() || s_screen.exit_timer || s_screen.guard_timer;
}
