#include "nodes.h"

static const uint8_t LEAST_SIZES[] = {
    [NODE_PAGE] = sizeof(PageNode), [NODE_CONTROL] = sizeof(Control),
    [NODE_RECT] = sizeof(RectNode), [NODE_TEXT] = sizeof(TextNode) + 1,
    [NODE_ICON] = sizeof(IconNode), [NODE_LINE] = sizeof(LineNode),
    [NODE_ARC] = sizeof(ArcNode),   [NODE_BAR] = sizeof(BarNode),
    [NODE_PICTURE] = sizeof(Node),
};

static bool prv_is_within(int32_t value, int32_t limit) {
  return value >= -limit && value <= limit;
}

static bool prv_control_is_valid(const Control *control) {
  if (!prv_is_within(control->value, SCENE_LIMIT_VALUE)) return false;
  if (control->kind != CONTROL_RANGE) return true;
  const Range *range = (const Range *)control;
  return control->node.size >= sizeof(Range) && range->min >= -SCENE_LIMIT_VALUE &&
         range->min <= range->max && range->max <= SCENE_LIMIT_VALUE && range->step > 0 &&
         range->step <= SCENE_LIMIT_VALUE;
}

bool nodes_is_valid(const Node *node, size_t room) {
  if (room < sizeof(Node) || node->size > room || node->type >= sizeof(LEAST_SIZES) ||
      node->size < LEAST_SIZES[node->type] || !prv_is_within(node->x, SCENE_LIMIT_COORDINATE) ||
      !prv_is_within(node->y, SCENE_LIMIT_COORDINATE) ||
      (uint16_t)node->w > SCENE_LIMIT_COORDINATE || (uint16_t)node->h > SCENE_LIMIT_COORDINATE) {
    return false;
  }
  switch (node->type) {
    case NODE_CONTROL:
      return prv_control_is_valid((const Control *)node);
    case NODE_TEXT:
      return ((const char *)node)[node->size - 1] == '\0';
    case NODE_PICTURE:
      return bitmap_is_valid(node + 1, node->size - sizeof(Node));
    default:
      return true;
  }
}
