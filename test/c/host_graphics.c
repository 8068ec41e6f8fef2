// Drawing calls, which only read their arguments.
#include "host.h"

struct GBitmap {
  uint8_t *data;
  const GColor *palette;
  GBitmapFormat format;
  int row_size;
  GRect bounds;
  bool owns_data;
};

static volatile uint8_t s_last_read;

GBitmap *gbitmap_create_blank(GSize size, GBitmapFormat format) {
  GBitmap *bitmap = host_malloc(sizeof(GBitmap));
  uint8_t *data = bitmap ? host_malloc(4) : NULL;
  if (!data) {
    host_free(bitmap);
    return NULL;
  }
  *bitmap = (GBitmap){.data = data, .owns_data = true};
  return bitmap;
}

uint8_t *gbitmap_get_data(const GBitmap *bitmap) {
  return bitmap->data;
}

void gbitmap_set_data(GBitmap *bitmap, uint8_t *data, GBitmapFormat format, uint16_t row_size,
                      bool owns_data) {
  *bitmap = (GBitmap){data, bitmap->palette, format, row_size, bitmap->bounds, owns_data};
}

void gbitmap_set_bounds(GBitmap *bitmap, GRect bounds) {
  bitmap->bounds = bounds;
}

void gbitmap_set_palette(GBitmap *bitmap, GColor *palette, bool free_on_destroy) {
  bitmap->palette = palette;
}

void gbitmap_destroy(GBitmap *bitmap) {
  if (bitmap->owns_data) host_free(bitmap->data);
  host_free(bitmap);
}

void graphics_draw_bitmap_in_rect(GContext *context, const GBitmap *bitmap, GRect box) {
  const bool is_plain = bitmap->format == GBitmapFormat1Bit;
  const int depth = is_plain ? 1 : 1 << (bitmap->format - GBitmapFormat1BitPalette);
  HOST_REQUIRE(depth <= PBL_IF_COLOR_ELSE(4, 2));
  HOST_REQUIRE(bitmap->bounds.size.w * depth <= bitmap->row_size * 8);
  for (int i = 0; i < bitmap->row_size * bitmap->bounds.size.h; i++) s_last_read = bitmap->data[i];
  if (!is_plain) s_last_read = bitmap->palette[(1 << depth) - 1].argb;
}

ResHandle resource_get_handle(uint32_t id) {
  return NULL;
}

size_t resource_load_byte_range(ResHandle handle, uint32_t offset, uint8_t *buffer, size_t size) {
  memset(buffer, 0, size);
  return size;
}

GFont fonts_get_system_font(const char *key) {
  s_last_read = strlen(key);
  return NULL;
}

GSize graphics_text_layout_get_content_size(const char *text, GFont font, GRect box,
                                            GTextOverflowMode overflow, GTextAlignment align) {
  const int width = box.size.w > 0 ? box.size.w : 1;
  const int length = 9 * strlen(text);
  const int height = 18 * ((length + width - 1) / width);
  return GSize(length < width ? length : width, height < box.size.h ? height : box.size.h);
}

void graphics_draw_text(GContext *context, const char *text, GFont font, GRect box,
                        GTextOverflowMode overflow, GTextAlignment align,
                        GTextAttributes *attributes) {
  HOST_REQUIRE(align <= GTextAlignmentRight);
  s_last_read = strlen(text);
}

GRect grect_inset(GRect box, GEdgeInsets by) {
  return GRect(box.origin.x + by.left, box.origin.y + by.top, box.size.w - by.left - by.right,
               box.size.h - by.top - by.bottom);
}

bool grect_contains_point(const GRect *box, const GPoint *point) {
  const int x = point->x - box->origin.x, y = point->y - box->origin.y;
  return x >= 0 && y >= 0 && x < box->size.w && y < box->size.h;
}

GPoint gpoint_from_polar(GRect box, GOvalScaleMode mode, int32_t angle) {
  return box.origin;
}

int32_t atan2_lookup(int16_t y, int16_t x) {
  return (uint16_t)(y * 251 + x * 509);
}

void graphics_context_set_compositing_mode(GContext *context, GCompOp mode) {
}
void graphics_context_set_fill_color(GContext *context, GColor color) {
}
void graphics_context_set_stroke_color(GContext *context, GColor color) {
}
void graphics_context_set_stroke_width(GContext *context, uint8_t width) {
}
void graphics_context_set_text_color(GContext *context, GColor color) {
}
void graphics_draw_line(GContext *context, GPoint from, GPoint to) {
}
void graphics_fill_rect(GContext *context, GRect box, uint16_t radius, GCornerMask corners) {
}
void graphics_fill_radial(GContext *context, GRect box, GOvalScaleMode mode, uint16_t thickness,
                          int32_t start, int32_t end) {
}
