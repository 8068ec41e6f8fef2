#include "menu.h"

#include "../../link/view.h"
#include "../../store/status.h"
#include "../../store/tiles.h"
#include "../exit_prompt.h"
#include "../motion.h"
#include "../scene/scene.h"
#include "../screen.h"
#include "../tile/tile.h"
#include "action.h"
#include "gestures.h"
#include "list.h"
#include "quick_launch.h"

// A held button moves one more row at a time after each so many repeats.
#define REPEATS_TO_SPEED_UP 4
#define REPEATS_AT_FIRST_SPEED 10

// A press this soon after a change was meant for what was there before.
#define REACTION_MS 500

static struct {
  uint32_t document;
  uint32_t replaced_at;  // when the selected row last gave way to another
  bool is_opening;       // the selected tile opens as soon as the watch has it
} s_menu;
ADDRESS_OF(s_menu)
#define s_menu (*s_menu_at())

static void prv_take_document(void) {
  const TileRun *run = tiles_run();
  const bool is_first = !s_menu.document;
  s_menu.document = run->document;
  s_menu.is_opening = screen_tile() && !PATH_FOLDER && g_path->index < run->total;
  while (PATH_FOLDER) path_leave();
  if (!screen_was_used()) {
    *g_path = (Level){.index = run->default_index};
    s_menu.is_opening = run->flags & RUN_FLAG_OPEN_DEFAULT;
    if (is_first && quick_launch_go()) s_menu.is_opening = true;
  }
  if (screen_tile()) screen_pop();
}

// The selection stays with its tile when the rows move, and in its place when the tile goes.
static void prv_keep_selection(void) {
  Level *level = g_path;
  if (tiles_are_current()) level->total = tiles_run()->total;
  if (!level->total || !tiles_are_current()) return;
  const int moved_to = tiles_index_of(level->tile);
  level->index = moved_to < 0 ? LESSER(level->index, level->total - 1) : moved_to;
  const int tile = tiles_id(level->index);
  if (tile && level->tile && moved_to < 0) s_menu.replaced_at = base_now();
  if (tile) level->tile = tile;
}

static void prv_open(const Tile *tile) {
  s_menu.is_opening = false;
  if (tile->flags & TILE_FLAG_FOLDER) {
    path_enter(tile->has.rows);
    screen_pop();
  } else if (tile->flags & TILE_FLAG_SCENE) {
    scene_push(tile->color);
  } else if (!(tile->flags & TILE_FLAG_MOVES)) {
    tile_push();
  } else {
    return;
  }
  quick_launch_press();
  if (screen_was_used()) motion_start(MotionSlide, PBL_DISPLAY_WIDTH);
}

static void prv_sync(void) {
  if (s_menu.document != tiles_run()->document) prv_take_document();
  if (screen_tile()) return;
  // The tile of a Quick Launch comes without its neighbours.
  const bool has_tile = s_menu.is_opening && tiles_selected();
  if (!has_tile && tiles_running_out()) tiles_recall();
  prv_keep_selection();
  const Tile *tile = tiles_selected();
  if (tile && s_menu.is_opening) prv_open(tile);
  view_set(screen_tile() ? VIEW_TILE : VIEW_MENU);
}

void menu_select(int index) {
  s_menu.is_opening = false;
  index = base_clamp(index, 0, g_path->total - 1);
  if (index == g_path->index) return;
  g_path->index = index;
  g_path->tile = NO_TILE;
  s_menu.replaced_at = 0;
  status_forget_seen_results();
  prv_sync();
}

void menu_choose(InputPhase phase) {
  const Tile *tile = tiles_selected();
  if (!tile || !(tile->flags & TILE_FLAG_ACTS) || phase == InputLong) {
    // The rest of this press must not act on what it brings up.
    input_cancel();
    s_menu.is_opening = g_path->total;
    prv_sync();
  } else if (phase == InputTap) {
    action_run(base_now() - s_menu.replaced_at < REACTION_MS);
  }
}

void menu_back(void) {
  s_menu.is_opening = false;
  if (PATH_FOLDER) {
    path_leave();
    screen_go_back();
  } else {
    exit_prompt_exit_or_ask();
  }
}

static void prv_step(int direction, InputPhase phase) {
  static uint16_t s_repeats;
  s_repeats = phase == InputDown ? 0 : s_repeats + 1;
  const int total = g_path->total, from = list_position();
  const int rows = 1 + GREATER(s_repeats - REPEATS_AT_FIRST_SPEED, 0) / REPEATS_TO_SPEED_UP * 2;
  // A held button stops at the end; a fresh press goes round.
  const int next = g_path->index + direction * rows;
  menu_select(phase == InputDown ? (next + total) % total : next);
  const int row = theme_row_height();
  motion_start(MotionStep,
               base_clamp(from - g_path->index * row, -row, row) * (g_path->index == next));
}

static void prv_button(ButtonId button, InputPhase phase) {
  if (button == BUTTON_ID_BACK) {
    menu_back();
  } else if (button == BUTTON_ID_SELECT) {
    if (phase == InputDown) action_aim(g_path->index);
    if (phase == InputDown || phase == InputTap || phase == InputLong) menu_choose(phase);
  } else if (g_path->total && !INPUT_IS_ENDING(phase)) {
    prv_step(button == BUTTON_ID_UP ? -1 : 1, phase);
  }
}

static const Screen SCREEN = {
    .draw = list_draw, .button = prv_button, .sync = prv_sync, SCREEN_TOUCH(gestures_handle)};

void menu_push(void) {
  tiles_recall();
  screen_set_root(&SCREEN);
}
