#include "title.h"

#include "../../store/path.h"

#ifdef HAS_MOTION

// More than any title takes.
#define ENDLESS 2000

bool title_scroll(const char *title, const TextRow *row, GColor ink, GColor paper) {
  // The tile whose title has been set going.
  static int s_scrolled;
  if (s_scrolled != g_path->tile) s_scrolled = NO_TILE;
  GRect box = row->label;
  if (text_measure(title, row->label_font, GSize(box.size.w, ENDLESS)).h <= box.size.h)
    return false;
  const int width = text_measure(title, row->label_font, GSize(ENDLESS, box.size.h)).w;
  if (width <= box.size.w) return false;

  if (!s_scrolled && !motion_current()) {
    s_scrolled = g_path->tile;
    motion_start(MotionTitle, width - box.size.w);
  }
  const int shift = width - box.size.w - motion_left(MotionTitle);
  if (!s_scrolled || !shift) return false;
  box.origin.x -= shift;
  box.size.w = ENDLESS;
  text_draw(title, row->label_font, box, GTextAlignmentLeft, ink, false);
  draw_fill(draw_rect(0, box.origin.y, row->label.origin.x, box.size.h), paper);
  return true;
}

#endif
