#include "status.h"

#include "custom_icons.h"
#include "tiles.h"

#define RESULT_COUNT IF_APLITE_ELSE(TILE_BUTTONS, 12)
#define LIVE_COUNT IF_APLITE_ELSE(LIMIT_FEW_VALUES, LIMIT_MANY_VALUES)

static struct {
  // Only while there are some, since a scene needs the memory.
  Status *live;
  uint8_t next_to_replace;
  Status results[RESULT_COUNT];
} s_statuses;
ADDRESS_OF(s_statuses)
#define s_statuses (*s_statuses_at())

static void prv_fill(Status *status, int tile, int slot, int outcome, int flags, const char *text) {
  status->flags = flags;
  status->tile = tile;
  status->slot = slot;
  status->outcome = outcome;
  strncpy(status->text, text, sizeof(status->text) - 1);
}

static Status *prv_find(int tile, int slot, Status *status, int count) {
  for (; count--; status++) {
    const bool is_slot = slot == SLOT_ANY || status->slot == slot;
    if (status->outcome && status->tile == tile && is_slot) return status;
  }
  return NULL;
}

Status *status_result(int tile, int slot) {
  return prv_find(tile, slot, s_statuses.results, RESULT_COUNT);
}

void status_set_result(int tile, int slot, int outcome, int flags, const char *text,
                       bool is_on_screen) {
  Status *status = status_result(tile, slot);
  for (int i = 0; !status && i < RESULT_COUNT; i++) {
    if (!s_statuses.results[i].outcome) status = &s_statuses.results[i];
  }
  if (!status) status = &s_statuses.results[s_statuses.next_to_replace++ % RESULT_COUNT];
  prv_fill(status, tile, slot, outcome, flags, text);
  const bool follows = flags & RESULT_FLAG_FOLLOW;
  const Status *live = status_live(tile, slot);
  status->is_unseen = follows || outcome == OUTCOME_FAILED;
  // A button that has no live value gets one only when its device changes.
  status->before = live ? live->outcome : follows && is_on_screen ? OUTCOME_NONE : OUTCOME_STALE;
}

void status_forget_seen_results(void) {
  for (Status *status = s_statuses.results; status < s_statuses.results + RESULT_COUNT; status++) {
    if (!status->is_unseen) status->outcome = OUTCOME_NONE;
  }
}

void status_clear_results(void) {
  memset(s_statuses.results, 0, sizeof(s_statuses.results));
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

void status_set_live(int place, int tile, int slot, int outcome, int flags, const char *text) {
  if (!s_statuses.live) {
    s_statuses.live = custom_icons_allocate(LIVE_COUNT * sizeof(Status));
    if (!s_statuses.live) return;
    memset(s_statuses.live, 0, LIVE_COUNT * sizeof(Status));
  }
  prv_fill(&s_statuses.live[place % LIVE_COUNT], tile, slot, outcome, flags, text);
  Status *result = status_result(tile, slot);
  if (!result || result->outcome == OUTCOME_PENDING) return;
  if (result->outcome == OUTCOME_FAILED) {
    // A row has one line for both, and the failure has had its turn.
    if (slot == SLOT_TITLE && !result->is_unseen) result->outcome = OUTCOME_NONE;
    return;
  }
  if (result->outcome == OUTCOME_SENT) {
    prv_settle(result, outcome);
    return;
  }
  result->text[0] = '\0';
  result->flags = flags;
  if (prv_is_state(result->outcome) && result->outcome != outcome) result->outcome = OUTCOME_NONE;
}

const Status *status_live(int tile, int slot) {
  return prv_find(tile, slot, s_statuses.live, s_statuses.live ? LIVE_COUNT : 0);
}

void status_clear_live(void) {
  free(s_statuses.live);
  s_statuses.live = NULL;
}
