// The line under the app's name in the launcher: one button's last result or value, and its age.
#pragma once

#include "run.h"

#ifdef PBL_PLATFORM_APLITE
#define glance_follow(shortcuts) ((void)0)
#define glance_note(tile, slot, outcome, text) ((void)0)
#define glance_clear() ((void)0)
#define glance_publish() ((void)0)
#else
void glance_follow(const Shortcuts *shortcuts);

// Takes any result or value, and keeps it if it is of the button followed.
void glance_note(int tile, int slot, int outcome, const char *text);

// For when the document has changed.
void glance_clear(void);

// Tells the launcher, if there is news.
void glance_publish(void);
#endif
