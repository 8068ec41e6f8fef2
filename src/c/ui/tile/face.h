// Draws the open tile's buttons: labels on the tile's colour, icons on a bar beside the real
// buttons.
#pragma once

#include "../../store/tiles.h"

#define SLOT_NONE (-2)

// The result of the button in slot `last_pressed` colours the whole face.
void face_draw(int layer, int last_pressed, int height);

bool face_has_second_layer(const Tile *tile);

#ifdef PBL_TOUCH
int face_row_at(int y, int height);
#endif
