#include "notes.h"

#include "tiles.h"

#define RESULT_COUNT IF_APLITE_ELSE(TILE_BUTTONS, 12)
#define LIVE_COUNT (2 * MENU_REACH + 1)

static Note s_results[RESULT_COUNT];
static uint8_t s_next_to_replace;
static Note s_live[LIVE_COUNT];

static void prv_fill(Note *note, int tile, int slot, int outcome, const char *text) {
  note->tile = tile;
  note->slot = slot;
  note->outcome = outcome;
  strncpy(note->text, text, sizeof(note->text) - 1);
}

static bool prv_is_for(const Note *note, int tile, int slot) {
  return note->outcome && note->tile == tile && (slot == SLOT_ANY || note->slot == slot);
}

Note *notes_result(int tile, int slot) {
  for (Note *note = s_results; note < s_results + RESULT_COUNT; note++) {
    if (prv_is_for(note, tile, slot)) return note;
  }
  return NULL;
}

void notes_set_result(int tile, int slot, int outcome, int flags, const char *text,
                      bool is_on_screen) {
  Note *note = notes_result(tile, slot);
  for (int i = 0; !note && i < RESULT_COUNT; i++) {
    if (!s_results[i].outcome) note = &s_results[i];
  }
  if (!note) note = &s_results[s_next_to_replace++ % RESULT_COUNT];
  prv_fill(note, tile, slot, outcome, text);
  const bool follows = flags & RESULT_FLAG_FOLLOW;
  const Note *live = notes_live(tile, slot);
  note->flags = flags;
  note->is_missed = follows || outcome == OUTCOME_FAILED;
  // A button that has no live value gets one only when its device changes.
  note->before = live ? live->outcome : follows && is_on_screen ? OUTCOME_NONE : OUTCOME_STALE;
}

void notes_forget_seen_results(void) {
  for (Note *note = s_results; note < s_results + RESULT_COUNT; note++) {
    if (!note->is_missed) note->outcome = OUTCOME_NONE;
  }
}

void notes_clear_results(void) {
  memset(s_results, 0, sizeof(s_results));
}

// One screen has live values at a time, and no two of its rows share a place.
static Note *prv_live_place(int tile, int slot) {
  return &s_live[(slot == SLOT_TITLE ? tile : slot) % LIVE_COUNT];
}

static bool prv_is_state(int outcome) {
  return outcome == OUTCOME_GOOD || outcome == OUTCOME_BAD;
}

// Only a change of state says what became of a command that was sent.
static void prv_settle(Note *sent, int outcome) {
  if (!(sent->flags & (RESULT_FLAG_FOLLOW | RESULT_FLAG_PROVISIONAL))) sent->text[0] = '\0';
  if (!prv_is_state(outcome)) return;
  if (sent->before == OUTCOME_STALE) sent->before = outcome;
  if (sent->before == outcome) return;
  sent->outcome = (sent->flags & RESULT_FLAG_FOLLOW) && !sent->is_missed ? outcome : OUTCOME_NONE;
  sent->text[0] = '\0';
}

void notes_set_live(int tile, int slot, int outcome, const char *text) {
  prv_fill(prv_live_place(tile, slot), tile, slot, outcome, text);
  Note *result = notes_result(tile, slot);
  if (!result || result->outcome == OUTCOME_FAILED || result->outcome == OUTCOME_PENDING) return;
  if (result->outcome == OUTCOME_SENT) {
    prv_settle(result, outcome);
    return;
  }
  result->text[0] = '\0';
  if (prv_is_state(result->outcome) && result->outcome != outcome) result->outcome = OUTCOME_NONE;
}

const Note *notes_live(int tile, int slot) {
  const Note *note = prv_live_place(tile, slot);
  return prv_is_for(note, tile, slot) ? note : NULL;
}

void notes_clear_live(void) {
  memset(s_live, 0, sizeof(s_live));
}
