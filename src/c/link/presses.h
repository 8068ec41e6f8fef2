// Presses that have no final answer yet, oldest first. Each one leaves through the handler.
#pragma once

#include "frames.h"

typedef struct {
  uint32_t control;  // a button's slot, or a scene control's id
  int32_t value;
  int32_t tile;
  uint16_t made;  // the low half of base_now()
  uint16_t number;
  uint8_t event;
  uint8_t silent_ticks;
  bool due;       // waits for the outbox
  bool sent : 1;  // may have reached the phone
  bool in_flight : 1;
  bool arrived : 1;           // the phone has acknowledged or answered it
  bool queued_on_phone : 1;   // the phone has yet to send its command
  bool outdated : 1;          // its document is no longer the one on the screen
  uint8_t shown_outcome : 3;  // the last provisional one
} Press;

// In milliseconds. It starts again after a minute, by when a press has long been admitted or
// dropped.
#define presses_age(press) ((uint16_t)(base_now() - (press)->made))

// Without a press, for a notice that answers none.
typedef void (*AnswerHandler)(const Press *press, int outcome, int flags, const char *text);

void presses_init(AnswerHandler handler);

// `text` goes with EVENT_TEXT, and must stay valid until the answer.
void presses_add(int tile, int event, uint32_t control, int32_t value, const char *text);

// The newest open press of this control, or NULL.
const Press *presses_find(int tile, uint32_t control);
const Press *presses_oldest(void);
bool presses_has_event(int event);

// Whether closing the app now would lose a command.
bool presses_has_unsent(void);

// Fills `frame` with the oldest press that is due, and returns its text. NULL if there is none.
const char *presses_take(WatchFrame *frame);

// Call when the message with the presses taken has been acknowledged, or has failed.
void presses_finish_send(bool is_acknowledged);

void presses_answer(const ResultEntry *result);
void presses_pass_notice(int outcome, const char *text);
void presses_tick(void);

// A new script cannot tell what the last one did, so what that may have seen is never sent again.
void presses_abandon_sent(void);
void presses_outdate(void);
