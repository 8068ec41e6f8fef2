// The drawing half of pebble.h.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// Geometry

typedef struct GPoint {
  int16_t x;
  int16_t y;
} GPoint;

typedef struct GSize {
  int16_t w;
  int16_t h;
} GSize;

typedef struct GRect {
  GPoint origin;
  GSize size;
} GRect;

typedef struct {
  int16_t top;
  int16_t right;
  int16_t bottom;
  int16_t left;
} GEdgeInsets;

typedef enum { GOvalScaleModeFitCircle, GOvalScaleModeFillCircle } GOvalScaleMode;

#define GPoint(x, y) ((GPoint){(x), (y)})
#define GSize(w, h) ((GSize){(w), (h)})
#define GRect(x, y, w, h) ((GRect){{(x), (y)}, {(w), (h)}})
#define GPointZero GPoint(0, 0)
#define GSizeZero GSize(0, 0)
#define GRectZero GRect(0, 0, 0, 0)

// One to four values, as in CSS.
#define GEdgeInsets(...) PICK_INSETS(__VA_ARGS__, INSETS4, INSETS3, INSETS2, INSETS1, )(__VA_ARGS__)
#define PICK_INSETS(a, b, c, d, macro, ...) macro
#define INSETS1(all) INSETS4(all, all, all, all)
#define INSETS2(ends, sides) INSETS4(ends, sides, ends, sides)
#define INSETS3(top, sides, bottom) INSETS4(top, sides, bottom, sides)
#define INSETS4(top, right, bottom, left) ((GEdgeInsets){(top), (right), (bottom), (left)})

#define TRIG_MAX_ANGLE 0x10000
#define DEG_TO_TRIGANGLE(degrees) ((degrees)*TRIG_MAX_ANGLE / 360)

GRect grect_inset(GRect rect, GEdgeInsets insets);
bool grect_contains_point(const GRect *rect, const GPoint *point);
GPoint gpoint_from_polar(GRect rect, GOvalScaleMode mode, int32_t angle);
int32_t atan2_lookup(int16_t y, int16_t x);

// Colours

typedef union GColor8 {
  uint8_t argb;
  struct {
    uint8_t b : 2;
    uint8_t g : 2;
    uint8_t r : 2;
    uint8_t a : 2;
  };
} GColor8;

typedef GColor8 GColor;

#define GColorClear ((GColor8){.argb = 0x00})
#define GColorBlack ((GColor8){.argb = 0xc0})
#define GColorDarkGray ((GColor8){.argb = 0xd5})
#define GColorLightGray ((GColor8){.argb = 0xea})
#define GColorWhite ((GColor8){.argb = 0xff})
#define GColorRed ((GColor8){.argb = 0xf0})
#define GColorOrange ((GColor8){.argb = 0xf4})
#define GColorYellow ((GColor8){.argb = 0xfc})
#define GColorChromeYellow ((GColor8){.argb = 0xf8})
#define GColorGreen ((GColor8){.argb = 0xcc})
#define GColorIslamicGreen ((GColor8){.argb = 0xc8})
#define GColorCobaltBlue ((GColor8){.argb = 0xc6})
#define GColorClearARGB8 ((uint8_t)0x00)
#define GColorBlackARGB8 ((uint8_t)0xc0)
#define GColorWhiteARGB8 ((uint8_t)0xff)

// Shapes

typedef struct GContext GContext;
typedef enum { GCornerNone } GCornerMask;

void graphics_context_set_fill_color(GContext *ctx, GColor color);
void graphics_context_set_stroke_color(GContext *ctx, GColor color);
void graphics_context_set_stroke_width(GContext *ctx, uint8_t width);
// The simulator takes only a radius of 0.
void graphics_fill_rect(GContext *ctx, GRect rect, uint16_t radius, GCornerMask corners);
void graphics_draw_line(GContext *ctx, GPoint from, GPoint to);
void graphics_fill_radial(GContext *ctx, GRect rect, GOvalScaleMode mode, uint16_t thickness,
                          int32_t angle_start, int32_t angle_end);

// Bitmaps

typedef struct GBitmap GBitmap;
typedef enum { GCompOpAssign = 0, GCompOpOr = 2, GCompOpClear = 4, GCompOpSet = 5 } GCompOp;

typedef enum GBitmapFormat {
  GBitmapFormat1Bit,
  GBitmapFormat8Bit,
  GBitmapFormat1BitPalette,
  GBitmapFormat2BitPalette,
  GBitmapFormat4BitPalette,
} GBitmapFormat;

GBitmap *gbitmap_create_blank(GSize size, GBitmapFormat format);
uint8_t *gbitmap_get_data(const GBitmap *bitmap);
void gbitmap_set_data(GBitmap *bitmap, uint8_t *data, GBitmapFormat format, uint16_t row_size,
                      bool free_on_destroy);
void gbitmap_set_bounds(GBitmap *bitmap, GRect bounds);
void gbitmap_set_palette(GBitmap *bitmap, GColor *palette, bool free_on_destroy);
void gbitmap_destroy(GBitmap *bitmap);
void graphics_context_set_compositing_mode(GContext *ctx, GCompOp mode);
void graphics_draw_bitmap_in_rect(GContext *ctx, const GBitmap *bitmap, GRect rect);

// Text

typedef struct FontInfo *GFont;
typedef struct GTextAttributes GTextAttributes;
typedef enum { GTextAlignmentLeft, GTextAlignmentCenter, GTextAlignmentRight } GTextAlignment;

typedef enum {
  GTextOverflowModeWordWrap,
  GTextOverflowModeTrailingEllipsis,
  GTextOverflowModeFill,
} GTextOverflowMode;

#define FONT_KEY_GOTHIC_09 "RESOURCE_ID_GOTHIC_09"
#define FONT_KEY_GOTHIC_14 "RESOURCE_ID_GOTHIC_14"
#define FONT_KEY_GOTHIC_14_BOLD "RESOURCE_ID_GOTHIC_14_BOLD"
#define FONT_KEY_GOTHIC_18 "RESOURCE_ID_GOTHIC_18"
#define FONT_KEY_GOTHIC_18_BOLD "RESOURCE_ID_GOTHIC_18_BOLD"
#define FONT_KEY_GOTHIC_24 "RESOURCE_ID_GOTHIC_24"
#define FONT_KEY_GOTHIC_24_BOLD "RESOURCE_ID_GOTHIC_24_BOLD"
#define FONT_KEY_GOTHIC_28_BOLD "RESOURCE_ID_GOTHIC_28_BOLD"
#define FONT_KEY_BITHAM_42_BOLD "RESOURCE_ID_BITHAM_42_BOLD"

GFont fonts_get_system_font(const char *key);
void graphics_context_set_text_color(GContext *ctx, GColor color);
void graphics_draw_text(GContext *ctx, const char *text, GFont font, GRect box,
                        GTextOverflowMode overflow, GTextAlignment alignment,
                        GTextAttributes *attributes);
GSize graphics_text_layout_get_content_size(const char *text, GFont font, GRect box,
                                            GTextOverflowMode overflow, GTextAlignment alignment);
