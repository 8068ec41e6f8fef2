#include "dictation.h"

#ifdef PBL_MICROPHONE

#include "../../link/link.h"
#include "../banner.h"
#include "../screen.h"

static DictationSession *s_session;
static uint32_t s_control;
static char s_text[LIMIT_DICTATION];

// The firmware has already shown its own reason for any failure.
static void prv_finished(DictationSession *session, DictationSessionStatus status, char *text,
                         void *context) {
  if (status != DictationSessionStatusSuccess || !*text) return;
  if (strlen(text) < sizeof(s_text)) {
    strncpy(s_text, text, sizeof(s_text) - 1);
    presses_add(screen_tile(), EVENT_TEXT, s_control, 0, s_text);
    link_pump();
  } else {
    banner_say("Too long to send", OUTCOME_FAILED);
  }
  screen_sync(true);
}

void dictation_start(uint32_t control) {
  // There is room for one text, so the last must have had its answer.
  if (presses_has_event(EVENT_TEXT)) {
    banner_say("Still sending", OUTCOME_FAILED);
    return;
  }
  // The button's release goes to the dictation window.
  input_cancel();
  s_control = control;
  if (!s_session) s_session = dictation_session_create(0, prv_finished, NULL);
  if (!s_session || dictation_session_start(s_session) != DictationSessionStatusSuccess) {
    banner_say("No dictation", OUTCOME_FAILED);
  }
}

void dictation_close(void) {
  if (s_session) dictation_session_destroy(s_session);
  s_session = NULL;
}

#endif
