#include "inbox.h"

#include "../store/archive.h"
#include "../store/custom_icons.h"
#include "../store/glance.h"
#include "../store/scene_buffer.h"
#include "../store/status.h"
#include "../store/tiles.h"
#include "phone.h"
#include "presses.h"
#include "view.h"

static uint16_t s_last_sequence;

// The size, with its NUL, of the status text at `text`; 0 if it has no end in time.
static size_t prv_text_size(const char *text, const uint8_t *end) {
  for (size_t i = 0; i < LIMIT_STATUS && (const uint8_t *)text + i < end; i++) {
    if (!text[i]) return i + 1;
  }
  return 0;
}

static void prv_hello(const HelloBody *hello, uint32_t session) {
  if (session != g_phone.session) presses_abandon_sent();
  view_restart();
  g_phone = (Phone){PhoneReady, session, hello->document, hello->clock - base_now(), false};
}

static void prv_tiles(const uint8_t *body, size_t length) {
  const uint32_t previous = tiles_run()->document;
  const TileRun *run = (const TileRun *)body;
  if (view_wants_run(run) || run->document != previous) tiles_accept(body, length);
  if (tiles_run()->document == previous) return;
  g_phone.document = tiles_run()->document;
  presses_outdate();
  status_clear_results();
  custom_icons_clear();
  view_restart();
}

static void prv_results(const uint8_t *at, const uint8_t *end, uint32_t launch) {
  while (end - at > (int)sizeof(ResultEntry)) {
    const ResultEntry *result = (const ResultEntry *)at;
    const size_t text_size = prv_text_size(result->text, end);
    if (!text_size) return;
    if (result->launch == launch) presses_answer(result);
    at += sizeof(ResultEntry) + text_size;
  }
}

static void prv_live(const uint8_t *at, const uint8_t *end) {
  while (end - at > (int)sizeof(LiveEntry)) {
    const LiveEntry *entry = (const LiveEntry *)at;
    const size_t text_size = prv_text_size(entry->text, end);
    if (!text_size) return;
    // A scene's value is only for the launcher.
    if (!scene_buffer_capacity()) {
      status_set_live(entry->place, entry->tile, entry->slot, entry->outcome, entry->icon << 8,
                      entry->text);
    }
    glance_note(entry->tile, entry->slot, entry->outcome, entry->text);
    at += sizeof(LiveEntry) + text_size;
  }
}

static const uint8_t LEAST_LENGTHS[] = {
    [PHONE_HELLO] = sizeof(HelloBody),
    [PHONE_TILES] = sizeof(TileRun),
    [PHONE_RESULT] = sizeof(ResultEntry),
    [PHONE_LIVE] = sizeof(SceneBody),
    [PHONE_ICON] = sizeof(IconBody),
    [PHONE_SCENE] = sizeof(SceneBody),
    [PHONE_HEARTBEAT] = 0,
    [PHONE_ROWS] = sizeof(SceneBody),
    [PHONE_ARCHIVE] = sizeof(TileRun),
    [PHONE_NOTICE] = 1,
};

bool inbox_handle(const PhoneFrame *frame, size_t size, uint32_t launch) {
  const int length = (int)size - (int)sizeof(PhoneFrame);
  if (length < 0 || frame->type >= sizeof(LEAST_LENGTHS) || length < LEAST_LENGTHS[frame->type]) {
    return true;
  }
  if (frame->session == g_phone.session) {
    // The phone sends one frame until it is acknowledged, so any older one is a repeat.
    if ((int16_t)(frame->sequence - s_last_sequence) <= 0) return true;
  } else if (frame->type != PHONE_HELLO) {
    return false;
  }
  s_last_sequence = frame->sequence;

  const uint8_t *end = frame->body + length;
  const IconBody *icon = (const IconBody *)frame->body;
  const SceneBody *scene = (const SceneBody *)frame->body;
  switch (frame->type) {
    case PHONE_HELLO:
      prv_hello((const HelloBody *)frame->body, frame->session);
      break;
    case PHONE_TILES:
      prv_tiles(frame->body, length);
      break;
    case PHONE_RESULT:
      prv_results(frame->body, end, launch);
      break;
    case PHONE_LIVE:
      if (scene->view == view_serial()) prv_live(frame->body + sizeof(scene->view), end);
      break;
    case PHONE_ICON:
      if (icon->document != tiles_run()->document) break;
      custom_icons_set(icon->tile, icon->slot, icon->bitmap, end - icon->bitmap);
      view_want_answered();
      break;
    case PHONE_SCENE:
      if (scene->view != view_serial()) break;
      scene_buffer_splice(scene->splices, end, scene->flags & SCENE_FLAG_RESET);
      view_scene_arrived();
      break;
    case PHONE_ROWS:
      if (scene->view == view_serial()) tiles_splice(scene->splices, end);
      break;
    case PHONE_NOTICE:
      if (prv_text_size((const char *)frame->body + 1, end)) {
        presses_pass_notice(*frame->body, (const char *)frame->body + 1);
      }
      break;
#ifdef HAS_ARCHIVE
    case PHONE_ARCHIVE:
      archive_add(frame->body, length);
      view_want_answered();
      break;
#endif
  }
  return true;
}
