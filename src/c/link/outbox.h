// Chooses what the watch says next: a ping, then presses, what the view needs, a heartbeat.
#pragma once

#include "frames.h"

// Presses that have waited go together, so that a slow link does not run them out of time.
#define PRESSES_SIZE (4 * sizeof(WatchFrame))
#define MESSAGE_SIZE (PRESSES_SIZE + PBL_IF_MICROPHONE_ELSE(LIMIT_DICTATION, 0))

// Fills at most MESSAGE_SIZE bytes, and returns how many. 0 if there is nothing to say.
size_t outbox_fill(uint8_t *bytes, uint32_t launch, bool pings);
