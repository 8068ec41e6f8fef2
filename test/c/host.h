// The SDK for a native build under sanitizers. It draws nothing, but reads every byte that the
// firmware would, and stops the program when the app breaks one of the SDK's rules.
#pragma once

#include <pebble.h>

#define HOST_KEYS 5002

#define HOST_REQUIRE(condition) ((condition) ? (void)0 : host_fail(#condition))

typedef struct {
  int sizes[HOST_KEYS];
  uint8_t values[HOST_KEYS][PERSIST_DATA_MAX_LENGTH];
} HostStore;

// Set before the app starts.
typedef struct {
  HostStore *store;
  size_t heap_size;
  int failing_allocation;        // counted from 1; 0 for none
  int writes_before_power_loss;  // negative for never
  int launch_reason;             // all from a Quick Launch's on are that
} HostSetup;

typedef struct {
  int allocations;
  size_t heap_used;
  uint8_t sent[512];  // the frame in the outbox
  bool is_sending;
} HostState;

extern HostSetup g_setup;
extern HostState g_host;

void host_fail(const char *rule) __attribute__((noreturn));
void *host_malloc(size_t size);
void host_free(void *block);

void host_button(ButtonId button, bool is_down);
void host_touch(TouchEvent event);
void host_focus(bool is_in_focus);
void host_dictate(char *text);
void host_advance(uint32_t ms);
void host_animate(void);
void host_draw(void);

void host_connect(bool is_connected);
void host_receive(const uint8_t *frame, size_t size);
void host_finish_send(bool is_acknowledged);

// The app's own main().
int app_main(void);
