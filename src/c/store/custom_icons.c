#include "custom_icons.h"

#include "tiles.h"

// No two rows of one screen share a place. On aplite the menu and a tile do.
#define MENU_PLACES (2 * MENU_REACH + 1)
#define PLACE_COUNT (MENU_PLACES + IF_APLITE_ELSE(0, TILE_BUTTONS))

typedef struct {
  Bitmap *bitmap;
  uint16_t key;
} Place;

static Place s_places[PLACE_COUNT];

static unsigned prv_key(unsigned tile, int slot) {
  return tile * TILE_SLOTS + slot;
}

static Place *prv_place(uint16_t tile, int slot) {
  return &s_places[(slot == SLOT_TITLE ? tile % MENU_PLACES : MENU_PLACES + slot) % PLACE_COUNT];
}

bool custom_icons_has_answer(int tile, int slot) {
  return prv_place(tile, slot)->key == prv_key(tile, slot);
}

const Bitmap *custom_icons_get(int tile, int slot) {
  return custom_icons_has_answer(tile, slot) ? prv_place(tile, slot)->bitmap : NULL;
}

void custom_icons_set(int tile, int slot, const uint8_t *bitmap, size_t size) {
  Place *place = prv_place(tile, slot);
  free(place->bitmap);
  const bool fits = bitmap_is_valid(bitmap, size) && heap_bytes_free() > HEAP_RESERVE + size;
  place->key = prv_key(tile, slot);
  place->bitmap = fits ? malloc(size) : NULL;
  if (place->bitmap) memcpy(place->bitmap, bitmap, size);
}

void custom_icons_clear(void) {
  for (int i = 0; i < PLACE_COUNT; i++) free(s_places[i].bitmap);
  memset(s_places, 0, sizeof(s_places));
}

void *custom_icons_allocate(size_t size) {
  if (heap_bytes_free() < HEAP_RESERVE + size) custom_icons_clear();
  return malloc(size);
}
