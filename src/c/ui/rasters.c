#include "rasters.h"

// Handles are kept, since the firmware checksums the whole resource each time it is asked for one.

#ifdef PBL_PLATFORM_APLITE

void rasters_read(int raster, int side, uint8_t *bits) {
  static ResHandle s_icons;
  if (!s_icons) s_icons = resource_get_handle(RESOURCE_ID_PLAIN_ICONS);
  resource_load_byte_range(s_icons, raster, bits, RASTER_STEP(side));
}

#else

#define FIRST_GLYPH_RASTER (ICON_FIRST_GLYPH * RASTERS_PER_ICON)
#define BIT(at) (0x80 >> (at) % 8)

static size_t prv_load(int raster, uint8_t *packed) {
  static ResHandle s_handles[2];
  const bool is_glyph = raster >= FIRST_GLYPH_RASTER;
  ResHandle *handle = &s_handles[is_glyph];
  if (!*handle) *handle = resource_get_handle(is_glyph ? RESOURCE_ID_GLYPHS : RESOURCE_ID_ICONS);
  if (is_glyph) raster -= FIRST_GLYPH_RASTER;
  uint16_t span[2] = {0};
  resource_load_byte_range(*handle, raster * sizeof(*span), (uint8_t *)span, sizeof(span));
  const size_t length = base_clamp(span[1] - span[0], 0, ICON_LONGEST_PACKED);
  return resource_load_byte_range(*handle, span[0], packed, length);
}

NOINLINE void rasters_read(int raster, int side, uint8_t *bits) {
  uint8_t packed[ICON_LONGEST_PACKED];
  const unsigned end = 8 * prv_load(raster, packed), pixels = side * side;
  memset(bits, 0, pixels / 8);
  // Each number is how far on the next pixel lies that differs from the one above it.
  for (unsigned at = 0, passed = 0, zeros = 0, number = 0; at < end; at++) {
    number = number << 1 | !!(packed[at / 8] & BIT(at));
    if (!number) {
      zeros++;
    } else if (zeros) {
      zeros--;
    } else {
      passed += number;
      if (passed - 1 < pixels) bits[(passed - 1) / 8] |= BIT(passed - 1);
      number = 0;
    }
  }
  for (unsigned i = side / 8; i < pixels / 8; i++) bits[i] ^= bits[i - side / 8];
}

#endif
