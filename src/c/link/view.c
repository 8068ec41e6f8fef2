#include "view.h"

#include "../store/archive.h"
#include "../store/custom_icons.h"
#include "../store/scene_buffer.h"
#include "../store/status.h"
#include "../store/tiles.h"
#include "phone.h"

static struct {
  int32_t folder;
  int32_t tile;
  uint16_t serial;
  uint8_t screen;
  uint8_t index;
  bool is_due;
  bool phone_is_following;
  bool awaits_change;  // of a device that has not confirmed a command
  bool has_scene;      // since the last restart
  uint8_t silences;
  uint8_t want_ticks;   // until tiles or an icon may be asked for again
  uint8_t scene_ticks;  // spent waiting for the first of a scene
} s_view;
ADDRESS_OF(s_view)
#define s_view (*s_view_at())

void view_init(uint16_t first_serial) {
  s_view.serial = first_serial;
}

void view_restart(void) {
  s_view.serial++;
  s_view.is_due = true;
  s_view.has_scene = false;
  s_view.want_ticks = s_view.scene_ticks = 0;
  status_clear_live();
}

void view_read_again(void) {
  s_view.silences++;
  view_restart();
}

void view_follow(void) {
  s_view.is_due = s_view.awaits_change = true;
}

void view_scene_arrived(void) {
  s_view.has_scene = scene_buffer_page();
}

void view_set(int screen) {
  if (screen != s_view.screen || screen == VIEW_TILE || PATH_FOLDER != s_view.folder)
    view_restart();
  // The phone follows a selection that only its own changes have moved.
  s_view.is_due |= g_path->tile != s_view.tile || (!g_path->tile && g_path->index != s_view.index);
  s_view.awaits_change = false;
  s_view.screen = screen;
  s_view.folder = PATH_FOLDER;
  s_view.tile = g_path->tile;
  s_view.index = g_path->index;
}

uint16_t view_serial(void) {
  return s_view.serial;
}

bool view_is_live(void) {
  if (s_view.screen == VIEW_MENU) return tiles_run()->flags & RUN_FLAG_LIVE;
  const Tile *tile = tiles_selected();
  return s_view.awaits_change || scene_buffer_capacity() ||
         (tile && (tile->flags & TILE_FLAG_LIVE));
}

static bool prv_lacks_scene(void) {
  return scene_buffer_capacity() && !s_view.has_scene && !g_phone.is_silent;
}

bool view_is_stale(void) {
  return g_phone.state != PhoneReady || g_phone.is_silent || prv_lacks_scene();
}

static bool prv_want_icon(WatchFrame *frame) {
  const bool in_menu = s_view.screen == VIEW_MENU;
  for (int row = 0; row < (in_menu ? 2 * MENU_REACH + 1 : TILE_BUTTONS); row++) {
    const int index = g_path->index + (in_menu ? row - MENU_REACH : 0);
    const int slot = in_menu ? SLOT_TITLE : row;
    const Tile *tile = tiles_get(index);
    frame->tile = tiles_id(index);
    frame->as.icon_slot = slot;
    if (tile && !(tile->flags & TILE_FLAG_MOVES) && tile->as.icons[slot] == TILE_CUSTOM_ICON &&
        !custom_icons_has_answer(frame->tile, slot)) {
      return true;
    }
  }
  return false;
}

static size_t prv_describe(WatchFrame *frame, int type, int screen) {
  s_view.is_due = false;
  frame->type = type;
  frame->tile = g_path->tile;
  frame->as.view.serial = s_view.serial;
  frame->as.view.screen = screen;
  frame->as.view.capacity = scene_buffer_capacity();
  frame->as.view.silences = s_view.silences;
  frame->as.view.index = g_path->index;
#ifndef PBL_PLATFORM_APLITE
  frame->as.view.content_size = preferred_content_size() + 1;
#endif
  uint8_t *end = (uint8_t *)(frame + 1);
  for (const Level *level = g_path + 1; level->tile; level++, end += sizeof(level->tile)) {
    memcpy(end, level, sizeof(level->tile));
  }
  return end - (uint8_t *)frame;
}

size_t view_take(WatchFrame *frame) {
  if (!g_phone.document) return 0;
  const bool is_outdated = g_phone.document != tiles_run()->document;
  const bool may_ask = !s_view.want_ticks;
  if (may_ask && (is_outdated || (s_view.screen == VIEW_MENU && tiles_running_out()))) {
    s_view.want_ticks = ASK_AGAIN_TICKS;
    return prv_describe(frame, WATCH_WANT_TILES, VIEW_MENU);
  }
  if (is_outdated || (s_view.screen == VIEW_MENU && !tiles_are_current())) return 0;
  const bool is_live = view_is_live();
  if (s_view.is_due && (is_live || s_view.phone_is_following)) {
    s_view.phone_is_following = is_live;
    return prv_describe(frame, WATCH_VIEW, is_live ? s_view.screen : VIEW_IDLE);
  }
  s_view.is_due = false;
  if (!may_ask) return 0;
  frame->type = WATCH_WANT_ICON;
  if (!prv_want_icon(frame)) {
    frame->type = WATCH_WANT_ARCHIVE;
    frame->tile = archive_wanted();
    if (!frame->tile) return 0;
  }
  s_view.want_ticks = ASK_AGAIN_TICKS;
  return sizeof(WatchFrame);
}

void view_send_again(int frame_type) {
  s_view.want_ticks = 0;
  s_view.is_due |= frame_type == WATCH_VIEW || frame_type == WATCH_WANT_TILES;
  s_view.phone_is_following |= frame_type == WATCH_VIEW;
}

void view_want_answered(void) {
  s_view.want_ticks = 0;
}

bool view_wants_run(const TileRun *run) {
  const bool is_wanted = s_view.screen == VIEW_MENU && run->folder == PATH_FOLDER;
  if (is_wanted || run->document != tiles_run()->document) view_want_answered();
  // Asking for the tiles of a list opens it on the phone, which must then hear when it is left.
  if (run->flags & RUN_FLAG_LIVE) {
    s_view.phone_is_following = true;
    s_view.is_due |= !is_wanted;
  }
  return is_wanted;
}

bool view_is_waiting(void) {
  return s_view.want_ticks || (g_phone.document && prv_lacks_scene());
}

void view_tick(void) {
  if (s_view.want_ticks) s_view.want_ticks--;
  if (prv_lacks_scene() && ++s_view.scene_ticks % ASK_AGAIN_TICKS == 0) s_view.is_due = true;
}
