// Scrolls the selected row's title where it would be cut. It goes by once, and rests on its end.
#pragma once

#include "../motion.h"
#include "../text.h"

#ifdef HAS_MOTION
// Draws a title that is too long for `row`. False for any other.
bool title_scroll(const char *title, const TextRow *row, GColor ink, GColor paper);
#else
#define title_scroll(title, row, ink, paper) false
#endif
