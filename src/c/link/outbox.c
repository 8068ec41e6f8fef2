#include "outbox.h"

#include "../store/tiles.h"
#include "heartbeat.h"
#include "phone.h"
#include "presses.h"
#include "view.h"

static WatchFrame *prv_start_frame(uint8_t *at, uint32_t launch) {
  WatchFrame *frame = (WatchFrame *)at;
  *frame = (WatchFrame){.type = WATCH_PING,
                        .platform = PBL_PLATFORM_TYPE_CURRENT,
                        .session = g_phone.session,
                        .launch = launch,
                        .document = tiles_run()->document};
  return frame;
}

static size_t prv_fill_presses(uint8_t *bytes, uint32_t launch) {
  size_t size = 0;
  while (size < PRESSES_SIZE) {
    const char *text = presses_take(prv_start_frame(bytes + size, launch));
    if (!text) break;
    size += sizeof(WatchFrame);
    // Only the end of the message tells where a text ends.
    const size_t length = strlen(text);
    memcpy(bytes + size, text, length);
    if (length) return size + length;
  }
  return size;
}

size_t outbox_fill(uint8_t *bytes, uint32_t launch, bool pings) {
  WatchFrame *first = prv_start_frame(bytes, launch);
  if (pings) return sizeof(WatchFrame);
  if (g_phone.state != PhoneReady) return 0;
  const size_t size = prv_fill_presses(bytes, launch);
  // Any message wakes the script.
  const bool beats = heartbeat_take();
  if (size) return size;
  const size_t view_size = view_take(first);
  if (view_size) return view_size;
  first->type = WATCH_HEARTBEAT;
  return beats ? sizeof(WatchFrame) : 0;
}
