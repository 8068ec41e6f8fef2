#include "view.h"

#include "../store/custom_icons.h"
#include "../store/scene_buffer.h"
#include "../store/status.h"
#include "../store/tiles.h"
#include "phone.h"

static struct {
  uint16_t serial;
  uint8_t screen;
  uint8_t tile;
  bool is_due;
  bool phone_is_following;
  bool awaits_change;  // of a device that has not confirmed a command
  bool has_scene;      // since the last restart
  uint8_t silences;
  uint8_t want_ticks;   // until tiles or an icon may be asked for again
  uint8_t scene_ticks;  // spent waiting for the first of a scene
} s_view;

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

void view_set(int screen, int tile) {
  if (screen != s_view.screen || screen == VIEW_TILE) view_restart();
  s_view.is_due |= tile != s_view.tile;
  s_view.awaits_change = false;
  s_view.screen = screen;
  s_view.tile = tile;
}

uint16_t view_serial(void) {
  return s_view.serial;
}

bool view_is_live(void) {
  if (s_view.screen == VIEW_MENU) return tiles_run()->flags & DOCUMENT_FLAG_MENU_VALUES;
  const Tile *tile = tiles_get(s_view.tile);
  return s_view.awaits_change || (tile && (tile->flags & (TILE_FLAG_LIVE | TILE_FLAG_SCENE)));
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
    const int index = s_view.tile + (in_menu ? row - MENU_REACH : 0);
    const int slot = in_menu ? SLOT_TITLE : row;
    const Tile *tile = tiles_get(index);
    if (tile && tile->icons[slot] == TILE_CUSTOM_ICON && !custom_icons_has_answer(index, slot)) {
      frame->type = WATCH_WANT_ICON;
      frame->tile = index;
      frame->as.icon_slot = slot;
      return true;
    }
  }
  return false;
}

static bool prv_want(WatchFrame *frame) {
  if (!g_phone.document) return false;
  frame->type = WATCH_WANT_TILES;
  frame->tile = s_view.tile;
  return g_phone.document != tiles_run()->document || tiles_running_out(s_view.tile) ||
         prv_want_icon(frame);
}

bool view_take(WatchFrame *frame) {
  if (s_view.is_due && g_phone.document == tiles_run()->document) {
    s_view.is_due = false;
    const bool is_live = view_is_live();
    if (is_live || s_view.phone_is_following) {
      s_view.phone_is_following = is_live;
      frame->type = WATCH_VIEW;
      frame->tile = s_view.tile;
      frame->as.view.serial = s_view.serial;
      frame->as.view.screen = is_live ? s_view.screen : VIEW_IDLE;
      frame->as.view.capacity = scene_buffer_capacity();
      frame->as.view.silences = s_view.silences;
      return true;
    }
  }
  if (s_view.want_ticks || !prv_want(frame)) return false;
  s_view.want_ticks = ASK_AGAIN_TICKS;
  return true;
}

void view_send_again(int frame_type) {
  s_view.want_ticks = 0;
  if (frame_type == WATCH_VIEW) s_view.is_due = s_view.phone_is_following = true;
}

void view_want_answered(void) {
  s_view.want_ticks = 0;
}

bool view_is_waiting(void) {
  return s_view.want_ticks || (g_phone.document && prv_lacks_scene());
}

void view_tick(void) {
  if (s_view.want_ticks) s_view.want_ticks--;
  if (prv_lacks_scene() && ++s_view.scene_ticks % ASK_AGAIN_TICKS == 0) s_view.is_due = true;
}
