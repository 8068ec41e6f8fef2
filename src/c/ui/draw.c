#include "draw.h"

#include "icon_table.h"

// At the edge of a round screen, the firmware draws a plain bitmap past the end of the line.
#if !defined(PBL_ROUND) && !defined(PBL_PLATFORM_APLITE)
#define HAS_STENCILS
#endif

static struct {
  GContext *context;
  // Pointed at whatever is to be drawn, so that drawing never allocates.
  GBitmap *bitmap;
  uint8_t *bitmap_data;
} s_draw;
ADDRESS_OF(s_draw)
#define s_draw (*s_draw_at())

bool draw_init(void) {
  s_draw.bitmap = gbitmap_create_blank(GSize(1, 1), GBitmapFormat1Bit);
  if (s_draw.bitmap) s_draw.bitmap_data = gbitmap_get_data(s_draw.bitmap);
  return s_draw.bitmap;
}

void draw_deinit(void) {
  if (!s_draw.bitmap) return;
  gbitmap_set_data(s_draw.bitmap, s_draw.bitmap_data, GBitmapFormat1Bit, 4, true);
  gbitmap_destroy(s_draw.bitmap);
}

void draw_begin(GContext *context) {
  s_draw.context = context;
  graphics_context_set_compositing_mode(context, GCompOpSet);
}

NOINLINE GContext *draw_context(void) {
  return s_draw.context;
}

NOINLINE GRect draw_rect(int x, int y, int w, int h) {
  return GRect(x, y, w, h);
}

NOINLINE GRect draw_square(GPoint centre, int size) {
  return draw_rect(centre.x - size / 2, centre.y - size / 2, size, size);
}

GPoint draw_centre(GRect box) {
  return GPoint(box.origin.x + box.size.w / 2, box.origin.y + box.size.h / 2);
}

static void prv_span(int x, int y, int w, int h) {
  if (w > 0) graphics_fill_rect(s_draw.context, draw_rect(x, y, w, h), 0, GCornerNone);
}

// How far a corner of this radius cuts into the line `depth` lines from the edge.
static int prv_corner_cut(int radius, int depth) {
  const int rise = 2 * (radius - depth) - 1;
  int run = 2 * radius - 1;
  while (rise > 0 && run * run + rise * rise > 4 * radius * radius) run -= 2;
  return radius - (run + 1) / 2;
}

// The firmware's own rounded boxes are limited in radius and cannot have a thick outline.
void draw_box(GRect box, GColor color, int radius, int border) {
  const int x = box.origin.x, w = box.size.w, h = box.size.h;
  radius = LESSER(radius, LESSER(w, h) / 2);
  const int curved = GREATER(radius, border);
  graphics_context_set_fill_color(s_draw.context, color);
  for (int line = 0, lines; line < h; line += lines) {
    const int depth = LESSER(line, h - 1 - line);
    const int y = box.origin.y + line;
    const int outer = prv_corner_cut(radius, depth);
    const bool is_straight = depth >= curved || (!border && !outer && 2 * line < h);
    lines = is_straight ? h - 2 * depth : 1;
    if (border && depth >= border) {
      const int inner = border + prv_corner_cut(GREATER(radius - border, 0), depth - border);
      prv_span(x + outer, y, inner - outer, lines);
      prv_span(x + w - inner, y, inner - outer, lines);
    } else {
      prv_span(x + outer, y, w - 2 * outer, lines);
    }
  }
}

void draw_fill(GRect box, GColor color) {
  draw_box(box, color, 0, 0);
}

void draw_dot(GPoint centre, int diameter, GColor color, int border) {
  draw_box(draw_square(centre, diameter), color, diameter, border);
}

void draw_arc(GRect box, GColor color, int thickness, int start, int sweep) {
  if (!sweep) return;
  const int from = ((start + LESSER(sweep, 0)) % 360 + 360) % 360;
  const int to = from + LESSER(GREATER(sweep, -sweep), 360);
  graphics_context_set_fill_color(s_draw.context, color);
  graphics_fill_radial(s_draw.context, box, GOvalScaleModeFitCircle, thickness,
                       DEG_TO_TRIGANGLE(from), DEG_TO_TRIGANGLE(to));
}

