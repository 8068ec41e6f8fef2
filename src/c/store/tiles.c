#include "tiles.h"

#include "archive.h"
#include "cache.h"
#include "custom_icons.h"
#include "glance.h"
#include "scene_buffer.h"
#include "splices.h"

// Zeros follow a run, so that whatever it lacks at its end reads as empty.
#define PADDING (2 + sizeof(Shortcuts) + 1)

static struct {
  TileRun *run;
  const char *title;
  uint16_t room;
  uint16_t length;
  // Stands in for the run while there is none, and always names the document.
  TileRun bare;
} s_held = {.run = &s_held.bare, .bare = {.folder = -1}};
ADDRESS_OF(s_held)
#define s_held (*s_held_at())

void tiles_release(void) {
  if (s_held.room) free(s_held.run);
  s_held.room = 0;
  s_held.run = &s_held.bare;
}

// The run takes no more than it needs, which leaves the rest to the user's icons.
static bool prv_reserve(size_t size) {
  if (s_held.room && size <= s_held.room) return true;
  tiles_release();
  scene_buffer_close();
  TileRun *run = custom_icons_allocate(size + PADDING);
  if (!run) return false;
  s_held.run = run;
  s_held.room = size;
  return true;
}

static const Shortcuts *prv_shortcuts(void) {
  const char *notice = tiles_notice();
  return (const Shortcuts *)(notice + strlen(notice) + 1);
}

// Checks what has been written over the run.
static void prv_adopt(size_t length) {
  memset((uint8_t *)s_held.run + length, 0, PADDING);
  s_held.length = length;
  s_held.title = (const char *)run_end((const uint8_t *)s_held.run, length);
  if (s_held.title && !s_held.bare.document) s_held.bare.document = s_held.run->document;
  if (!s_held.title || s_held.bare.document != s_held.run->document) {
    tiles_release();
  } else if (s_held.run->flags & RUN_FLAG_HOME) {
    glance_follow(prv_shortcuts());
    archive_begin(s_held.run);
  }
}

void tiles_recall(void) {
#ifdef HAS_ARCHIVE
  if (archive_has_selection()) {
    if (prv_reserve(BODY_SIZE)) prv_adopt(archive_read(s_held.run));
    return;
  }
#endif
  if (PATH_FOLDER || (!s_held.run->folder && s_held.run->count > 1)) return;
  const size_t length = cache_length();
  if (length && prv_reserve(length)) prv_adopt(cache_read((uint8_t *)s_held.run) ? length : 0);
}

void tiles_accept(const uint8_t *body, size_t length) {
  const TileRun *run = (const TileRun *)body;
  if (!run_end(body, length)) return;
  if (run->document != s_held.bare.document && (run->flags & RUN_FLAG_HOME)) {
    cache_write(body, length);
    glance_clear();
  }
  s_held.bare.document = run->document;
  if (!prv_reserve(run->flags & RUN_FLAG_CHANGES ? GREATER(length, BODY_SIZE) : length)) return;
  memmove(s_held.run, body, length);
  prv_adopt(length);
}

void tiles_splice(const uint8_t *splices, const uint8_t *end) {
  if (s_held.room)
    prv_adopt(splices_apply((uint8_t *)s_held.run, s_held.length, s_held.room, splices, end));
}

NOINLINE const TileRun *tiles_run(void) {
  return s_held.run;
}

bool tiles_are_current(void) {
  return s_held.run->folder == PATH_FOLDER;
}

const Tile *tiles_get(int index) {
  index -= s_held.run->first;
  if (index < 0 || index >= s_held.run->count || !tiles_are_current()) return NULL;
  const uint8_t *record = (const uint8_t *)(s_held.run + 1);
  while (index--) record += *record;
  return (const Tile *)record;
}

const Tile *tiles_selected(void) {
  return tiles_get(g_path->index);
}

int tiles_id(int index) {
  const Tile *tile = tiles_get(index);
  if (!tile) return NO_TILE;
  return tile->flags & TILE_FLAG_MOVES ? tile->as.id : s_held.run->before + index + 1;
}

int tiles_index_of(int id) {
  for (int index = s_held.run->first; id && tiles_get(index); index++) {
    if (tiles_id(index) == id) return index;
  }
  return -1;
}

const char *tiles_text(const Tile *tile, int slot) {
  const char *text = tile->texts;
  while (slot--) text += strlen(text) + 1;
  return text;
}

const char *tiles_title(void) {
  return s_held.title;
}

const char *tiles_notice(void) {
  return s_held.title + strlen(s_held.title) + 1;
}

const Job *tiles_job(int button) {
  if (!s_held.run->count) return NULL;
  const uint8_t *end = (const uint8_t *)s_held.run + s_held.length;
  for (const uint8_t *at = prv_shortcuts()->jobs; *at && (int)sizeof(Job) + *at <= end - at;) {
    const Job *job = (const Job *)at;
    // Taking its run must not move the memory that it lies in.
    const bool is_sound =
        job->length >= sizeof(TileRun) && !(((const TileRun *)job->run)->flags & RUN_FLAG_CHANGES);
    if (is_sound && (job->button == button || job->button == JOB_ANY)) return job;
    at = job->run + job->length;
  }
  return NULL;
}

bool tiles_running_out(void) {
  const int index = g_path->index, margin = GREATER(s_held.run->count / 3, MENU_REACH);
  if (!tiles_are_current()) return true;
  return s_held.run->total && index != s_held.run->centre &&
         !(tiles_get(GREATER(index - margin, 0)) &&
           tiles_get(LESSER(index + margin, s_held.run->total - 1)));
}
