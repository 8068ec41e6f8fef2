#include "notice.h"

#include "../link/phone.h"
#include "screen.h"
#include "text.h"

#define PICTURE_SIZE 48
#define SIDE PBL_IF_ROUND_ELSE(PBL_DISPLAY_WIDTH / 8, THEME_GAP)
#define TEXT_WIDTH (PBL_DISPLAY_WIDTH - 2 * SIDE)

void notice_draw_spinner(GPoint centre, int size, GColor ink) {
  draw_arc(draw_square(centre, size), ink, size / 6, base_now() / 3 % 360, 270);
  screen_animate();
}

void notice_draw(int icon, const char *title, const char *detail, GColor color, int height) {
  const GColor ink = theme_ink_on(color);
  const GSize room = GSize(TEXT_WIDTH, height / 3);
  const int title_height = text_measure(title, THEME_FONT_LABEL, room).h;
  const int detail_height = text_measure(detail, THEME_FONT_DETAIL, room).h;
  int y = (height - PICTURE_SIZE - THEME_GAP - title_height - detail_height) / 2;
  draw_fill(draw_rect(0, 0, PBL_DISPLAY_WIDTH, height), theme_paper(color));

  const GPoint centre = GPoint(PBL_DISPLAY_WIDTH / 2, y + PICTURE_SIZE / 2);
  if (icon == NOTICE_BUSY) {
    notice_draw_spinner(centre, PICTURE_SIZE * 3 / 4, ink);
  } else {
    icon_draw(icon, centre, PICTURE_SIZE, ink);
  }
  y += PICTURE_SIZE + THEME_GAP;
  text_draw(title, THEME_FONT_LABEL, draw_rect(SIDE, y, TEXT_WIDTH, title_height),
            GTextAlignmentCenter, ink, true);
  text_draw(detail, THEME_FONT_DETAIL, draw_rect(SIDE, y + title_height, TEXT_WIDTH, detail_height),
            GTextAlignmentCenter, ink, true);
}

void notice_draw_question(const char *question, GColor color, int height) {
  notice_draw(ICON_ALERT, question, "Select to confirm\nBack to cancel", color, height);
}

void notice_draw_waiting(GColor color, int height) {
  if (g_phone.state == PhoneAbsent) {
    notice_draw(ICON_NO_PHONE, "No phone", "Check Bluetooth and the Pebble app", color, height);
  } else if (g_phone.is_silent) {
    notice_draw(ICON_NO_PHONE, "No answer", "", color, height);
  } else if (g_phone.state == PhoneReady && !g_phone.document) {
    notice_draw(ICON_SETTINGS, "Not on phone", "", color, height);
  } else {
    notice_draw(NOTICE_BUSY, "Loading", "", color, height);
  }
}
