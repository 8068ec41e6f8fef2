// What the watch knows about the phone. Only the link changes it.
#pragma once

#include "../base.h"

typedef enum {
  PhoneAwaited,  // connected, and its script may still be starting
  PhoneReady,
  PhoneAbsent,
} PhoneState;

typedef struct {
  PhoneState state;
  uint32_t session;
  uint32_t document;      // the one it last announced
  uint32_t clock_offset;  // added to base_now(), gives a time no later than the phone's
  bool is_silent;         // its script has left the heartbeats unanswered
} Phone;

__attribute__((const)) Phone *g_phone_at(void);
#define g_phone (*g_phone_at())
