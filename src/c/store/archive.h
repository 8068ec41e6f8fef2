// The whole document in persistent storage, where that is large, so that no row needs the phone.
#pragma once

#include "run.h"

// The SDK makes this a constant for watches whose storage is small.
#ifdef persist_get_max_size
#define archive_begin(home) ((void)0)
#define archive_wanted() NO_TILE
#else
#define HAS_ARCHIVE

// Names the document to keep.
void archive_begin(const TileRun *home);

// The first tile that has yet to be stored, or NO_TILE.
int archive_wanted(void);

// Stores a run that starts with that tile.
void archive_add(const uint8_t *body, size_t length);

// Whether the tiles around the selection are stored.
bool archive_has_selection(void);

// If so, makes the BODY_SIZE bytes at `run` a run of them, and returns its length.
size_t archive_read(TileRun *run);
#endif
