#include "status_bar.h"

#include "text.h"

#if STATUS_BAR_HEIGHT

#define TIME_SIZE 12

static char s_time[TIME_SIZE];

void status_bar_read_clock(void) {
  clock_copy_time_string(s_time, sizeof(s_time));
  // Without AM or PM, which the wearer knows, and which would take room from the title.
  for (char *at = s_time + 1; *at; at++) {
    if (*at == ' ') *at = '\0';
  }
}

void status_bar_draw(const char *title, int title_y, int width, GColor ink) {
  const char *time = s_time;
#ifdef PBL_ROUND
  text_draw(time, FONT_MEDIUM, draw_rect(0, 4, PBL_DISPLAY_WIDTH, STATUS_BAR_HEIGHT),
            GTextAlignmentCenter, ink, false);
  const int side = theme_hidden_at(title_y + STATUS_BAR_HEIGHT / 2) + THEME_GAP;
  const int inset = GREATER(side, PBL_DISPLAY_WIDTH - width);
  text_draw(title, FONT_MEDIUM_BOLD,
            draw_rect(inset, title_y, PBL_DISPLAY_WIDTH - 2 * inset, STATUS_BAR_HEIGHT),
            GTextAlignmentCenter, ink, false);
#else
  GRect box = draw_rect(THEME_GAP, title_y, width - 2 * THEME_GAP, STATUS_BAR_HEIGHT);
  text_draw(time, FONT_MEDIUM, box, *title ? GTextAlignmentRight : GTextAlignmentCenter, ink,
            false);
  box.size.w -= text_measure(time, FONT_MEDIUM, box.size).w + THEME_GAP;
  text_draw(title, FONT_MEDIUM_BOLD, box, GTextAlignmentLeft, ink, false);
#endif
}

#endif
