#include "gestures.h"

#ifdef PBL_TOUCH

#include "../../store/tiles.h"
#include "../motion.h"
#include "action.h"
#include "list.h"
#include "menu.h"

static struct {
  int16_t position;  // of the list when the finger came down
  int16_t row;       // under it then; -1 if it is not to be tapped
} s_touch;

// Selects the row nearest to `position`, and returns how far that is from it.
static int prv_scroll_to(int position) {
  const int row = theme_row_height();
  position = base_clamp(position, 0, (g_path->total - 1) * row);
  menu_select((position + row / 2) / row);
  return position - g_path->index * row;
}

static void prv_let_go(int glide) {
  const int from = list_position();
  g_list_drag = 0;
  prv_scroll_to(from + glide);
  motion_start(MotionGlide, from - g_path->index * theme_row_height());
}

void gestures_handle(const Touch *touch) {
  const int across = touch->point.x - touch->start.x, along = touch->point.y - touch->start.y;
  if (touch->phase == InputDown) {
    // A finger that stops a glide presses nothing.
    const bool glides = motion_current() == MotionGlide;
    s_touch.row = glides ? -1 : list_row_at(touch->start.y);
    s_touch.position = list_position();
    action_aim(s_touch.row);
    if (!glides) return;
    motion_stop();
    g_list_drag = prv_scroll_to(s_touch.position);
  } else if (touch->phase == InputDrag) {
    motion_stop();
    g_list_drag = prv_scroll_to(s_touch.position - (across * across > along * along ? 0 : along));
  } else if (input_swipe(touch) == SWIPE_RIGHT) {
    g_list_drag = 0;
    menu_back();
  } else if (s_touch.row >= 0 && (touch->phase == InputTap || touch->phase == InputLong)) {
    menu_select(s_touch.row);
    menu_choose(touch->phase);
  } else if (INPUT_IS_ENDING(touch->phase)) {
    prv_let_go(-touch->glide);
  }
}

#endif
