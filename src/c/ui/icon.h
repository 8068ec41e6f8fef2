// Draws icons straight from the app's resource, in any colour.
#pragma once

#include "../store/tiles.h"
#include "draw.h"
#include "icon_table.h"

// In the largest compiled size that is no more than `size`. An unknown icon is the default one.
void icon_draw(int icon, GPoint centre, int size, GColor ink);

// The mark of an outcome from OUTCOME_OK to OUTCOME_STALE.
void icon_draw_mark(int outcome, GPoint centre, int size, GColor ink);

// The icon that the document gives this slot of a tile.
void icon_draw_for(const Tile *tile, int id, int slot, GPoint centre, GColor ink);
