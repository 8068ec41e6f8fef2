// One row of the menu: the tile's icon on its colour, its title, and a value or a missed result.
#pragma once

#include "theme.h"

void menu_row_draw(int index, int y, bool is_selected);
