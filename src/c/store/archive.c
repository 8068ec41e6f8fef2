#include "archive.h"

#ifdef HAS_ARCHIVE

// A document's tiles are written in order, each batch before the count that vouches for it.
#define KEY_PROGRESS 2
#define KEY_OF_TILE(id) (1000 + (id))
#define KEY_OF_FOLDER(id) (KEY_OF_TILE(LIMIT_TILES) + 1 + (id))

// The firmware needs twice the room of what it holds, to tidy up.
#define LEAST_STORAGE (2 * LIMIT_TILES * PERSIST_DATA_MAX_LENGTH)

#define REACH 8

static struct {
  uint32_t document;
  uint16_t stored;
  bool is_done;
} s_progress;

// The one last looked for.
static struct PACKED {
  TileRun run;
  char title[LIMIT_STATUS];
} s_folder;

void archive_begin(const TileRun *home) {
  if (s_progress.document == home->document) return;
  // The home run of a small document is all of it.
  const bool is_needed = !(home->flags & RUN_FLAG_LAST) && persist_get_max_size() >= LEAST_STORAGE;
  if (is_needed) persist_read_data(KEY_PROGRESS, &s_progress, sizeof(s_progress));
  if (s_progress.document == home->document) return;
  s_progress.document = home->document;
  s_progress.stored = 0;
  s_progress.is_done = !is_needed;
  // What an earlier document left must not pass for whole once this one has overwritten some.
  if (is_needed) persist_write_data(KEY_PROGRESS, &s_progress, sizeof(s_progress));
}

int archive_wanted(void) {
  return s_progress.document && !s_progress.is_done ? s_progress.stored + 1 : NO_TILE;
}

// Most tiles outlast a save, and flash is slow to write.
static bool prv_write(uint32_t key, const uint8_t *bytes, int size) {
  uint8_t stored[PERSIST_DATA_MAX_LENGTH];
  const int stored_size = persist_read_data(key, stored, sizeof(stored));
  if (stored_size == size && !memcmp(stored, bytes, size)) return true;
  return persist_write_data(key, bytes, size) == size;
}

// A folder is stored as a run without tiles: its header and its title.
static bool prv_write_folder(const TileRun *run, const uint8_t *title, int size) {
  uint8_t folder[sizeof(TileRun) + LIMIT_STATUS];
  size = LESSER(size, LIMIT_STATUS);
  memcpy(folder, run, sizeof(TileRun));
  memcpy(folder + sizeof(TileRun), title, size);
  size += sizeof(TileRun);
  return persist_write_data(KEY_OF_FOLDER(run->folder), folder, size) == size;
}

void archive_add(const uint8_t *body, size_t length) {
  const TileRun *run = (const TileRun *)body;
  const uint8_t *end = run_end(body, length);
  if (!end || s_progress.is_done || run->document != s_progress.document ||
      run->before + run->first != s_progress.stored || (uint32_t)run->folder > LIMIT_TILES ||
      s_progress.stored + run->count > LIMIT_TILES) {
    return;
  }
  bool is_written = run->first || prv_write_folder(run, end, body + length - end);
  for (const uint8_t *tile = body + sizeof(TileRun); is_written && tile < end; tile += *tile) {
    is_written = prv_write(KEY_OF_TILE(s_progress.stored + 1), tile, *tile);
    s_progress.stored += is_written;
  }
  s_progress.is_done = is_written && (run->flags & RUN_FLAG_LAST);
  persist_write_data(KEY_PROGRESS, &s_progress, sizeof(s_progress));
  // Storage is full, until the next launch tries again.
  s_progress.is_done |= !is_written;
}

// Reads tiles from `first` while there is surely room, and returns where they end.
static size_t prv_read_tiles(TileRun *run, int first, int last) {
  size_t length = sizeof(TileRun);
  run->first = first;
  run->count = 0;
  while (first <= last && length + LIMIT_STATUS + UINT8_MAX <= BODY_SIZE) {
    const uint32_t key = KEY_OF_TILE(run->before + ++first);
    const int size = persist_read_data(key, (uint8_t *)run + length, UINT8_MAX);
    if (size <= 0) break;
    length += size;
    run->count++;
  }
  return length;
}

static int prv_last_wanted(void) {
  return LESSER(g_path->index + REACH, s_folder.run.total - 1);
}

bool archive_has_selection(void) {
  if (!s_progress.stored || (uint32_t)PATH_FOLDER > LIMIT_TILES) return false;
  if (s_folder.run.folder != PATH_FOLDER || s_folder.run.document != s_progress.document) {
    memset(&s_folder, 0, sizeof(s_folder));
    persist_read_data(KEY_OF_FOLDER(PATH_FOLDER), &s_folder, sizeof(s_folder));
  }
  return s_folder.run.document == s_progress.document &&
         s_folder.run.before + prv_last_wanted() < s_progress.stored;
}

size_t archive_read(TileRun *run) {
  const int index = g_path->index, last = prv_last_wanted();
  *run = s_folder.run;
  run->centre = index;
  size_t length = prv_read_tiles(run, GREATER(index - REACH, 0), last);
  // Long labels leave room for little more than the screen shows.
  if (run->first + run->count <= LESSER(index + MENU_REACH, last)) {
    const int above = GREATER(MENU_REACH - 1, 2 * MENU_REACH - 1 - (last - index));
    length = prv_read_tiles(run, GREATER(index - above, 0), last);
  }
  memcpy((uint8_t *)run + length, s_folder.title, sizeof(s_folder.title));
  return length + sizeof(s_folder.title);
}

#endif
