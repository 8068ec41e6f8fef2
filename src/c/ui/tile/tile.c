#include "tile.h"

#include "../../link/presses.h"
#include "../../store/status.h"
#include "../notice.h"
#include "../screen.h"
#include "face.h"

static struct {
  uint8_t layer;
  int8_t last_pressed;  // slots
  int8_t asking;
} s_tile;
ADDRESS_OF(s_tile)
#define s_tile (*s_tile_at())

static void prv_draw(int height) {
  const Tile *tile = tiles_selected();
  if (!tile) {
    notice_draw_waiting(GColorWhite, height);
  } else if (s_tile.asking != SLOT_NONE) {
    notice_draw_question(tiles_text(tile, s_tile.asking), tile->color, height);
  } else {
    face_draw(s_tile.layer, s_tile.last_pressed, height);
  }
}

static void prv_send(int slot) {
  s_tile.asking = SLOT_NONE;
  s_tile.last_pressed = slot;
  status_forget_seen_results();
  presses_add(screen_tile(), EVENT_BUTTON, slot, 0, NULL);
  screen_pause();
}

void tile_press(int slot) {
  const Tile *tile = tiles_selected();
  if (!tile || slot >= TILE_BUTTONS || !*tiles_text(tile, slot)) return;
  s_tile.layer = slot % 2;
  // Whatever else this press would say must not act on what it brings up.
  input_cancel();
  if (tile->has.confirm & (1 << slot)) {
    s_tile.asking = slot;
  } else {
    prv_send(slot);
  }
}

static bool prv_has_layers(void) {
  return tiles_selected() && face_has_second_layer(tiles_selected());
}

static void prv_swap_layers(void) {
  if (!prv_has_layers()) return;
  s_tile.layer ^= 1;
  s_tile.last_pressed = SLOT_NONE;
  status_forget_seen_results();
}

static void prv_button(ButtonId button, InputPhase phase) {
  if (s_tile.asking != SLOT_NONE) {
    if (phase != InputDown) return;
    if (button == BUTTON_ID_BACK) s_tile.asking = SLOT_NONE;
    if (button == BUTTON_ID_SELECT && !screen_is_guarded()) prv_send(s_tile.asking);
    input_cancel();
  } else if (button == BUTTON_ID_BACK) {
    screen_go_back();
  } else if (phase == (button == BUTTON_ID_SELECT ? InputTap : InputDown)) {
    tile_press(2 * (button - BUTTON_ID_UP) + s_tile.layer);
    if (button == BUTTON_ID_SELECT && s_tile.asking != SLOT_NONE) screen_guard();
  } else if (button == BUTTON_ID_SELECT && phase == InputLong) {
    prv_swap_layers();
  }
}

#ifdef PBL_TOUCH
// A question is answered by Select only, so that a double tap cannot open the door.
static void prv_touch(const Touch *touch) {
  const int swipe = input_swipe(touch);
  if (swipe == SWIPE_RIGHT) {
    prv_button(BUTTON_ID_BACK, InputDown);
  } else if (s_tile.asking != SLOT_NONE) {
    return;
  } else if (swipe == SWIPE_LEFT || touch->phase == InputLong) {
    prv_swap_layers();
  } else if (touch->phase == InputTap && touch->start.y < screen_height()) {
    tile_press(2 * face_row_at(touch->start.y, screen_height()) + s_tile.layer);
  }
}
#endif

static const Screen SCREEN = {.draw = prv_draw, .button = prv_button, SCREEN_TOUCH(prv_touch)};

void tile_push(void) {
  screen_push(&SCREEN, g_path->tile);
  s_tile.last_pressed = s_tile.asking = SLOT_NONE;
  // A result that the user missed is shown with its button.
  const Status *missed = status_result(g_path->tile, SLOT_ANY);
  s_tile.layer = missed && missed->slot % 2;
}
