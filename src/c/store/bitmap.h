// A picture as the phone sends it.
#pragma once

#include "../base.h"

typedef struct PACKED {
  uint16_t width;
  uint16_t height;
  uint8_t depth;   // bits for a pixel
  uint8_t data[];  // 1 << depth colours, then rows padded to whole bytes
} Bitmap;

static inline int bitmap_row_size(int width, int depth) {
  return (width * depth + 7) / 8;
}

// Whether `size` bytes hold a whole bitmap that this screen can draw.
bool bitmap_is_valid(const void *bytes, size_t size);
