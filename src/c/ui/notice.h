// A whole screen that says one thing, and the busy indicator.
#pragma once

#include "icon.h"

#define NOTICE_BUSY (-1)

// `icon` is a compiled icon or NOTICE_BUSY.
void notice_draw(int icon, const char *title, const char *detail, GColor color, int height);

// Asks before a press is sent.
void notice_draw_question(const char *question, GColor color, int height);

// Says why what the phone should send is not here yet.
void notice_draw_waiting(GColor color, int height);

void notice_draw_spinner(GPoint centre, int size, GColor ink);
