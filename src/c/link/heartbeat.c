#include "heartbeat.h"

#include "phone.h"

// A heartbeat goes at every other step. Two must go unanswered, since one can be lost.
#define STEP_MS 2500
#define STEPS_TO_SILENCE 5

static struct {
  void (*on_step)(bool fell_silent);
  AppTimer *timer;
  uint8_t quiet_steps;
  bool is_due;
} s_heartbeat;
ADDRESS_OF(s_heartbeat)
#define s_heartbeat (*s_heartbeat_at())

void heartbeat_init(void (*on_step)(bool fell_silent)) {
  s_heartbeat.on_step = on_step;
}

static void prv_step(void *context) {
  s_heartbeat.timer = NULL;
  s_heartbeat.is_due |= ++s_heartbeat.quiet_steps % 2 == 0;
  const bool fell_silent = s_heartbeat.quiet_steps == STEPS_TO_SILENCE;
  g_phone.is_silent |= fell_silent;
  s_heartbeat.on_step(fell_silent);
}

void heartbeat_run(bool runs) {
  if (!runs) {
    base_timer_stop(&s_heartbeat.timer);
    s_heartbeat.quiet_steps = s_heartbeat.is_due = 0;
  } else if (!s_heartbeat.timer) {
    base_timer_start(&s_heartbeat.timer, STEP_MS, prv_step);
  }
}

bool heartbeat_take(void) {
  const bool is_due = s_heartbeat.is_due;
  s_heartbeat.is_due = false;
  return is_due;
}
