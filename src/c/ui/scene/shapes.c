#include "shapes.h"

#include "../icon.h"
#include "../screen.h"
#include "../text.h"
#include "controls.h"
#include "value_text.h"

static void prv_draw_text(const TextNode *node, GRect box, const Control *control) {
  char filled[VALUE_TEXT_SIZE];
  const bool follows = control && (node->flags & (TEXT_FLAG_NUMBER | TEXT_FLAG_OPTION));
  if (follows) value_text_fill(filled, node, controls_value(control));
  const GTextAlignment align = LESSER(node->flags & TEXT_FLAG_ALIGN_MASK, GTextAlignmentRight);
  text_draw(follows ? filled : node->text, node->font, box, align, node->node.color,
            node->flags & TEXT_FLAG_TOP);
}

static void prv_draw_line(const LineNode *line, GPoint corner) {
  GContext *context = draw_context();
  graphics_context_set_stroke_color(context, line->node.color);
  graphics_context_set_stroke_width(context, GREATER(line->width, 1));
  const int count = (line->node.size - sizeof(LineNode)) / sizeof(LinePoint);
  GPoint from = corner;
  for (int i = 0; i < count; i++) {
    const GPoint to = GPoint(corner.x + line->points[i].x, corner.y + line->points[i].y);
    if (i) graphics_draw_line(context, from, to);
    from = to;
  }
}

static void prv_draw_arc(const ArcNode *arc, GRect box, const Control *control) {
  int start = arc->start;
  const int sweep = control && arc->follow ? controls_share(control, arc->sweep) : arc->sweep;
  if (HAS_PANELS && arc->spin_ms) {
    const int turned = base_now() % arc->spin_ms * 360 / arc->spin_ms;
    start += sweep < 0 ? -turned : turned;
    screen_animate();
  }
  if (arc->follow == FOLLOW_KNOB) {
    const GRect path = grect_inset(box, GEdgeInsets(arc->thickness / 2));
    const int32_t angle = DEG_TO_TRIGANGLE((start + sweep) % 360 + 360);
    draw_dot(gpoint_from_polar(path, GOvalScaleModeFitCircle, angle), arc->knob, arc->node.color,
             0);
  } else {
    draw_arc(box, arc->node.color, arc->thickness, start, sweep);
  }
}

static void prv_draw_bar(const BarNode *bar, GRect box, const Control *control) {
  if (!control) return;
  const bool is_upright = box.size.h > box.size.w;
  const int along = controls_share(control, (is_upright ? box.size.h : box.size.w) - bar->knob);
  const int length = bar->knob ? bar->knob : along;
  if (is_upright) {
    box.origin.y += box.size.h - along - bar->knob;
    box.size.h = length;
  } else {
    if (bar->knob) box.origin.x += along;
    box.size.w = length;
  }
  draw_box(box, bar->node.color, bar->radius, 0);
}

void shapes_draw(const Node *node, GRect box, const Control *control) {
  switch (node->type) {
    case NODE_RECT:
      draw_box(box, node->color, ((const RectNode *)node)->radius,
               ((const RectNode *)node)->border);
      break;
    case NODE_TEXT:
      prv_draw_text((const TextNode *)node, box, control);
      break;
    case NODE_ICON:
      icon_draw(((const IconNode *)node)->icon, draw_centre(box), LESSER(box.size.w, box.size.h),
                node->color);
      break;
    case NODE_LINE:
      prv_draw_line((const LineNode *)node, box.origin);
      break;
    case NODE_ARC:
      prv_draw_arc((const ArcNode *)node, box, control);
      break;
    case NODE_BAR:
      prv_draw_bar((const BarNode *)node, box, control);
      break;
    case NODE_PICTURE:
      draw_bitmap((const Bitmap *)(node + 1), box.origin, node->color);
      break;
  }
}
