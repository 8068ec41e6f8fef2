// Draws the open list around its selection, and knows where its rows are.
#pragma once

#include "../theme.h"

// The rows are drawn this many pixels further on than the selection has them, while a finger drags.
extern int16_t g_list_drag;

void list_draw(int height);

// How far the list has scrolled on the screen: a row's height for each row.
int list_position(void);

#ifdef PBL_TOUCH
// -1 where there is none.
int list_row_at(int y);
#endif
