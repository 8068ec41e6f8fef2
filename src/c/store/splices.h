// The edits with which the phone keeps the watch's copy of a scene or a list in step.
#pragma once

#include "../base.h"

// Applies those in `splices` that fit to `length` of `capacity` bytes. Returns the new length.
size_t splices_apply(uint8_t *bytes, size_t length, size_t capacity, const uint8_t *splices,
                     const uint8_t *end);
