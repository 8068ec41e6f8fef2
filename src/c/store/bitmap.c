#include "bitmap.h"

bool bitmap_is_valid(const void *bytes, size_t size) {
  const Bitmap *bitmap = bytes;
  if (size < sizeof(Bitmap)) return false;
  const int depth = bitmap->depth;
  if (depth < 1 || depth == 3 || depth > PBL_IF_COLOR_ELSE(4, 2)) return false;
  const size_t rows = (size_t)bitmap_row_size(bitmap->width, depth) * bitmap->height;
  return rows && size == sizeof(Bitmap) + (1 << depth) + rows;
}
