// The layout of a packed scene: a page node, then shapes and controls from back to front. A
// shape that depends on a control belongs to the last one before it.
#pragma once

#include "bitmap.h"

typedef struct PACKED {
  uint16_t size;
  uint8_t type;   // NODE_*
  uint8_t flags;  // NODE_FLAG_*
  GColor color;
  int16_t x, y, w, h;
} Node;

// Its colour is the background and its height is the scene's.
typedef struct PACKED {
  Node node;
  uint32_t page;
  uint32_t focus;
  uint8_t wants_swipes;
} PageNode;

typedef struct PACKED {
  Node node;
  uint32_t id;
  uint8_t kind;   // CONTROL_*
  uint8_t flags;  // CONTROL_FLAG_*
  uint8_t keys;   // KEY_*
  uint16_t order;
  int32_t value;
} Control;

typedef struct PACKED {
  Control control;
  int32_t min, max, step;
  uint8_t drag;  // DRAG_*
  int16_t start, sweep;
} Range;

typedef struct PACKED {
  Node node;
  uint8_t radius;
  uint8_t border;
} RectNode;

typedef struct PACKED {
  Node node;
  uint8_t font;
  uint8_t flags;  // TEXT_FLAG_*
  int8_t detail;  // a number's decimals and (in the high half) digits, or an option's offset
  char text[];
} TextNode;

typedef struct PACKED {
  Node node;
  uint16_t icon;
} IconNode;

typedef struct PACKED {
  int16_t x, y;
} LinePoint;

typedef struct PACKED {
  Node node;
  uint8_t width;
  LinePoint points[];
} LineNode;

typedef struct PACKED {
  Node node;
  int16_t start, sweep;
  uint8_t thickness;
  uint8_t follow;  // FOLLOW_*
  uint8_t knob;
  uint16_t spin_ms;
} ArcNode;

typedef struct PACKED {
  Node node;
  uint8_t radius;
  uint8_t knob;
} BarNode;

// A picture node is a Node and then a Bitmap.

// Whether the `room` bytes at `node` start with a node that is safe to use without more checks.
bool nodes_is_valid(const Node *node, size_t room);
