#include "touch.h"

#ifdef PBL_TOUCH

#include "../../link/presses.h"
#include "../motion.h"
#include "../screen.h"
#include "controls.h"
#include "focus.h"

// A finger this near a small control still hits it.
#define REACH 8
#define WHEEL_STEP_DISTANCE 24
#define SHARE_WHOLE 1024

static struct {
  uint32_t control;  // the one it came down on
  int16_t scroll;    // at that moment
  int16_t wheel_y;
  bool is_setting;
  bool is_holding;
} s_touch;

// A dial is held by its rim, so that a touch in the middle cannot set it.
static bool prv_is_in_hole(const Control *control, GRect box, GPoint point) {
  if (control->kind != CONTROL_RANGE || ((const Range *)control)->drag != DRAG_ARC) return false;
  const GPoint centre = draw_centre(box);
  const int x = point.x - centre.x, y = point.y - centre.y;
  const int radius = LESSER(box.size.w, box.size.h) * 3 / 10;
  return x * x + y * y < radius * radius;
}

static const Control *prv_control_at(GPoint point, int reach) {
  const Control *topmost = NULL;
  for (const Control *each = NULL; (each = scene_buffer_next_control(each));) {
    const GRect box = focus_box(&each->node);
    const GRect near = grect_inset(box, GEdgeInsets(-reach));
    const bool is_inside = box.size.w && box.size.h && grect_contains_point(&near, &point);
    if (is_inside && !prv_is_in_hole(each, box, point)) topmost = each;
  }
  return topmost;
}

static int prv_arc_share(const Range *range, GRect box, GPoint point) {
  const GPoint centre = draw_centre(box);
  const int angle = atan2_lookup(point.x - centre.x, centre.y - point.y) * 360 / TRIG_MAX_ANGLE;
  const int sweep = base_clamp(GREATER(range->sweep, -range->sweep), 1, 360);
  const int along =
      ((range->sweep < 0 ? range->start - angle : angle - range->start) % 360 + 360) % 360;
  // In the gap, the nearer end.
  return along > (sweep + 360) / 2 ? 0 : along * SHARE_WHOLE / sweep;
}

static int prv_bar_share(GRect box, GPoint point) {
  if (box.size.h > box.size.w)
    return (box.origin.y + box.size.h - point.y) * SHARE_WHOLE / box.size.h;
  return (point.x - box.origin.x) * SHARE_WHOLE / GREATER(box.size.w, 1);
}

static void prv_set(const Range *range, GPoint point) {
  s_touch.is_setting = true;
  if (range->drag == DRAG_WHEEL) {
    const int direction = point.y > s_touch.wheel_y ? 1 : -1;
    for (; (point.y - s_touch.wheel_y) * direction >= WHEEL_STEP_DISTANCE;
         s_touch.wheel_y += direction * WHEEL_STEP_DISTANCE) {
      // Rolling down brings in what is above, as Up does in a list; on a number, up means more.
      controls_step(range, range->control.flags & CONTROL_FLAG_INVERTED ? direction : -direction,
                    false);
    }
    return;
  }
  const GRect box = focus_box(&range->control.node);
  const int share =
      range->drag == DRAG_ARC ? prv_arc_share(range, box, point) : prv_bar_share(box, point);
  const int64_t steps = ((int64_t)range->max - range->min + range->step - 1) / range->step;
  const int64_t step = (steps * base_clamp(share, 0, SHARE_WHOLE) + SHARE_WHOLE / 2) / SHARE_WHOLE;
  controls_set(range, LESSER(range->min + step * range->step, range->max));
}

// Up or down across a level bar scrolls, so that a list of sliders can be read in safety.
static bool prv_drag_sets(const Range *range, const Touch *touch) {
  const Node *node = &range->control.node;
  const int across = touch->point.x - touch->start.x, along = touch->point.y - touch->start.y;
  const bool is_level_bar = range->drag == DRAG_BAR && node->w >= node->h;
  return s_touch.is_setting ||
         (g_focus.pressed && (!is_level_bar || across * across >= along * along));
}

static void prv_tap(const Control *control, const Range *range, GPoint point) {
  if (!range) {
    controls_activate(control);
  } else if (range->drag == DRAG_WHEEL || range->drag == DRAG_NONE) {
    controls_step(range, point.y < draw_centre(focus_box(&control->node)).y ? 1 : -1, false);
    controls_send(control, EVENT_DONE);
  } else {
    prv_set(range, point);
  }
}

static void prv_let_go(const PageNode *page, const Touch *touch) {
  const int swipe = input_swipe(touch), from = g_focus.scroll;
  if (swipe < 0 || (page->node.h > PBL_DISPLAY_HEIGHT && swipe >= SWIPE_UP)) {
    focus_scroll_to(from - touch->glide);
    motion_start(MotionGlide, from - g_focus.scroll);
  } else if (page->wants_swipes) {
    presses_add(screen_tile(), EVENT_SWIPE, s_touch.control, swipe, NULL);
  } else if (swipe == SWIPE_RIGHT) {
    screen_go_back();
  }
}

static void prv_begin(const Touch *touch) {
  // A finger that stops a glide presses nothing.
  const bool glides = motion_current() == MotionGlide;
  focus_scroll_to(focus_scroll());
  motion_stop();
  const Control *control = prv_control_at(touch->start, 0);
  if (!control) control = prv_control_at(touch->start, REACH);
  g_focus.pressed = control && !glides && touch->start.y < screen_height() ? control->id : 0;
  s_touch.control = g_focus.pressed;
  s_touch.scroll = g_focus.scroll;
  s_touch.wheel_y = touch->start.y;
  s_touch.is_setting = s_touch.is_holding = false;
}

void touch_handle(const Touch *touch) {
  const PageNode *page = scene_buffer_page();
  if (!page) return;
  const InputPhase phase = touch->phase;
  if (phase == InputDown) prv_begin(touch);

  const Control *control = scene_buffer_control(g_focus.pressed);
  const Range *range = control && control->kind == CONTROL_RANGE ? (const Range *)control : NULL;
  const bool is_ending = INPUT_IS_ENDING(phase);
  if (control && phase == InputLong) s_touch.is_holding = control->flags & CONTROL_FLAG_HOLDS;

  if (s_touch.is_holding) {
    if (control) controls_hold(control, phase);
  } else if (phase == InputDrag && range && range->drag && prv_drag_sets(range, touch)) {
    prv_set(range, touch->point);
  } else if (phase == InputDrag) {
    g_focus.pressed = 0;
    g_focus.has_moved = true;
    focus_scroll_to(s_touch.scroll + touch->start.y - touch->point.y);
  } else if (is_ending && phase != InputLost && !s_touch.is_setting) {
    if (!control) {
      prv_let_go(page, touch);
      return;
    }
    prv_tap(control, range, touch->start);
  }
  if (!is_ending) return;
  g_focus.pressed = 0;
  if (control && !(control->flags & CONTROL_FLAG_NO_FOCUS)) focus_set(control);
  if (control && s_touch.is_setting) controls_send(control, EVENT_DONE);
}

#endif
