// The app's one window, and the screen that it shows: a list, or a tile opened from it.
#pragma once

#include "../store/path.h"
#include "draw.h"
#include "input.h"

#ifdef PBL_TOUCH
#define SCREEN_TOUCH(handler) .touch = (handler),
#else
#define SCREEN_TOUCH(handler)
#endif

typedef struct {
  // Draws the top `height` lines; a banner may take the rest.
  void (*draw)(int height);
  void (*button)(ButtonId button, InputPhase phase);
  // Optional: catches up with what the link has changed.
  void (*sync)(void);
  // Optional: frees what the screen holds.
  void (*unload)(void);
#ifdef PBL_TOUCH
  void (*touch)(const Touch *touch);
#endif
} Screen;

// False if memory ran out.
bool screen_init(void);
void screen_deinit(void);

// The root's `sync` runs even while a tile covers it, and it is what screen_pop() returns to.
void screen_set_root(const Screen *screen);
void screen_push(const Screen *screen, int tile);
void screen_pop(void);

// The same for a user who goes back, with the motion that says so.
void screen_go_back(void);

const Screen *screen_current(void);

// The open tile, or NO_TILE.
int screen_tile(void);

// The height that the last frame was drawn in.
int screen_height(void);

// Whether the user has done anything since the launch.
bool screen_was_used(void);

// Has the screens catch up with what the link has changed.
void screen_sync(bool redraws);

// For a screen that is drawing something in motion: asks for another frame soon.
void screen_animate(void);

// For a press that only the phone can answer: puts off frames for an instant, or until there is
// news.
#ifdef PBL_PLATFORM_APLITE
#define screen_pause() ((void)0)
#define screen_end_pause() ((void)0)
#else
void screen_pause(void);
void screen_end_pause(void);
#endif

// Closes the app after a moment, unless the user does something first or a press is unsent.
void screen_exit_soon(void);

// Starts the half second in which the second click of a double click must not answer a question.
void screen_guard(void);
bool screen_is_guarded(void);

// Whether the screen is about to change by itself. The simulator's `settle` waits on this.
bool screen_is_busy(void);
