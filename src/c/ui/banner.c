#include "banner.h"

#include "../link/phone.h"
#include "../link/view.h"
#include "icon.h"
#include "text.h"

#define MESSAGE_MS 4000
#define KEPT_MS (10 * 60 * 1000)
#define PADDING 3
#define MARK_WIDTH 20

// Room left for the curve of a round screen.
#define SIDE PBL_IF_ROUND_ELSE(PBL_DISPLAY_WIDTH / 5, PADDING)
#define CHIN PBL_IF_ROUND_ELSE(PBL_DISPLAY_HEIGHT / 14, 0)
#define TEXT_WIDTH (PBL_DISPLAY_WIDTH - 2 * SIDE)

static struct {
  void (*redraw)(void);
  AppTimer *timer;
  uint8_t outcome;
  char message[LIMIT_STATUS];
} s_banner;
ADDRESS_OF(s_banner)
#define s_banner (*s_banner_at())

void banner_init(void (*redraw)(void)) {
  s_banner.redraw = redraw;
}

static void prv_time_is_up(void *context) {
  s_banner.timer = NULL;
  s_banner.redraw();
}

void banner_say(const char *text, int outcome) {
  strncpy(s_banner.message, text, sizeof(s_banner.message) - 1);
  s_banner.outcome = outcome;
  base_timer_start(&s_banner.timer, MESSAGE_MS, prv_time_is_up);
}

void banner_keep(void) {
  base_timer_start(&s_banner.timer, KEPT_MS, prv_time_is_up);
}

void banner_dismiss(void) {
  base_timer_stop(&s_banner.timer);
}

static const char *prv_text(void) {
  if (s_banner.timer) return s_banner.message;
  // Without tiles, the whole screen says it.
  if (!g_path->total) return "";
  if (g_phone.state == PhoneAbsent) return "No phone";
  if (g_phone.is_silent && view_is_live()) return "Phone not answering";
  return g_phone.state == PhoneReady && !g_phone.document
             ? "Phone lost the tiles. Paste them in settings."
             : "";
}

// Colour alone would not tell these from good news on every watch.
static int prv_mark_width(void) {
  return s_banner.timer && s_banner.outcome >= OUTCOME_FAILED ? MARK_WIDTH : 0;
}

static GSize prv_text_size(void) {
  return text_measure(prv_text(), THEME_FONT_BANNER,
                      GSize(TEXT_WIDTH - prv_mark_width(), PBL_DISPLAY_HEIGHT / 3));
}

int banner_height(void) {
  return *prv_text() ? prv_text_size().h + 2 * PADDING + CHIN : 0;
}

void banner_draw(int top) {
  const int height = PBL_DISPLAY_HEIGHT - top;
  if (!height) return;
  const int outcome = s_banner.timer ? s_banner.outcome : OUTCOME_FAILED;
  const GColor paper = outcome == OUTCOME_FAILED ? theme_paper(THEME_FAILED)
                       : outcome == OUTCOME_SENT ? THEME_SENT
                                                 : GColorWhite;
  const GColor ink = theme_ink_on(paper);
  const int mark = prv_mark_width();
  draw_fill(draw_rect(0, top, PBL_DISPLAY_WIDTH, height), paper);
  draw_fill(draw_rect(0, top, PBL_DISPLAY_WIDTH, 1), ink);
  text_draw(prv_text(), THEME_FONT_BANNER,
            draw_rect(SIDE + mark, top + 1, TEXT_WIDTH - mark, height - CHIN), GTextAlignmentCenter,
            ink, false);
  if (!mark) return;
  const int x = (PBL_DISPLAY_WIDTH - prv_text_size().w) / 2 - 2;
  icon_draw_mark(outcome, GPoint(x, top + 1 + (height - CHIN) / 2), 0, ink);
}
