#include "focus.h"

#include "../draw.h"
#include "../motion.h"

#define SCROLL_STEP (PBL_DISPLAY_HEIGHT * 2 / 3)

// Kept clear under a control at the bottom of the screen.
#define FOOT PBL_IF_ROUND_ELSE(PBL_DISPLAY_HEIGHT / 5, 4)

NOINLINE Focus *g_focus_at(void) {
  static Focus s_focus;
  return &s_focus;
}

static int prv_clamp_scroll(int scroll) {
  const PageNode *page = scene_buffer_page();
  return base_clamp(scroll, 0, page ? page->node.h - PBL_DISPLAY_HEIGHT : 0);
}

void focus_scroll_to(int scroll) {
  g_focus.scroll = prv_clamp_scroll(scroll);
}

static bool prv_is_fixed(const Node *node) {
  return node->flags & NODE_FLAG_FIXED;
}

int focus_scroll(void) {
  return g_focus.scroll + motion_scroll_left();
}

GRect focus_box(const Node *node) {
  return draw_rect(node->x, node->y - (prv_is_fixed(node) ? 0 : focus_scroll()), node->w, node->h);
}

// The scroll position that puts a control in the middle, clear of fixed bars and round edges.
static int prv_scroll_for(const Control *control) {
  const Node *node = &control->node;
  if (prv_is_fixed(node)) return g_focus.scroll;
  return prv_clamp_scroll(node->y + (node->h - PBL_DISPLAY_HEIGHT) / 2);
}

static bool prv_precedes(const Control *first, const Control *second, int direction) {
  const int difference = HAS_PANELS ? second->order - first->order : 0;
  return (difference ? difference : (const char *)second - (const char *)first) * direction > 0;
}

// The nearest focusable control after `from` in this direction; the first of all without `from`.
static const Control *prv_neighbour(const Control *from, int direction) {
  const Control *nearest = NULL;
  for (const Control *each = NULL; (each = scene_buffer_next_control(each));) {
    if (each->flags & CONTROL_FLAG_NO_FOCUS) continue;
    if (from && !prv_precedes(from, each, direction)) continue;
    if (!nearest || prv_precedes(each, nearest, direction)) nearest = each;
  }
  return nearest;
}

const Control *focus_control(void) {
  const Control *control = scene_buffer_control(g_focus.control);
  return control && !(control->flags & CONTROL_FLAG_NO_FOCUS) ? control : NULL;
}

void focus_set(const Control *control) {
  if (HAS_PANELS && control->id != g_focus.control) g_focus.is_editing = false;
  g_focus.control = control->id;
  g_focus.has_moved = true;
}

// How far the scene must scroll to show a control; 0 if it is on the screen or there is none.
static int prv_distance_to(const Control *control) {
  if (!control) return 0;
  const int middle = draw_centre(focus_box(&control->node)).y + motion_scroll_left();
  return middle >= 0 && middle < PBL_DISPLAY_HEIGHT ? 0 : prv_scroll_for(control) - g_focus.scroll;
}

bool focus_reveal(void) {
  const int distance = prv_distance_to(focus_control());
  g_focus.scroll += distance;
  return distance;
}

void focus_move(int direction, bool wraps) {
  const Control *current = focus_control();
  // The focus does not leave a control that has yet to come into view.
  const bool is_ahead = prv_distance_to(current) * direction > 0;
  const Control *next = is_ahead ? current : prv_neighbour(current, direction);
  const int stepped = prv_clamp_scroll(g_focus.scroll + direction * SCROLL_STEP);
  const bool leaves_content =
      !next || (prv_is_fixed(&next->node) && !(current && prv_is_fixed(&current->node)));
  g_focus.has_moved = true;
  if (leaves_content ? stepped != g_focus.scroll
                     : (prv_scroll_for(next) - stepped) * direction > 0) {
    g_focus.scroll = stepped;
    return;
  }
  if (!next && wraps) next = prv_neighbour(NULL, direction);
  if (!next) return;
  focus_set(next);
  g_focus.scroll = prv_scroll_for(next);
}

void focus_sync(void) {
  const PageNode *page = scene_buffer_page();
  if (!page) return;
  if (page->page != g_focus.page) g_focus = (Focus){.page = page->page};
  focus_scroll_to(g_focus.scroll);
  if (g_focus.has_moved && focus_control()) return;

  if (HAS_PANELS) g_focus.is_editing = false;
  g_focus.control = page->focus;
  const Control *chosen = focus_control();
  if (chosen) {
    g_focus.scroll = prv_scroll_for(chosen);
  } else {
    const Control *first = prv_neighbour(NULL, 1);
    g_focus.control = first ? first->id : 0;
    // The top of the page matters too, so only a control that is nearly in view is brought in.
    const int below = first && !prv_is_fixed(&first->node)
                          ? first->node.y + first->node.h + FOOT - PBL_DISPLAY_HEIGHT
                          : 0;
    if (!g_focus.has_moved && below <= PBL_DISPLAY_HEIGHT / 2) focus_scroll_to(below);
  }
}
