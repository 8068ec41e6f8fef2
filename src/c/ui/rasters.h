// Unpacks the compiled icons, which tools/derive/icon-packing.ts packs. Aplite has them unpacked.
#pragma once

#include "../base.h"

// Rasters are numbered by icon and then by size. `bits` takes `side` rows of `side` bits.
void rasters_read(int raster, int side, uint8_t *bits);
