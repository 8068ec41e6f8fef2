// What is on the screen, and so what the watch must ask of the phone: tiles, icons, live values.
#pragma once

#include "../store/run.h"
#include "frames.h"

void view_init(uint16_t first_serial);

// `screen` is VIEW_MENU or VIEW_TILE. Call whenever that or the path has changed.
void view_set(int screen);

// Has the phone start over, when it may have missed something.
void view_restart(void);

// The same after a silence, when what the phone remembers is old too.
void view_read_again(void);

// Asks for the open tile's live values until it closes, even if its document has none.
void view_follow(void);

// Whether the screen shows live values or a scene, and whether those may be out of date.
bool view_is_live(void);
bool view_is_stale(void);

void view_scene_arrived(void);

// Live values and scenes count only if they carry this number.
uint16_t view_serial(void);

// Fills `frame` and what follows it with the next thing to tell or ask. Returns the size, or 0.
size_t view_take(WatchFrame *frame);
void view_send_again(int frame_type);

// Call when what was asked for has arrived, so that the next can be asked for at once.
void view_want_answered(void);

// The same for a run. False if the user has left its list, or opened a tile of it.
bool view_wants_run(const TileRun *run);

// Whether something asked for, or yet to be asked for, is missing.
bool view_is_waiting(void);
void view_tick(void);
