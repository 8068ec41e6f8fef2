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

// A label takes the smaller font where the larger needs more than one line.
#define THEME_FONT_LABEL IF_LARGE_ELSE(FONT_TITLE_BOLD, FONT_LARGE_BOLD)
#define THEME_FONT_LONG_LABEL IF_LARGE_ELSE(FONT_LARGE_BOLD, FONT_MEDIUM_BOLD)
#define THEME_FONT_DETAIL IF_LARGE_ELSE(FONT_LARGE, FONT_MEDIUM)
#define THEME_FONT_LONG_DETAIL IF_LARGE_ELSE(FONT_MEDIUM, FONT_SMALL)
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