#ifndef PBL_PLATFORM_APLITE
// The least box around the set bits; empty if there are none.
static GRect prv_inked_part(const uint8_t *bits, GSize size) {
  int left = size.w, right = 0, top = size.h, bottom = 0;
  for (int y = 0; y < size.h; y++) {
    for (int x = 0; x < size.w; x += 8, bits++) {
      if (!*bits) continue;
      left = LESSER(left, x + __builtin_clz(*bits) - 24);
      right = GREATER(right, x + 8 - __builtin_ctz(*bits));
      top = LESSER(top, y);
      bottom = y + 1;
    }
  }
  return draw_rect(left, top, GREATER(LESSER(right, size.w) - left, 0), GREATER(bottom - top, 0));
}
#endif

#ifdef HAS_STENCILS
// The firmware draws its plain format, which is only for black and white, nearly twice as fast.
static bool prv_draw_stencil(GRect box, const uint8_t *rows, GColor ink) {
  static uint32_t s_words[ICON_LARGEST][2];
  const bool is_black = ink.argb == GColorBlackARGB8;
  if (!is_black && ink.argb != GColorWhiteARGB8) return false;
  if (box.size.w > ICON_LARGEST || box.size.h > ICON_LARGEST) return false;
  // That format has the leftmost pixel in the low bit.
  static const uint8_t REVERSED[] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
  for (int y = 0; y < box.size.h; y++) {
    uint8_t *to = (uint8_t *)s_words[y];
    for (int x = 0; x < box.size.w; x += 8, rows++) {
      *to++ = REVERSED[*rows & 15] << 4 | REVERSED[*rows >> 4];
    }
  }
  gbitmap_set_data(s_draw.bitmap, (uint8_t *)s_words, GBitmapFormat1Bit, sizeof(*s_words), false);
  gbitmap_set_bounds(s_draw.bitmap, (GRect){.size = box.size});
  graphics_context_set_compositing_mode(s_draw.context, is_black ? GCompOpClear : GCompOpOr);
  graphics_draw_bitmap_in_rect(s_draw.context, s_draw.bitmap, box);
  graphics_context_set_compositing_mode(s_draw.context, GCompOpSet);
  return true;
}
#endif

void draw_pixels(GRect box, int depth, const uint8_t *palette, const uint8_t *rows, GColor ink) {
  static GColor s_palette[PBL_IF_COLOR_ELSE(16, 4)];
  for (int i = 0; i < 1 << depth; i++) {
    s_palette[i].argb = palette[i] == PALETTE_INK ? ink.argb : palette[i];
  }
#ifdef HAS_STENCILS
  if (depth == 1 && palette[0] == GColorClearARGB8 && prv_draw_stencil(box, rows, s_palette[1]))
    return;
#endif
  const GBitmapFormat format = GBitmapFormat1BitPalette + depth / 2;
  gbitmap_set_data(s_draw.bitmap, (uint8_t *)rows, format, bitmap_row_size(box.size.w, depth),
                   false);
  gbitmap_set_palette(s_draw.bitmap, s_palette, false);
  GRect part = {.size = box.size};
#ifndef PBL_PLATFORM_APLITE
  // The firmware takes as long over a clear pixel as over any other.
  if (depth == 1 && palette[0] == GColorClearARGB8) part = prv_inked_part(rows, box.size);
  if (!part.size.w) return;
  box = draw_rect(box.origin.x + part.origin.x, box.origin.y + part.origin.y, part.size.w,
                  part.size.h);
#endif
  gbitmap_set_bounds(s_draw.bitmap, part);
  graphics_draw_bitmap_in_rect(s_draw.context, s_draw.bitmap, box);
}

void draw_bitmap(const Bitmap *bitmap, GPoint corner, GColor ink) {
  draw_pixels(draw_rect(corner.x, corner.y, bitmap->width, bitmap->height), bitmap->depth,
              bitmap->data, bitmap->data + (1 << bitmap->depth), ink);
}
