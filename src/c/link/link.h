// Moves frames to and from the phone, one at a time, and keeps the link's time.
#pragma once

#include "presses.h"

// `on_change` runs after every event of the link, and is told whether a screen could show it.
void link_init(void (*on_change)(bool is_visible), AnswerHandler on_answer);

// Sends what is due. Call after adding a press or changing the view.
void link_pump(void);

// Milliseconds since the launch.
uint32_t link_age(void);

// Whether the watch is waiting for anything from the phone.
bool link_is_busy(void);
