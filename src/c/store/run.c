#include "run.h"

const uint8_t *run_end(const uint8_t *body, size_t length) {
  const TileRun *run = (const TileRun *)body;
  if (length < sizeof(TileRun)) return NULL;
  size_t at = sizeof(TileRun);
  for (int i = 0; i < run->count; i++) {
    if (at >= length || at + body[at] > length) return NULL;
    int texts = 0;
    for (size_t j = sizeof(Tile); j < body[at]; j++) texts += !body[at + j];
    if (texts != TILE_SLOTS) return NULL;
    at += body[at];
  }
  return run->first + run->count <= run->total ? body + at : NULL;
}
