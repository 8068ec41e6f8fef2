// One row of the menu: the tile's icon on its colour, its title, and a value or a missed result.
#pragma once

#include "theme.h"

#define MENU_ROW_HEIGHT IF_LARGE_ELSE(57, PBL_IF_ROUND_ELSE(46, 42))

void menu_row_draw(int index, int y, bool is_selected);
