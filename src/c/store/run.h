// The layout of a run: neighbouring tiles of one list, as the phone sends and the watch stores
// them. After the tiles come two strings, the list's title and why it is empty. The home run, which
// is the menu's around the default tile, ends with its shortcuts.
#pragma once

#include "path.h"

#define SLOT_TITLE TILE_BUTTONS
// A row with an action keeps the question that it asks first where a tile has its first label.
#define SLOT_QUESTION 0

typedef struct PACKED {
  int32_t folder;
  uint16_t before;    // the id of the list's first tile, less one
  uint32_t document;  // 0 until there is one
  uint8_t total;
  uint8_t default_index;
  uint8_t flags;   // RUN_FLAG_*
  uint8_t centre;  // the tile that the run was asked for
  uint8_t first;
  uint8_t count;
} TileRun;

// Slots are the six buttons (up, held up, middle, and so on), then the title.
typedef struct PACKED {
  uint8_t size;
  GColor color;
  GColor highlight;
  uint8_t flags;  // TILE_FLAG_*
  union PACKED {
    uint8_t confirm;  // a bit for each button that asks first
    uint8_t rows;     // in a folder, where that is known
  } has;
  union PACKED {
    uint8_t icons[TILE_SLOTS];
    int32_t id;  // with TILE_FLAG_MOVES, in place of the buttons' icons
  } as;
  char texts[];  // TILE_SLOTS strings
} Tile;

// What a Quick Launch does.
typedef struct PACKED {
  uint8_t length;  // of the run; 0 after the last job
  uint8_t button;  // that launches it, or JOB_ANY
  uint8_t press;   // a button's slot or a scene's KEY_*; JOB_ANY to press nothing
  Level path[JOB_LEVELS];
  uint8_t run[];  // of just its tile
} Job;

typedef struct PACKED {
  uint16_t glance_tile;
  uint8_t glance_slot;  // JOB_ANY for all of its buttons
  uint8_t jobs[];
} Shortcuts;

// Stored format 1 had no folders, and its runs began at `document`.
#define RUN_FOLDER_FIELDS offsetof(TileRun, document)

// Where the tiles of the run in `body` end. NULL if they are not safe to use without more checks.
const uint8_t *run_end(const uint8_t *body, size_t length);
