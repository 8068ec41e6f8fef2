#include "paint.h"

#include "../draw.h"
#include "controls.h"
#include "focus.h"
#include "shapes.h"

#define RING_RADIUS 6
#define SCROLL_TRACK PBL_IF_ROUND_ELSE(PBL_DISPLAY_HEIGHT / 4, PBL_DISPLAY_HEIGHT - 4)
#define SCROLL_X (PBL_DISPLAY_WIDTH - PBL_IF_ROUND_ELSE(8, 3))

static bool prv_is_shown(const Node *node, const Control *control) {
  const int when = node->flags & NODE_FLAG_WHEN_MASK;
  if (when == WHEN_ALWAYS || !control) return true;
  const bool is_focused = control->id == g_focus.control;
  switch (when) {
    case WHEN_ON:
    case WHEN_OFF:
      return (controls_value(control) != 0) == (when == WHEN_ON);
    case WHEN_FOCUSED:
    case WHEN_UNFOCUSED:
      return is_focused == (when == WHEN_FOCUSED);
    case WHEN_PRESSED:
      return control->id == g_focus.pressed;
    default:
      return is_focused && focus_is_editing();
  }
}

// In two colours, so that it shows on anything.
static void prv_paint_ring(GColor ink) {
  const Control *control = focus_control();
  if (!control || (control->flags & CONTROL_FLAG_NO_RING)) return;
  const GRect box = grect_inset(focus_box(&control->node), GEdgeInsets(-2));
  const int width = focus_is_editing() ? 4 : 2;
  draw_box(box, theme_ink_on(ink), RING_RADIUS, width + 1);
  draw_box(box, PBL_IF_COLOR_ELSE(focus_is_editing() ? GColorOrange : ink, ink), RING_RADIUS,
           width);
}

static void prv_paint_scroll_mark(int height, GColor ink) {
  if (height <= PBL_DISPLAY_HEIGHT) return;
  const int length = GREATER(SCROLL_TRACK * PBL_DISPLAY_HEIGHT / height, 8);
  const int along = (SCROLL_TRACK - length) * focus_scroll() / (height - PBL_DISPLAY_HEIGHT);
  draw_fill(draw_rect(SCROLL_X, (PBL_DISPLAY_HEIGHT - SCROLL_TRACK) / 2 + along, 2, length), ink);
}

void paint_scene(void) {
  const Node *page = scene_buffer_next(NULL);
  draw_fill(draw_rect(0, 0, PBL_DISPLAY_WIDTH, PBL_DISPLAY_HEIGHT), page->color);
  const Control *control = NULL;
  for (const Node *node = page; (node = scene_buffer_next(node));) {
    const GRect box = focus_box(node);
    if (node->type == NODE_CONTROL) {
      control = (const Control *)node;
    } else if (box.origin.y < PBL_DISPLAY_HEIGHT && box.origin.y + box.size.h >= 0 &&
               prv_is_shown(node, control)) {
      shapes_draw(node, box, control);
    }
  }
  const GColor ink = theme_ink_on(page->color);
  prv_paint_ring(ink);
  prv_paint_scroll_mark(page->h, ink);
}
