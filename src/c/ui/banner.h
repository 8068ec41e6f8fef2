// The strip at the bottom of any screen: a passing message, else what is wrong with the phone.
#pragma once

#include "../base.h"

// `redraw` is called when a message's time is up.
void banner_init(void (*redraw)(void));

// `text` must fit LIMIT_STATUS. `outcome` chooses the look.
void banner_say(const char *text, int outcome);

// Lets the message stay for minutes, unless it is dismissed or replaced.
void banner_keep(void);
void banner_dismiss(void);

// 0 when there is nothing to say.
int banner_height(void);
void banner_draw(int top);
