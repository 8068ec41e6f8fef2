// The time and a title at the top of a list or a tile, on the screens that have room for them.
#pragma once

#include "theme.h"

#if STATUS_BAR_HEIGHT
void status_bar_read_clock(void);

// Within the leftmost `width`. A round screen has the time on top, and the title at `title_y`.
void status_bar_draw(const char *title, int title_y, int width, GColor ink);
#else
#define status_bar_draw(title, title_y, width, ink) ((void)0)
#endif
