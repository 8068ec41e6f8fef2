// Reads the compiled icons, which tools/derive/icon-packing.ts packs. Aplite has them unpacked.
#pragma once

#include "../base.h"
#include "icon_table.h"

// Rasters are numbered by icon and then by size: on aplite by their bytes, elsewhere one by one.
#define RASTERS_PER_ICON IF_APLITE_ELSE(ICON_STRIDE, (int)sizeof((uint8_t[])ICON_SIZES))
#define RASTER_STEP(side) IF_APLITE_ELSE((side) * (side) / 8, 1)

// `bits` takes `side` rows of `side` bits.
void rasters_read(int raster, int side, uint8_t *bits);
