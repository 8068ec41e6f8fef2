#include "scene.h"

#include "../../link/presses.h"
#include "../../link/view.h"
#include "../../store/custom_icons.h"
#include "../../store/status.h"
#include "../banner.h"
#include "../notice.h"
#include "../screen.h"
#include "buttons.h"
#include "dictation.h"
#include "focus.h"
#include "paint.h"
#include "touch.h"

// A quick answer is not worth a flash of the busy indicator.
#define BUSY_AFTER_MS 400
#define BUSY_SIZE IF_LARGE_ELSE(24, 18)
#define FADE_PITCH 3

static GColor s_color;

// The watch cannot tell which shapes are values, so stripes of the background fade them all.
static void prv_fade(void) {
  for (int y = 0; y < PBL_DISPLAY_HEIGHT; y += FADE_PITCH) {
    draw_fill(draw_rect(0, y, PBL_DISPLAY_WIDTH, 1), scene_buffer_page()->node.color);
  }
}

// One corner says that a press is busy or only sent, or else that the scene is stale.
static void prv_draw_status(void) {
  int outcome = OUTCOME_NONE;
  if (view_is_stale()) {
    prv_fade();
    outcome = OUTCOME_STALE;
  }
  const Press *press = presses_oldest();
  if (press && press->tile == screen_tile()) {
    screen_animate();
    if (presses_age(press) >= BUSY_AFTER_MS) {
      outcome = press->shown_outcome == OUTCOME_SENT ? OUTCOME_SENT : OUTCOME_PENDING;
    }
  }
  if (!outcome) return;
  const int x = PBL_IF_ROUND_ELSE(PBL_DISPLAY_WIDTH / 2, PBL_DISPLAY_WIDTH - BUSY_SIZE / 2 - 2);
  const GPoint centre = GPoint(x, BUSY_SIZE / 2 + 2);
  draw_dot(centre, BUSY_SIZE, GColorBlack, 0);
  if (outcome == OUTCOME_PENDING) {
    notice_draw_spinner(centre, BUSY_SIZE - 4, GColorWhite);
  } else {
    icon_draw_mark(outcome, centre, 0, GColorWhite);
  }
}

static void prv_draw(int height) {
  if (!scene_buffer_capacity()) {
    notice_draw(ICON_ALERT, "Out of memory", "", s_color, height);
  } else if (!scene_buffer_page()) {
    notice_draw_waiting(s_color, height);
  } else {
    paint_scene();
    prv_draw_status();
  }
}

static void prv_unload(void) {
  dictation_close();
  scene_buffer_close();
}

static const Screen SCREEN = {.draw = prv_draw,
                              .button = buttons_handle,
                              .sync = focus_sync,
                              .unload = prv_unload,
                              SCREEN_TOUCH(touch_handle)};

void scene_push(GColor color) {
  screen_push(&SCREEN, g_path->tile);
  s_color = color;
  g_focus = (Focus){0};
  custom_icons_clear();
  status_clear_live();
#ifdef PBL_PLATFORM_APLITE
  tiles_release();
#endif
  scene_buffer_open();
  Status *missed = status_result(g_path->tile, SLOT_ANY);
  if (missed) {
    banner_say(missed->text, missed->outcome);
    missed->is_unseen = false;
  }
}
