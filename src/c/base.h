// What every file needs: the SDK, the wire constants and a few small helpers.
#pragma once

#include <pebble.h>

#include "wire.h"

// For structs that overlay bytes from the phone, which are little-endian like the watch.
#define PACKED __attribute__((packed))

// For small functions that the compiler copies into their callers at a loss.
#define NOINLINE __attribute__((noinline))

// Defines `name_at()`, for `#define name (*name_at())`. Position-independent code loads a static's
// address anew after most branches, where it would keep the result of this.
#define ADDRESS_OF(name)                                                     \
  static NOINLINE __attribute__((const)) __typeof__(name) *name##_at(void) { \
    return &name;                                                            \
  }

#define LESSER(a, b) ((a) < (b) ? (a) : (b))
#define GREATER(a, b) ((a) > (b) ? (a) : (b))

#ifdef PBL_PLATFORM_APLITE
#define IF_APLITE_ELSE(aplite, other) (aplite)
#else
#define IF_APLITE_ELSE(aplite, other) (other)
#endif

// Aplite has no room for panels, and so none for what only they use: holds, spinners, a focus
// order, and ranges that Select starts to edit.
#define HAS_PANELS IF_APLITE_ELSE(false, true)

// The largest body of a frame from the phone.
#define BODY_SIZE IF_APLITE_ELSE(LIMIT_SMALL_BODY, LIMIT_LARGE_BODY)

// Caches leave this much of the heap to the firmware.
#define HEAP_RESERVE IF_APLITE_ELSE(2064, 6144)

// `low` wins where the bounds cross.
int base_clamp(int value, int low, int high);

// FNV-1a, going on from `hash`.
#define HASH_START 2166136261u
uint32_t base_hash(uint32_t hash, const void *bytes, size_t length);

// Milliseconds since some moment. Wraps, and jumps when the watch's time is set.
uint32_t base_now(void);

// The button of a Quick Launch, or JOB_ANY where no one button is known. -1 for any other launch.
int base_quick_launch_button(void);

// Arms `*timer`, cancelling it first if it is armed. `callback` must set `*timer` to NULL.
void base_timer_start(AppTimer **timer, uint32_t ms, AppTimerCallback callback);
void base_timer_stop(AppTimer **timer);
