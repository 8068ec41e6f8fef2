// Short texts shown beside a button or under a title: results of presses, and live values.
#pragma once

#include "../base.h"

typedef struct PACKED {
  int32_t tile;
  uint8_t slot;
  uint8_t outcome;  // OUTCOME_*; a free one has OUTCOME_NONE
  uint16_t flags;   // a result's RESULT_FLAG_*, and for either STATUS_ICON()
  uint8_t before;   // the live outcome that a sent command should change; stale while unknown
  bool is_unseen;   // must yet be seen; cleared by whoever draws it
  char text[LIMIT_STATUS];
} Status;

// The number of the icon that replaces the slot's own, or -1.
#define STATUS_ICON(status) (((status)->flags >> 8) - 1)

#define SLOT_ANY (-1)

// `text` must fit LIMIT_STATUS. A failure, or a result with RESULT_FLAG_FOLLOW, waits to be seen.
void status_set_result(int tile, int slot, int outcome, int flags, const char *text,
                       bool is_on_screen);
Status *status_result(int tile, int slot);

// A result stays until it has been shown and the user has moved on.
void status_forget_seen_results(void);
void status_clear_results(void);

// Also drops a result that the new value contradicts, and settles one that was only sent.
// The phone chooses the `place` that keeps it.
void status_set_live(int place, int tile, int slot, int outcome, int flags, const char *text);
const Status *status_live(int tile, int slot);
void status_clear_live(void);
