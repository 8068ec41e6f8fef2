#include "feedback.h"

#include "../link/phone.h"
#include "../link/view.h"
#include "../store/status.h"
#include "../store/tiles.h"
#include "banner.h"
#include "exit_prompt.h"
#include "scene/buttons.h"
#include "screen.h"

// Milliseconds on, off, on: a tap for done, a pulse for good, two for bad, a long one for failure,
// three taps for sent.
static const uint32_t VIBRATIONS[] = {120, 70, 110, 70, 450, 40, 160, 40, 160, 40};
static const struct {
  uint8_t start, length;
} PATTERNS[] = {{5, 1}, {0, 1}, {1, 3}, {4, 1}, {5, 5}};

static void prv_vibrate(int outcome) {
  if (outcome < OUTCOME_OK || outcome > OUTCOME_SENT || quiet_time_is_active()) return;
  vibes_cancel();
  vibes_enqueue_custom_pattern((VibePattern){VIBRATIONS + PATTERNS[outcome - OUTCOME_OK].start,
                                             PATTERNS[outcome - OUTCOME_OK].length});
}

void feedback_show(const Press *press, int outcome, int flags, const char *text) {
  const bool is_on_screen = press->tile == screen_tile();
  const bool is_button = press->event == EVENT_BUTTON;
  const int slot = is_button ? (int)press->control : SLOT_TITLE;
  const bool is_sent = outcome == OUTCOME_SENT;
  const bool ends_as_sent = is_sent && !(flags & RESULT_FLAG_PROVISIONAL);
  const bool is_news = ends_as_sent || outcome != press->shown_outcome;
  // A scene follows its device anyway, and has a text only for a command that was not confirmed.
  if (ends_as_sent && !is_button && *text) flags |= RESULT_FLAG_FOLLOW;
  const bool follows = flags & RESULT_FLAG_FOLLOW;

  if (press->outdated || (g_phone.document && g_phone.document != tiles_run()->document)) {
    // Its button is gone, and another may be in its place.
    if (is_news && outcome != OUTCOME_PENDING) {
      banner_say(*text ? text : is_sent ? "Sent" : "Done", outcome);
    }
  } else if ((is_on_screen && !is_button) ||
             (exit_prompt_is_shown() && (flags & RESULT_FLAG_UNSENT))) {
    if (*text) banner_say(text, outcome);
    if (flags & RESULT_FLAG_REPLAY) buttons_replay(press->value);
  } else if (outcome == OUTCOME_FAILED || follows ||
             (is_on_screen && (is_news || status_result(press->tile, slot)))) {
    status_set_result(press->tile, slot, outcome, flags, text, is_on_screen);
    if (follows && is_on_screen) view_follow();
  }
  if (is_news && (!is_sent || ends_as_sent) && !(flags & RESULT_FLAG_QUIET)) prv_vibrate(outcome);

  const Press *other = presses_oldest();
  const bool is_last = !other || other == press;
  if ((flags & RESULT_FLAG_EXIT) && is_on_screen && is_last) screen_exit_soon();
  screen_refresh();
}
