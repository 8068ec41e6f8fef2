#include "icon.h"

#include "../store/custom_icons.h"

static const uint8_t SIZES[] = ICON_SIZES;
static const uint8_t PALETTE[] = {GColorClearARGB8, PALETTE_INK};

void icon_draw(int icon, GPoint centre, int size, GColor ink) {
  size_t offset = 0;
  const uint8_t *side = SIZES;
  for (; *side < ICON_LARGEST && side[1] <= size; side++) offset += *side * *side / 8;

  uint8_t bits[ICON_LARGEST * ICON_LARGEST / 8];
  const size_t length = *side * *side / 8;
  const ResHandle icons = resource_get_handle(RESOURCE_ID_ICONS);
  if (icon >= ICON_COUNT) icon = ICON_DEFAULT;
  if (resource_load_byte_range(icons, icon * ICON_STRIDE + offset, bits, length) == length) {
    draw_pixels(draw_square(centre, *side), 1, PALETTE, bits, ink);
  }
}

void icon_draw_mark(int outcome, GPoint centre, int size, GColor ink) {
  static const uint8_t MARKS[] = {ICON_CHECK,    ICON_CHECK, ICON_CROSS,
                                  ICON_QUESTION, ICON_SENT,  ICON_CLOCK};
  const unsigned mark = outcome - OUTCOME_OK;
  if (mark < sizeof(MARKS)) icon_draw(MARKS[mark], centre, size, ink);
}

void icon_draw_for(const Tile *tile, int index, int slot, GPoint centre, GColor ink) {
  const Bitmap *custom = custom_icons_get(index, slot);
  if (custom) {
    draw_bitmap(custom, GPoint(centre.x - custom->width / 2, centre.y - custom->height / 2), ink);
  } else {
    const int icon = tile->icons[slot];
    icon_draw(icon == TILE_CUSTOM_ICON ? ICON_DEFAULT : icon, centre, THEME_ICON_SIZE, ink);
  }
}
