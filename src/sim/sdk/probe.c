// Tells the simulator what is selected, which a user sees by its look. No watch runs this.
#include "../../c/store/tiles.h"
#include "../../c/ui/scene/focus.h"
#include "../../c/ui/screen.h"

typedef struct {
  const char *title;  // of a list's selected row
  uint32_t is_movable;
  uint32_t id;
  uint32_t position;
  GRect box;  // of a scene's focused control
} Selection;

static bool prv_steps_act(const Control *focused) {
  for (const Control *each = NULL; (each = scene_buffer_next_control(each));) {
    if (each->keys & (KEY_UP | KEY_DOWN)) return true;
  }
  return g_focus.is_editing || (focused && (focused->flags & CONTROL_FLAG_DIRECT));
}

const Selection *probe_selection(void) {
  static Selection s_selection;
  const Tile *tile = tiles_selected();
  const Control *control = focus_control();
  s_selection = (Selection){0};
  if (scene_buffer_page()) {
    s_selection = (Selection){NULL, !prv_steps_act(control), g_focus.control, g_focus.scroll, {0}};
    if (control) s_selection.box = focus_box(&control->node);
  } else if (tile && !screen_tile()) {
    s_selection = (Selection){tiles_text(tile, SLOT_TITLE), true, g_path->tile, g_path->index, {0}};
  }
  return &s_selection;
}
