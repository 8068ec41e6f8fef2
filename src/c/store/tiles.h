// The tiles that the watch holds: one run out of one list. The home run is kept across launches.
#pragma once

#include "run.h"

// Reads the home run, or else what is stored of the list that is open, unless that is held.
void tiles_recall(void);

// Gives the run's memory back, until tiles are recalled or arrive.
void tiles_release(void);

// Replaces the run. A malformed one changes nothing.
void tiles_accept(const uint8_t *body, size_t length);
void tiles_splice(const uint8_t *splices, const uint8_t *end);

const TileRun *tiles_run(void);

// Whether the run is of the list that is open.
bool tiles_are_current(void);

// By its place in the open list; NULL outside the run. Valid until the run changes.
const Tile *tiles_get(int index);
const Tile *tiles_selected(void);

// NO_TILE and -1 outside the run.
int tiles_id(int index);
int tiles_index_of(int id);

// Empty for a hidden button.
const char *tiles_text(const Tile *tile, int slot);

// The list's title, and the notice that follows it. Only while the tiles are current.
const char *tiles_title(void);
const char *tiles_notice(void);

// The home run's job for this launching button, or NULL.
const Job *tiles_job(int button);

// Whether a run around the selection would bring tiles that may soon be needed.
bool tiles_running_out(void);
