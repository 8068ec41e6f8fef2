#include "link.h"

#include "heartbeat.h"
#include "inbox.h"
#include "outbox.h"
#include "phone.h"
#include "view.h"

// A dictionary's count and one tuple's header.
#define DICTIONARY_OVERHEAD 8

// The phone app gives a script this long to start.
#define SCRIPT_START_TICKS TICKS(6000)
#define PING_AGAIN_TICKS TICKS(1500)

static struct {
  void (*on_change)(bool is_visible);
  AppTimer *tick;
  uint32_t launch;
  uint16_t waiting_ticks;  // since the phone was last connected and not ready
  uint8_t type_in_flight;  // 0 when the outbox is free
  uint8_t pause_ticks;     // after a failed send
  bool is_connected;
  bool ping_is_due;
} s_link;
ADDRESS_OF(s_link)
#define s_link (*s_link_at())

static void prv_tick(void *context);

static void prv_finish_send(bool is_acknowledged) {
  presses_finish_send(is_acknowledged);
  if (!is_acknowledged) {
    view_send_again(s_link.type_in_flight);
    s_link.pause_ticks = 2;
  }
  s_link.type_in_flight = 0;
}

static void prv_send_next(void) {
  uint8_t bytes[MESSAGE_SIZE];
  const size_t size = outbox_fill(bytes, s_link.launch, s_link.ping_is_due);
  if (!size) return;
  s_link.ping_is_due = false;
  s_link.type_in_flight = ((const WatchFrame *)bytes)->type;
  DictionaryIterator *message;
  if (app_message_outbox_begin(&message) == APP_MSG_OK) {
    dict_write_data(message, MESSAGE_KEY_frame, bytes, size);
    if (app_message_outbox_send() == APP_MSG_OK) return;
  }
  prv_finish_send(false);
}

bool link_is_busy(void) {
  if (presses_oldest() || s_link.type_in_flight || g_phone.state == PhoneAwaited) return true;
  return g_phone.state == PhoneReady && (s_link.pause_ticks || view_is_waiting());
}

uint32_t link_age(void) {
  return base_now() - s_link.launch;
}

void link_pump(void) {
  if (s_link.is_connected && !s_link.type_in_flight && !s_link.pause_ticks) prv_send_next();
  heartbeat_run(g_phone.state == PhoneReady && view_is_live());
  const bool is_pinging = s_link.is_connected && g_phone.state != PhoneReady;
  if (!s_link.tick && (is_pinging || link_is_busy())) {
    base_timer_start(&s_link.tick, TICK_MS, prv_tick);
  }
}

static void prv_changed(bool is_visible) {
  s_link.on_change(is_visible);
  link_pump();
}

// A script that is starting speaks first, and a ping that it misses can block the outbox for 10 s.
// One that has run on through a relaunch or a gap in the connection must be pinged.
static bool prv_should_ping(void) {
  const bool may_be_starting = !g_phone.session && s_link.waiting_ticks <= SCRIPT_START_TICKS;
  return !may_be_starting && s_link.waiting_ticks % PING_AGAIN_TICKS == 0;
}

static void prv_tick(void *context) {
  s_link.tick = NULL;
  if (s_link.pause_ticks) s_link.pause_ticks--;
  presses_tick();
  view_tick();
  if (g_phone.state != PhoneReady) {
    s_link.waiting_ticks++;
    s_link.ping_is_due |= prv_should_ping();
    if (g_phone.state == PhoneAwaited && s_link.waiting_ticks == SCRIPT_START_TICKS) {
      g_phone.state = PhoneAbsent;
      s_link.on_change(true);
    }
  }
  link_pump();
}

static void prv_received(DictionaryIterator *message, void *context) {
  const Tuple *tuple = dict_find(message, MESSAGE_KEY_frame);
  if (!tuple) return;
  s_link.is_connected = true;
  heartbeat_run(false);
  const bool is_visible = g_phone.is_silent || tuple->length > sizeof(PhoneFrame);
  if (g_phone.is_silent) view_read_again();
  g_phone.is_silent = false;
  const bool is_known_session =
      inbox_handle((const PhoneFrame *)tuple->value, tuple->length, s_link.launch);
  if (!is_known_session || g_phone.state == PhoneReady) s_link.ping_is_due = !is_known_session;
  prv_changed(is_visible);
}

static void prv_sent(DictionaryIterator *message, void *context) {
  prv_finish_send(true);
  prv_changed(false);
}

static void prv_failed(DictionaryIterator *message, AppMessageResult reason, void *context) {
  prv_finish_send(false);
  // Sends fail like this at once, while the firmware may take 25 s to report the disconnection.
  if (reason == APP_MSG_NOT_CONNECTED) g_phone.state = PhoneAbsent;
  prv_changed(true);
}

static void prv_set_connected(bool is_connected) {
  s_link.is_connected = is_connected;
  s_link.waiting_ticks = 0;
  g_phone.state = is_connected ? PhoneAwaited : PhoneAbsent;
}

static void prv_connection_changed(bool is_connected) {
  prv_set_connected(is_connected);
  prv_changed(true);
}

void link_init(void (*on_change)(bool is_visible), AnswerHandler on_answer) {
  s_link.on_change = on_change;
  s_link.launch = base_now();
  heartbeat_init(prv_changed);
  presses_init(on_answer);
  view_init(s_link.launch);
  app_message_register_inbox_received(prv_received);
  app_message_register_outbox_sent(prv_sent);
  app_message_register_outbox_failed(prv_failed);
  const bool is_open = app_message_open(DICTIONARY_OVERHEAD + sizeof(PhoneFrame) + BODY_SIZE,
                                        DICTIONARY_OVERHEAD + MESSAGE_SIZE) == APP_MSG_OK;
  connection_service_subscribe(
      (ConnectionHandlers){.pebble_app_connection_handler = prv_connection_changed});
  prv_set_connected(is_open && connection_service_peek_pebble_app_connection());
}
