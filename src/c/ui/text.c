#include "text.h"

#define CACHED_SIZES 40

static const char *const KEYS[] = FONT_KEYS;
static const uint8_t HEIGHTS[] = FONT_HEIGHTS;
static const uint8_t SAGS[] = FONT_SAGS;

static GFont prv_font(int font) {
#ifdef PBL_PLATFORM_APLITE
  return fonts_get_system_font(KEYS[font]);
#else
  static GFont s_fonts[FONT_COUNT];
  if (!s_fonts[font]) s_fonts[font] = fonts_get_system_font(KEYS[font]);
  return s_fonts[font];
#endif
}

static GSize prv_lay_out(const char *text, int font, GSize room) {
  return graphics_text_layout_get_content_size(text, prv_font(font), (GRect){.size = room},
                                               GTextOverflowModeTrailingEllipsis,
                                               GTextAlignmentLeft);
}

GSize text_measure(const char *text, int font, GSize room) {
#ifdef PBL_PLATFORM_APLITE
  return prv_lay_out(text, font, room);
#else
  // Measuring a text costs nearly as much as drawing it.
  static struct {
    uint32_t key;
    GSize size;
  } s_cache[CACHED_SIZES];
  static unsigned s_oldest;
  const int16_t layout[] = {font, room.w, room.h};
  const uint32_t key = base_hash(base_hash(HASH_START, layout, sizeof(layout)), text, strlen(text));
  for (int i = 0; i < CACHED_SIZES; i++) {
    if (s_cache[i].key == key) return s_cache[i].size;
  }
  const int place = s_oldest++ % CACHED_SIZES;
  s_cache[place].key = key;
  return s_cache[place].size = prv_lay_out(text, font, room);
#endif
}

void text_draw(const char *text, int font, GRect box, GTextAlignment align, GColor ink,
               bool at_top) {
  if (!*text || font >= FONT_COUNT) return;
  // Whole lines only, and at least one.
  const int room = box.size.h;
  box.size.h = GREATER(room / HEIGHTS[font], 1) * HEIGHTS[font];
  if (!at_top) box.origin.y += (room - text_measure(text, font, box.size).h) / 2;
  box.origin.y -= SAGS[font];
  graphics_context_set_text_color(draw_context(), ink);
  graphics_draw_text(draw_context(), text, prv_font(font), box, GTextOverflowModeTrailingEllipsis,
                     align, NULL);
}

static bool prv_fits_one_line(const char *text, int font, int width) {
  return text_measure(text, font, GSize(width, 3 * HEIGHTS[font])).h <= HEIGHTS[font];
}

TextRow text_lay_out_row(const char *label, const char *detail, GRect box) {
  const int width = box.size.w;
  TextRow row = {.label = box, .label_font = THEME_FONT_LABEL, .detail_font = THEME_FONT_DETAIL};
  GSize size = GSizeZero;
  if (*detail) {
    if (!prv_fits_one_line(detail, row.detail_font, width))
      row.detail_font = THEME_FONT_LONG_DETAIL;
    const int line = HEIGHTS[row.detail_font];
    const int lines = GREATER((box.size.h - HEIGHTS[THEME_FONT_LONG_LABEL]) / line, 1);
    size = text_measure(detail, row.detail_font, GSize(width, lines * line));
  }
  if (!prv_fits_one_line(label, row.label_font, width) ||
      size.h + HEIGHTS[row.label_font] > box.size.h) {
    row.label_font = THEME_FONT_LONG_LABEL;
  }
  if (*detail) {
    row.label.size.h = HEIGHTS[row.label_font];
    row.label.origin.y += (box.size.h - size.h - row.label.size.h) / 2;
  }
  row.detail = draw_rect(box.origin.x, row.label.origin.y + row.label.size.h, width, size.h);
  row.detail_width = size.w;
  return row;
}
