// Sizes and colours for this platform's screen.
#pragma once

#include "../base.h"
#include "font_table.h"
#include "layout_table.h"

#if PBL_DISPLAY_WIDTH >= 200
#define IF_LARGE_ELSE(large, small) (large)
#else
#define IF_LARGE_ELSE(large, small) (small)
#endif

// One of four small numbers, for the user's content size. A large screen's default is `large`.
#define BY_SIZE(small, medium, large, extra_large)                                   \
  (int)(((small) | (medium) << 8 | (large) << 16 | (uint32_t)(extra_large) << 24) >> \
            8 * theme_size() &                                                       \
        0xff)

#ifdef PBL_PLATFORM_APLITE
#define theme_size() 1
#else
int theme_size(void);
#endif

// Holds a label and its detail.
#define theme_row_height() GREATER(MENU_ROW_HEIGHT, BY_SIZE(32, 42, 52, 52))

// A label takes the smaller font where the larger needs more than one line.
#define THEME_FONT_LABEL \
  BY_SIZE(FONT_MEDIUM_BOLD, FONT_LARGE_BOLD, FONT_TITLE_BOLD, FONT_TITLE_BOLD)
#define THEME_FONT_LONG_LABEL \
  BY_SIZE(FONT_MEDIUM_BOLD, FONT_MEDIUM_BOLD, FONT_LARGE_BOLD, FONT_TITLE_BOLD)
#define THEME_FONT_DETAIL BY_SIZE(FONT_SMALL, FONT_MEDIUM, FONT_LARGE, FONT_LARGE_BOLD)
#define THEME_FONT_LONG_DETAIL BY_SIZE(FONT_SMALL, FONT_SMALL, FONT_MEDIUM, FONT_LARGE)
#define THEME_FONT_BANNER IF_LARGE_ELSE(FONT_MEDIUM_BOLD, FONT_SMALL_BOLD)

#define THEME_GOOD GColorIslamicGreen
#define THEME_BAD GColorRed
#define THEME_FAILED GColorChromeYellow
#define THEME_SENT GColorBlack

// Black or white, whichever reads better on `background`. The phone's inkOn() agrees.
GColor theme_ink_on(GColor background);

// A tile's colour as this screen can show it under text.
GColor theme_paper(GColor color);

// How much of each end of the line at `y` a round screen hides.
int theme_hidden_at(int y);
