// One row of a list: the tile's icon on its colour, its title, and a value or a result.
#pragma once

#include "../theme.h"

// Goes under the selected row.
void row_draw_highlight(int index, int y);

void row_draw(int index, int y, bool is_selected);
