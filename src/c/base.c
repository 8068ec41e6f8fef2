#include "base.h"

int base_clamp(int value, int low, int high) {
  return GREATER(low, LESSER(value, high));
}

uint32_t base_hash(uint32_t hash, const void *bytes, size_t length) {
  for (const uint8_t *at = bytes; length--;) hash = (hash ^ *at++) * 16777619u;
  return hash;
}

uint32_t base_now(void) {
  time_t seconds;
  uint16_t ms;
  time_ms(&seconds, &ms);
  return (uint32_t)seconds * 1000 + ms;
}

int base_quick_launch_button(void) {
#ifndef launch_button
  // The firmware gives a combination as one of its buttons.
  if (launch_get_quick_launch_action() == APP_QUICK_LAUNCH_ACTION_HOLD) return launch_button();
#endif
  return launch_reason() == APP_LAUNCH_QUICK_LAUNCH ? JOB_ANY : -1;
}

void base_timer_start(AppTimer **timer, uint32_t ms, AppTimerCallback callback) {
  base_timer_stop(timer);
  *timer = app_timer_register(ms, callback, NULL);
}

void base_timer_stop(AppTimer **timer) {
  if (*timer) app_timer_cancel(*timer);
  *timer = NULL;
}
