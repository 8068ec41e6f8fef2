// Shows the answer to a press where it belongs, and lets the wrist feel it.
#pragma once

#include "../link/presses.h"
#include "../store/run.h"

// An AnswerHandler.
void feedback_show(const Press *press, int outcome, int flags, const char *text);

// How the last press of a button or a row stands, for drawing it. Its result then counts as seen.
int feedback_take_outcome(int id, int slot);

// The slot's spinner or mark for `outcome`, or else its icon, which a result or a value may
// replace.
void feedback_draw_icon(const Tile *tile, int id, int slot, int outcome, GPoint centre, GColor ink);
