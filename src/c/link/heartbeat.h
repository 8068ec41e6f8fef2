// Keeps the script awake while its values are on the screen, and notices when it has stopped.
// iOS suspends a pocketed phone's script with Bluetooth still up, and a message wakes it.
#pragma once

#include "../base.h"

// `on_step` runs when a heartbeat may be due, and is told when the script is found silent.
void heartbeat_init(void (*on_step)(bool fell_silent));

// Stopping forgets how long the script has been quiet.
void heartbeat_run(bool runs);

// Whether one is due, which it then no longer is.
bool heartbeat_take(void);
