#include "glance.h"

#ifndef PBL_PLATFORM_APLITE

#define TEMPLATE \
  "%s, {time_since(%ld)|format(>=1d:'%%ad ago',>=1H:'%%aH ago',>=1M:'%%aM ago','just now')}"

// For a result without a text, from OUTCOME_OK on.
static const char *const WORDS[] = {"Done", "Good", "Bad", "Failed", "Sent"};

static struct {
  uint16_t tile;
  uint8_t slot;
  bool has_news;
  time_t time;
  char text[LIMIT_STATUS];
} s_glance;

void glance_follow(const Shortcuts *shortcuts) {
  s_glance.tile = shortcuts->glance_tile;
  s_glance.slot = shortcuts->glance_slot;
}

void glance_note(int tile, int slot, int outcome, const char *text) {
  if (tile != s_glance.tile || (slot != s_glance.slot && s_glance.slot != JOB_ANY)) return;
  if (outcome < OUTCOME_OK || outcome > OUTCOME_SENT || (slot == SLOT_TITLE && !*text)) return;
  strncpy(s_glance.text, *text ? text : WORDS[outcome - OUTCOME_OK], sizeof(s_glance.text) - 1);
  uint16_t ms;
  time_ms(&s_glance.time, &ms);
  s_glance.has_news = true;
}

void glance_clear(void) {
  s_glance.text[0] = '\0';
  s_glance.has_news = true;
}

static void prv_add_slice(AppGlanceReloadSession *session, size_t limit, void *context) {
  if (!limit || !*s_glance.text) return;
  // A brace would start a template of its own.
  char escaped[2 * LIMIT_STATUS] = {0}, *to = escaped;
  for (const char *from = s_glance.text; *from; *to++ = *from++) {
    if (*from == '{' || *from == '}' || *from == '\\') *to++ = '\\';
  }
  char line[sizeof(escaped) + sizeof(TEMPLATE) + 10];
  snprintf(line, sizeof(line), TEMPLATE, escaped, (long)s_glance.time);
  app_glance_add_slice(session, (AppGlanceSlice){.layout.subtitle_template_string = line});
}

void glance_publish(void) {
  if (s_glance.has_news) app_glance_reload(prv_add_slice, NULL);
}

#endif
