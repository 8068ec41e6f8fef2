// The user's own icons for the rows on the screen, fetched from the phone as they are needed.
#pragma once

#include "bitmap.h"

// Whether the phone has answered for this icon, if only to say that it has none.
bool custom_icons_has_answer(int tile, int slot);

// NULL where the default icon must do.
const Bitmap *custom_icons_get(int tile, int slot);

// Keeps a copy if the bitmap is valid and memory allows.
void custom_icons_set(int tile, int slot, const uint8_t *bitmap, size_t size);

void custom_icons_clear(void);

// A malloc() for what matters more than icons, which give way where memory is short.
void *custom_icons_allocate(size_t size);
