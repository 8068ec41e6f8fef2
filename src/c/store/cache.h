// One blob in persistent storage, replaced all at once or not at all.
#pragma once

#include "../base.h"

// Fills `blob`, which holds BODY_SIZE bytes. Returns the length, or 0 if nothing valid is stored.
size_t cache_read(uint8_t *blob);

void cache_write(const uint8_t *blob, size_t length);
