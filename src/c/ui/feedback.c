#include "feedback.h"

#include "../link/phone.h"
#include "../link/view.h"
#include "../store/glance.h"
#include "../store/status.h"
#include "../store/tiles.h"
#include "banner.h"
#include "exit_prompt.h"
#include "motion.h"
#include "notice.h"
#include "scene/buttons.h"
#include "screen.h"

// Milliseconds on, off, on: a tap for done, a pulse for good, two for bad, a long one for failure,
// three taps for sent.
static const uint32_t VIBRATIONS[] = {120, 70, 110, 70, 450, 40, 160, 40, 160, 40};
static const struct {
  uint8_t start, length;
} PATTERNS[] = {{5, 1}, {0, 1}, {1, 3}, {4, 1}, {5, 5}};

// A new mark drops into place from this high, and a failure's shakes as often as that has pixels.
#define MARK_DROP IF_LARGE_ELSE(8, 6)

#ifdef HAS_MOTION
static struct {
  int32_t tile;
  uint8_t slot;
} s_newest;
#endif

static void prv_vibrate(int outcome) {
  if (outcome < OUTCOME_OK || outcome > OUTCOME_SENT || quiet_time_is_active()) return;
  vibes_cancel();
  vibes_enqueue_custom_pattern((VibePattern){VIBRATIONS + PATTERNS[outcome - OUTCOME_OK].start,
                                             PATTERNS[outcome - OUTCOME_OK].length});
}

void feedback_show(const Press *press, int outcome, int flags, const char *text) {
  if (!press) {
    banner_say(text, outcome);
    if (outcome == OUTCOME_PENDING) banner_keep();
    return;
  }
  const bool is_on_screen = press->tile == screen_tile();
  const bool is_button = press->event == EVENT_BUTTON;
  const int slot = is_button ? (int)press->control : SLOT_TITLE;
  const bool is_sent = outcome == OUTCOME_SENT;
  const bool ends_as_sent = is_sent && !(flags & RESULT_FLAG_PROVISIONAL);
  const bool is_news = ends_as_sent || outcome != press->shown_outcome;
  // A scene follows its device anyway, and has a text only for a command that was not confirmed.
  if (ends_as_sent && !is_button && *text) flags |= RESULT_FLAG_FOLLOW;
  const bool follows = flags & RESULT_FLAG_FOLLOW;

  const bool is_near = tiles_index_of(press->tile) >= 0;
  const bool is_shown = is_on_screen || (is_near && press->event == EVENT_ROW);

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
             (is_shown && (is_news || status_result(press->tile, slot)))) {
    status_set_result(press->tile, slot, outcome, flags, text, is_shown);
    if (follows && is_on_screen) view_follow();
    // Its row is out of sight, perhaps in a folder that the user will not open again.
    if (!is_on_screen && !is_near && outcome == OUTCOME_FAILED) banner_say(text, outcome);
#ifdef HAS_MOTION
    if (is_shown && is_news && outcome != OUTCOME_PENDING && !motion_current()) {
      s_newest.tile = press->tile;
      s_newest.slot = slot;
      motion_start(MotionResult, MARK_DROP);
    }
#endif
  }
  if (!press->outdated) glance_note(press->tile, slot, outcome, text);
  if (is_news && (!is_sent || ends_as_sent) && !(flags & RESULT_FLAG_QUIET)) prv_vibrate(outcome);

  const Press *other = presses_oldest();
  const bool is_last = !other || other == press;
  if ((flags & RESULT_FLAG_EXIT) && is_on_screen && is_last) screen_exit_soon();
  if (is_news && outcome != OUTCOME_PENDING) screen_end_pause();
  screen_sync(true);
}

// A press that has no state to show yet hides the result of any before it.
int feedback_take_outcome(int id, int slot) {
  Status *result = status_result(id, slot);
  if (result) result->is_unseen = false;
  const Press *press = presses_find(id, slot);
  if (press && !press->shown_outcome) return OUTCOME_PENDING;
  if (press && press->shown_outcome == OUTCOME_SENT) return OUTCOME_SENT;
  return result && result->outcome != OUTCOME_PENDING ? result->outcome : OUTCOME_NONE;
}

void feedback_draw_icon(const Tile *tile, int id, int slot, int outcome, GPoint centre,
                        GColor ink) {
#ifdef HAS_MOTION
  const int left = id == s_newest.tile && slot == s_newest.slot ? motion_left(MotionResult) : 0;
  if (outcome == OUTCOME_FAILED) {
    centre.x += (left % 2 ? left : -left) / 2;
  } else {
    centre.y -= left;
  }
#endif
  const Status *status = outcome ? status_result(id, slot) : status_live(id, slot);
  if (outcome == OUTCOME_PENDING) {
    notice_draw_spinner(centre, THEME_ICON_SIZE - 2, ink);
  } else if (status && STATUS_ICON(status) >= 0 && outcome <= OUTCOME_BAD) {
    icon_draw(STATUS_ICON(status), centre, THEME_ICON_SIZE, ink);
  } else if (outcome) {
    icon_draw_mark(outcome, centre, THEME_ICON_SIZE, ink);
  } else {
    icon_draw_for(tile, id, slot, centre, ink);
  }
}
