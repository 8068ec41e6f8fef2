// Where the user is: the selection in the list that is open, and in each list that leads to it.
#pragma once

#include "../base.h"

// Tiles have ids from 1. The menu is the folder without one.
#define NO_TILE 0

typedef struct PACKED {
  int32_t tile;  // the selected or open one; NO_TILE while the watch does not hold it
  uint8_t index;
  uint8_t total;
} Level;

// The open list's first, then its folder's, and so on out to the menu. The rest are zeros.
typedef Level Path[LIMIT_LEVELS + 1];

__attribute__((const)) Path *g_path_at(void);
#define g_path (*g_path_at())

#define PATH_FOLDER (g_path[1].tile)

// Goes into the selected tile, a folder of `total` rows, unless that would be too deep.
void path_enter(int total);
void path_leave(void);
