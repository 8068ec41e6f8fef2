#include "presses.h"

#include "phone.h"

#define CAPACITY IF_APLITE_ELSE(24, 48)

// Outlasts the phone's own limit, so that a press given up here can no longer start there.
#define SENT_TIMEOUT_TICKS TICKS(LIMIT_PRESS_MS + 2000)

static struct {
  Press *end;
  uint16_t last_number;
  const char *text;
  AnswerHandler handler;
  Press presses[CAPACITY];
} s_queue = {.end = s_queue.presses};
ADDRESS_OF(s_queue)
#define s_queue (*s_queue_at())

void presses_init(AnswerHandler handler) {
  s_queue.handler = handler;
}

static void prv_remove(Press *press) {
  s_queue.end--;
  memmove(press, press + 1, (s_queue.end - press) * sizeof(Press));
}

static void prv_end(Press *press, int outcome, int flags, const char *text) {
  const Press ended = *press;
  prv_remove(press);
  s_queue.handler(&ended, outcome, flags, text);
}

// A press that already shows the device's state has had its answer.
static void prv_give_up(Press *press, const char *cause) {
  if (press->shown_outcome == OUTCOME_SENT) {
    prv_end(press, OUTCOME_SENT, RESULT_FLAG_FOLLOW, "Not confirmed");
  } else if (press->shown_outcome) {
    prv_remove(press);
  } else {
    prv_end(press, OUTCOME_FAILED, 0, cause);
  }
}

static Press *prv_numbered(uint16_t number) {
  for (Press *press = s_queue.presses; press < s_queue.end; press++) {
    if (press->number == number) return press;
  }
  return NULL;
}

const Press *presses_find(int tile, uint32_t control) {
  for (const Press *press = s_queue.end; press > s_queue.presses;) {
    press--;
    if (press->tile == tile && press->control == control && !press->outdated) return press;
  }
  return NULL;
}

const Press *presses_oldest(void) {
  return s_queue.end > s_queue.presses ? s_queue.presses : NULL;
}

bool presses_has_event(int event) {
  for (const Press *press = s_queue.presses; press < s_queue.end; press++) {
    if (press->event == event) return true;
  }
  return false;
}

bool presses_has_unsent(void) {
  for (const Press *press = s_queue.presses; press < s_queue.end; press++) {
    if (!press->arrived || press->queued_on_phone) return true;
  }
  return false;
}

void presses_add(int tile, int event, uint32_t control, int32_t value, const char *text) {
  const Press press = {.made = base_now(),
                       .control = control,
                       .value = value,
                       .number = ++s_queue.last_number,
                       .tile = tile,
                       .event = event,
                       .due = true};
  // A new value or hold says all that the one before it did.
  Press *previous = (Press *)presses_find(tile, control);
  if (previous && previous->event == event && (event == EVENT_CHANGE || event == EVENT_HOLD)) {
    prv_remove(previous);
  }
  if (text) s_queue.text = text;
  if (s_queue.end == s_queue.presses + CAPACITY) {
    s_queue.handler(&press, OUTCOME_FAILED, 0, "Too many presses");
  } else {
    *s_queue.end++ = press;
  }
}

const char *presses_take(WatchFrame *frame) {
  for (Press *press = s_queue.presses; press < s_queue.end; press++) {
    if (!press->due) continue;
    press->due = false;
    press->sent = press->in_flight = true;
    frame->type = WATCH_PRESS;
    frame->tile = press->tile;
    if (press->outdated) frame->document = 0;
    frame->as.press.number = press->number;
    const uint32_t now = base_now();
    frame->as.press.made = now - (uint16_t)(now - press->made) + g_phone.clock_offset;
    frame->as.press.event = press->event;
    frame->as.press.control = press->control;
    frame->as.press.value = press->value;
    return press->event == EVENT_TEXT ? s_queue.text : "";
  }
  return NULL;
}

// No kind of failure proves that a message did not arrive, so its presses stay sent.
void presses_finish_send(bool is_acknowledged) {
  for (Press *press = s_queue.presses; press < s_queue.end; press++) {
    if (!press->in_flight) continue;
    press->due = !is_acknowledged;
    press->arrived |= is_acknowledged;
    press->in_flight = false;
  }
}

void presses_answer(const ResultEntry *result) {
  Press *press = prv_numbered(result->press);
  if (!press) return;
  const bool is_provisional = result->flags & RESULT_FLAG_PROVISIONAL;
  if (!is_provisional && result->outcome != OUTCOME_PENDING) {
    prv_end(press, result->outcome, result->flags, result->text);
    return;
  }
  press->silent_ticks = 0;
  press->due = false;
  press->arrived = true;
  press->queued_on_phone = result->flags & RESULT_FLAG_UNSENT;
  s_queue.handler(press, result->outcome, result->flags, result->text);
  press->shown_outcome = is_provisional ? result->outcome : OUTCOME_NONE;
}

void presses_pass_notice(int outcome, const char *text) {
  s_queue.handler(NULL, outcome, 0, text);
}

void presses_tick(void) {
  for (Press *press = s_queue.presses; press < s_queue.end;) {
    if (++press->silent_ticks >= (press->sent ? SENT_TIMEOUT_TICKS : TICKS(LIMIT_PRESS_MS))) {
      prv_give_up(press, press->sent && g_phone.state == PhoneReady ? "No answer" : "No phone");
      continue;
    }
    if (press->silent_ticks % ASK_AGAIN_TICKS == 0) press->due = true;
    press++;
  }
}

void presses_abandon_sent(void) {
  // Presses are sent in order, so those are at the front.
  while (s_queue.end > s_queue.presses && s_queue.presses->sent)
    prv_give_up(s_queue.presses, "Phone restarted");
}

void presses_outdate(void) {
  for (Press *press = s_queue.presses; press < s_queue.end; press++) press->outdated = true;
}
