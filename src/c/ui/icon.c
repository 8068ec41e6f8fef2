#include "icon.h"

#include "../store/custom_icons.h"
#include "rasters.h"

#define CACHED_ICONS 10
#define KNOWN_ICONS (HAS_PANELS ? ICON_COUNT : ICON_FIRST_GLYPH)

static const uint8_t SIZES[] = ICON_SIZES;
static const uint8_t PALETTE[] = {GColorClearARGB8, PALETTE_INK};

#ifdef PBL_PLATFORM_APLITE
#define prv_cached(raster, side) NULL
#else
// The icons last drawn, up to the size of a row's. NULL for a larger one.
static const uint8_t *prv_cached(int raster, int side) {
  static struct {
    uint16_t key;
    uint8_t bits[THEME_ICON_SIZE * THEME_ICON_SIZE / 8];
  } s_cache[CACHED_ICONS];
  static unsigned s_oldest;
  if (side > THEME_ICON_SIZE) return NULL;
  for (int i = 0; i < CACHED_ICONS; i++) {
    if (s_cache[i].key == raster + 1) return s_cache[i].bits;
  }
  const int place = s_oldest++ % CACHED_ICONS;
  s_cache[place].key = raster + 1;
  rasters_read(raster, side, s_cache[place].bits);
  return s_cache[place].bits;
}
#endif

void icon_draw(int icon, GPoint centre, int size, GColor ink) {
  int raster = (icon < KNOWN_ICONS ? icon : ICON_DEFAULT) * RASTERS_PER_ICON;
  const uint8_t *side = SIZES;
  for (; *side < ICON_LARGEST && side[1] <= size; side++) raster += RASTER_STEP(*side);

  const uint8_t *cached = prv_cached(raster, *side);
  uint8_t bits[ICON_LARGEST * ICON_LARGEST / 8];
  if (!cached) rasters_read(raster, *side, bits);
  draw_pixels(draw_square(centre, *side), 1, PALETTE, cached ? cached : bits, ink);
}

void icon_draw_mark(int outcome, GPoint centre, int size, GColor ink) {
  static const uint8_t MARKS[] = {ICON_CHECK,    ICON_CHECK, ICON_CROSS,
                                  ICON_QUESTION, ICON_SENT,  ICON_CLOCK};
  const unsigned mark = outcome - OUTCOME_OK;
  if (mark < sizeof(MARKS)) icon_draw(MARKS[mark], centre, size, ink);
}

void icon_draw_for(const Tile *tile, int id, int slot, GPoint centre, GColor ink) {
  const Bitmap *custom = custom_icons_get(id, slot);
  if (custom) {
    draw_bitmap(custom, GPoint(centre.x - custom->width / 2, centre.y - custom->height / 2), ink);
  } else {
    const int icon = tile->as.icons[slot];
    icon_draw(icon == TILE_CUSTOM_ICON ? ICON_DEFAULT : icon, centre, THEME_ICON_SIZE, ink);
  }
}
