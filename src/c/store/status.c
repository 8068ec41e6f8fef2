#include "status.h"

#include "tiles.h"

#define RESULT_COUNT IF_APLITE_ELSE(TILE_BUTTONS, 12)
#define LIVE_COUNT (2 * MENU_REACH + 1)

static Status s_results[RESULT_COUNT];
static uint8_t s_next_to_replace;
static Status s_live[LIVE_COUNT];

static void prv_fill(Status *status, int tile, int slot, int outcome, const char *text) {
  status->tile = tile;
  status->slot = slot;
  status->outcome = outcome;
  strncpy(status->text, text, sizeof(status->text) - 1);
}

static bool prv_is_for(const Status *status, int tile, int slot) {
  return status->outcome && status->tile == tile && (slot == SLOT_ANY || status->slot == slot);
}

Status *status_result(int tile, int slot) {
  for (Status *status = s_results; status < s_results + RESULT_COUNT; status++) {
    if (prv_is_for(status, tile, slot)) return status;
  }
  return NULL;
}

void status_set_result(int tile, int slot, int outcome, int flags, const char *text,
                       bool is_on_screen) {
  Status *status = status_result(tile, slot);
  for (int i = 0; !status && i < RESULT_COUNT; i++) {
    if (!s_results[i].outcome) status = &s_results[i];
  }
  if (!status) status = &s_results[s_next_to_replace++ % RESULT_COUNT];
  prv_fill(status, tile, slot, outcome, text);
  const bool follows = flags & RESULT_FLAG_FOLLOW;
  const Status *live = status_live(tile, slot);
  status->flags = flags;
  status->is_unseen = follows || outcome == OUTCOME_FAILED;
  // A button that has no live value gets one only when its device changes.
  status->before = live ? live->outcome : follows && is_on_screen ? OUTCOME_NONE : OUTCOME_STALE;
}

void status_forget_seen_results(void) {
  for (Status *status = s_results; status < s_results + RESULT_COUNT; status++) {
    if (!status->is_unseen) status->outcome = OUTCOME_NONE;
  }
}

void status_clear_results(void) {
  memset(s_results, 0, sizeof(s_results));
}

// One screen has live values at a time, and no two of its rows share a place.
static Status *prv_live_place(int tile, int slot) {
  return &s_live[(slot == SLOT_TITLE ? tile : slot) % LIVE_COUNT];
}

static bool prv_is_state(int outcome) {
  return outcome == OUTCOME_GOOD || outcome == OUTCOME_BAD;
}

// Only a change of state says what became of a command that was sent.
static void prv_settle(Status *sent, int outcome) {
  // The phone still follows it, and knows which change it waits for.
  if (sent->flags & RESULT_FLAG_PROVISIONAL) return;
  if (!(sent->flags & RESULT_FLAG_FOLLOW)) sent->text[0] = '\0';
  if (!prv_is_state(outcome)) return;
  if (sent->before == OUTCOME_STALE) sent->before = outcome;
  if (sent->before == outcome) return;
  sent->outcome = (sent->flags & RESULT_FLAG_FOLLOW) && !sent->is_unseen ? outcome : OUTCOME_NONE;
  sent->text[0] = '\0';
}

void status_set_live(int tile, int slot, int outcome, const char *text) {
  prv_fill(prv_live_place(tile, slot), tile, slot, outcome, text);
  Status *result = status_result(tile, slot);
  if (!result || result->outcome == OUTCOME_FAILED || result->outcome == OUTCOME_PENDING) return;
  if (result->outcome == OUTCOME_SENT) {
    prv_settle(result, outcome);
    return;
  }
  result->text[0] = '\0';
  if (prv_is_state(result->outcome) && result->outcome != outcome) result->outcome = OUTCOME_NONE;
}

const Status *status_live(int tile, int slot) {
  const Status *status = prv_live_place(tile, slot);
  return prv_is_for(status, tile, slot) ? status : NULL;
}

void status_clear_live(void) {
  memset(s_live, 0, sizeof(s_live));
}
