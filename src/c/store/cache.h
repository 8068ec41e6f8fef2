// The home run in persistent storage, replaced all at once or not at all.
#pragma once

#include "../base.h"

// 0 if nothing is stored.
size_t cache_length(void);

// Fills as many bytes as cache_length() has just said. False if they are damaged.
bool cache_read(uint8_t *blob);

void cache_write(const uint8_t *blob, size_t length);
