#include "list.h"

#include "../../link/phone.h"
#include "../motion.h"
#include "../notice.h"
#include "../screen.h"
#include "../status_bar.h"
#include "row.h"

// A round screen's bar has two lines, and covers what would be half a row.
#define BAR_HEIGHT \
  PBL_IF_ROUND_ELSE(STATUS_BAR_HEIGHT ? 2 * STATUS_BAR_HEIGHT + 4 : 0, STATUS_BAR_HEIGHT)

#ifdef PBL_TOUCH
int16_t g_list_drag;
#define DRAG g_list_drag
#else
#define DRAG 0
#endif

int list_position(void) {
  return g_path->index * theme_row_height() + motion_scroll_left() + DRAG;
}

// Where the first row starts. The selection stays in the middle, until a square list ends.
static int prv_top(int height) {
  const int row = theme_row_height();
  const int centred = (PBL_IF_ROUND_ELSE(0, BAR_HEIGHT) + height - row) / 2 - list_position();
  return PBL_IF_ROUND_ELSE(centred,
                           LESSER(GREATER(centred, height - g_path->total * row), BAR_HEIGHT));
}

#ifdef PBL_TOUCH
int list_row_at(int y) {
  const int along = y - prv_top(screen_height());
  const int index = along / theme_row_height();
  return y >= BAR_HEIGHT && y < screen_height() && along >= 0 && index < g_path->total ? index : -1;
}
#endif

static void prv_draw_empty(int height) {
  const bool is_ready = g_phone.state == PhoneReady;
  if (!PATH_FOLDER && (tiles_run()->document || (is_ready && !g_phone.document))) {
    notice_draw(ICON_DEFAULT, "No tiles yet", "Add some in settings on your phone",
                GColorCobaltBlue, height);
  } else if (PATH_FOLDER && tiles_are_current() && is_ready) {
    notice_draw(ICON_LIST, tiles_title(), tiles_notice(), GColorWhite, height);
  } else {
    notice_draw_waiting(PATH_FOLDER ? GColorWhite : GColorCobaltBlue, height);
  }
}

void list_draw(int height) {
  if (!g_path->total) {
    prv_draw_empty(height);
    return;
  }
  const int row = theme_row_height(), top = prv_top(height);
  // While the list moves, the row nearest to the selection's place looks selected.
  const int lit = (list_position() + row / 2) / row;
  draw_fill(draw_rect(0, BAR_HEIGHT, PBL_DISPLAY_WIDTH, height - BAR_HEIGHT), GColorWhite);
  row_draw_highlight(lit, top + lit * row + motion_left(MotionStep));
  for (int index = 0, y = top; index < g_path->total && y < height; index++, y += row) {
    if (y + row > BAR_HEIGHT) row_draw(index, y, index == lit);
  }
#if STATUS_BAR_HEIGHT
  draw_fill(draw_rect(0, 0, PBL_DISPLAY_WIDTH, BAR_HEIGHT), GColorWhite);
  draw_fill(draw_rect(0, BAR_HEIGHT - 1, PBL_DISPLAY_WIDTH, 1), GColorLightGray);
  status_bar_draw(tiles_are_current() ? tiles_title() : "", BAR_HEIGHT - STATUS_BAR_HEIGHT - 1,
                  PBL_DISPLAY_WIDTH, GColorBlack);
#endif
}
