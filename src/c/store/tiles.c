#include "tiles.h"

#include "cache.h"

static union {
  TileRun run;
  uint8_t bytes[BODY_SIZE];
} s_held;

static bool prv_is_valid(const uint8_t *body, size_t length) {
  const TileRun *run = (const TileRun *)body;
  if (length < sizeof(TileRun) || length > BODY_SIZE) return false;
  size_t at = sizeof(TileRun);
  for (int i = 0; i < run->count; i++) {
    if (at >= length || at + body[at] > length) return false;
    int texts = 0;
    for (size_t j = sizeof(Tile); j < body[at]; j++) texts += !body[at + j];
    if (texts != TILE_SLOTS) return false;
    at += body[at];
  }
  return run->first + run->count <= run->total;
}

void tiles_init(void) {
  if (!prv_is_valid(s_held.bytes, cache_read(s_held.bytes))) s_held.run = (TileRun){0};
}

void tiles_accept(const uint8_t *body, size_t length) {
  if (!prv_is_valid(body, length)) return;
  const uint32_t previous = s_held.run.document;
  memcpy(s_held.bytes, body, length);
  if ((s_held.run.flags & DOCUMENT_FLAG_HOME) && s_held.run.document != previous) {
    cache_write(body, length);
  }
}

const TileRun *tiles_run(void) {
  return &s_held.run;
}

const Tile *tiles_get(int index) {
  index -= s_held.run.first;
  if (index < 0 || index >= s_held.run.count) return NULL;
  const uint8_t *record = s_held.bytes + sizeof(TileRun);
  while (index--) record += *record;
  return (const Tile *)record;
}

const char *tiles_text(const Tile *tile, int slot) {
  const char *text = tile->texts;
  while (slot--) text += strlen(text) + 1;
  return text;
}

bool tiles_running_out(int index) {
  const TileRun *run = &s_held.run;
  const int margin = GREATER(run->count / 3, MENU_REACH);
  return run->total && index != run->centre &&
         !(tiles_get(GREATER(index - margin, 0)) &&
           tiles_get(LESSER(index + margin, run->total - 1)));
}
