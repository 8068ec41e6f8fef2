// Where the user is in the scene: the focused control and the scroll position.
#pragma once

#include "../../store/scene_buffer.h"

typedef struct {
  uint32_t page;
  uint32_t control;  // ids; 0 for none
  uint32_t pressed;
  int16_t scroll;
  bool is_editing;
  bool has_moved;  // until it has, the focus follows the page's choice
} Focus;

__attribute__((const)) Focus *g_focus_at(void);
#define g_focus (*g_focus_at())

#define focus_is_editing() (HAS_PANELS && g_focus.is_editing)

// Keeps the focus and the scroll position valid after the scene has changed.
void focus_sync(void);

const Control *focus_control(void);
void focus_set(const Control *control);

// Moves to the next (1) or previous (-1) control, first scrolling through what lies between.
void focus_move(int direction, bool wraps);

// Scrolls to the focused control if it is off the screen. False if it was not.
bool focus_reveal(void);

void focus_scroll_to(int scroll);

// The scroll position on the screen, which motion may have left behind.
int focus_scroll(void);

// Where a node is on the screen.
GRect focus_box(const Node *node);
