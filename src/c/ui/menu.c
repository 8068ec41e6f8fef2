#include "menu.h"

#include "../link/phone.h"
#include "../link/view.h"
#include "exit_prompt.h"
#include "menu_row.h"
#include "notice.h"
#include "scene/scene.h"
#include "screen.h"
#include "tile.h"

static struct {
  uint32_t document;
  int16_t selected;
  bool is_opening;  // the selected tile opens as soon as the watch has it
} s_menu;

// Where the first row starts. The selection stays in the middle, until a square list ends.
static int prv_top(int height) {
  const int centred = (height - MENU_ROW_HEIGHT) / 2 - s_menu.selected * MENU_ROW_HEIGHT;
  return PBL_IF_ROUND_ELSE(
      centred, LESSER(GREATER(centred, height - tiles_run()->total * MENU_ROW_HEIGHT), 0));
}

static void prv_draw(int height) {
  const TileRun *run = tiles_run();
  if (!run->total) {
    if (run->document || (g_phone.state == PhoneReady && !g_phone.document)) {
      notice_draw(ICON_DEFAULT, "No tiles yet", "Add some in settings on your phone",
                  GColorCobaltBlue, height);
    } else {
      notice_draw_waiting(GColorCobaltBlue, height);
    }
    return;
  }
  draw_fill(draw_rect(0, 0, PBL_DISPLAY_WIDTH, height), GColorWhite);
  for (int index = 0, y = prv_top(height); index < run->total && y < height; index++) {
    if (y > -MENU_ROW_HEIGHT) menu_row_draw(index, y, index == s_menu.selected);
    y += MENU_ROW_HEIGHT;
  }
}

static void prv_sync(void) {
  const TileRun *run = tiles_run();
  if (s_menu.document != run->document) {
    s_menu.document = run->document;
    s_menu.is_opening = screen_tile() != SCREEN_NO_TILE && s_menu.selected < run->total;
    if (!screen_was_used()) {
      s_menu.selected = run->default_index;
      s_menu.is_opening = run->flags & DOCUMENT_FLAG_OPEN_DEFAULT;
    }
    if (screen_tile() != SCREEN_NO_TILE) screen_pop();
  }
  if (screen_tile() != SCREEN_NO_TILE) return;

  s_menu.selected = base_clamp(s_menu.selected, 0, run->total - 1);
  const Tile *tile = s_menu.is_opening ? tiles_get(s_menu.selected) : NULL;
  if (tile) {
    s_menu.is_opening = false;
    (tile->flags & TILE_FLAG_SCENE ? scene_push : tile_push)(s_menu.selected);
  }
  view_set(tile ? VIEW_TILE : VIEW_MENU, s_menu.selected);
}

static void prv_select(int index, bool opens) {
  s_menu.selected = index;
  s_menu.is_opening = opens;
  prv_sync();
}

static void prv_button(ButtonId button, InputPhase phase) {
  const int total = tiles_run()->total;
  if (button == BUTTON_ID_BACK) {
    exit_prompt_exit_or_ask();
  } else if (!total || INPUT_IS_ENDING(phase)) {
    return;
  } else if (button == BUTTON_ID_SELECT) {
    prv_select(s_menu.selected, true);
  } else {
    // A held button stops at the end; a fresh press goes round.
    const int next = s_menu.selected + (button == BUTTON_ID_UP ? -1 : 1);
    prv_select(phase == InputDown ? (next + total) % total : next, false);
  }
}

#ifdef PBL_TOUCH
static void prv_touch(const Touch *touch) {
  static int s_selected_at_start;
  if (touch->phase == InputDown) {
    s_selected_at_start = s_menu.selected;
  } else if (touch->phase == InputDrag) {
    prv_select(s_selected_at_start + (touch->start.y - touch->point.y) * 2 / MENU_ROW_HEIGHT,
               false);
  } else if (touch->phase == InputTap && touch->start.y < screen_height()) {
    const int along = touch->start.y - prv_top(screen_height());
    const int index = along / MENU_ROW_HEIGHT;
    if (along >= 0 && index < tiles_run()->total) prv_select(index, true);
  }
}
#endif

static const Screen SCREEN = {
    .draw = prv_draw, .button = prv_button, .sync = prv_sync, SCREEN_TOUCH(prv_touch)};

void menu_push(void) {
  screen_set_root(&SCREEN);
}
