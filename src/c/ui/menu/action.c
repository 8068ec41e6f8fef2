#include "action.h"

#include "../../link/presses.h"
#include "../../store/status.h"
#include "../banner.h"
#include "../notice.h"
#include "../screen.h"

static uint32_t s_aim;

static const char *prv_question(int index) {
  const Tile *tile = tiles_get(index);
  return tile ? tiles_text(tile, SLOT_QUESTION) : "";
}

// The phone works this out for the row as it is now, and refuses a press that differs.
static uint32_t prv_fingerprint(int index) {
  const char *question = prv_question(index);
  return base_hash(HASH_START, question, strlen(question)) + tiles_id(index);
}

void action_aim(int index) {
  s_aim = prv_fingerprint(index);
}

static bool prv_has_changed(void) {
  const bool has_changed = s_aim != prv_fingerprint(g_path->index);
  if (has_changed) banner_say("List changed", OUTCOME_FAILED);
  return has_changed;
}

static void prv_send(void) {
  status_forget_seen_results();
  presses_add(g_path->tile, EVENT_ROW, SLOT_TITLE, s_aim, NULL);
  screen_pause();
}

static void prv_draw(int height) {
  const Tile *tile = tiles_selected();
  notice_draw_question(prv_question(g_path->index), tile ? tile->color : GColorWhite, height);
}

static void prv_button(ButtonId button, InputPhase phase) {
  const bool agrees = button == BUTTON_ID_SELECT && !screen_is_guarded();
  if (phase != InputDown || (!agrees && button != BUTTON_ID_BACK)) return;
  if (agrees) prv_send();
  screen_pop();
}

#ifdef PBL_TOUCH
// A question is answered by Select only, so that a double tap cannot open the door.
static void prv_touch(const Touch *touch) {
  if (input_swipe(touch) == SWIPE_RIGHT) screen_pop();
}
#endif

static void prv_sync(void) {
  if (prv_has_changed()) screen_pop();
}

static const Screen QUESTION = {
    .draw = prv_draw, .button = prv_button, .sync = prv_sync, SCREEN_TOUCH(prv_touch)};

void action_run(bool is_newcomer) {
  s_aim += is_newcomer;
  if (prv_has_changed()) return;
  if (*prv_question(g_path->index)) {
    screen_push(&QUESTION, NO_TILE);
    screen_guard();
  } else {
    prv_send();
  }
}
