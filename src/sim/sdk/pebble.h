// A stand-in for the Pebble SDK's header, holding only the calls that Tessera makes. Names,
// signatures and values agree with the SDK. defines.ts gives the macros that a build must set.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "pebble_graphics.h"

#define ARRAY_LENGTH(array) (sizeof(array) / sizeof((array)[0]))

// Platform

typedef enum PlatformType {
  PlatformTypeAplite,
  PlatformTypeBasalt,
  PlatformTypeChalk,
  PlatformTypeDiorite,
  PlatformTypeEmery,
  PlatformTypeFlint,
  PlatformTypeGabbro,
} PlatformType;

#ifdef PBL_COLOR
#define PBL_IF_COLOR_ELSE(yes, no) (yes)
#define PBL_IF_BW_ELSE(yes, no) (no)
#else
#define PBL_IF_COLOR_ELSE(yes, no) (no)
#define PBL_IF_BW_ELSE(yes, no) (yes)
#endif

#ifdef PBL_ROUND
#define PBL_IF_ROUND_ELSE(yes, no) (yes)
#define PBL_IF_RECT_ELSE(yes, no) (no)
#else
#define PBL_IF_ROUND_ELSE(yes, no) (no)
#define PBL_IF_RECT_ELSE(yes, no) (yes)
#endif

#ifdef PBL_MICROPHONE
#define PBL_IF_MICROPHONE_ELSE(yes, no) (yes)
#else
#define PBL_IF_MICROPHONE_ELSE(yes, no) (no)
#endif

// The app's life

typedef enum AppExitReason {
  APP_EXIT_NOT_SPECIFIED,
  APP_EXIT_ACTION_PERFORMED_SUCCESSFULLY,
} AppExitReason;

void app_event_loop(void);
size_t heap_bytes_free(void);

typedef enum {
  APP_LAUNCH_SYSTEM,
  APP_LAUNCH_USER,
  APP_LAUNCH_PHONE,
  APP_LAUNCH_QUICK_LAUNCH = 5,
} AppLaunchReason;

AppLaunchReason launch_reason(void);

typedef enum {
  PreferredContentSizeSmall,
  PreferredContentSizeMedium,
  PreferredContentSizeLarge,
  PreferredContentSizeExtraLarge,
} PreferredContentSize;

typedef struct AppGlanceReloadSession AppGlanceReloadSession;
typedef void (*AppGlanceReloadCallback)(AppGlanceReloadSession *session, size_t limit,
                                        void *context);

typedef struct {
  struct {
    uint32_t icon;
    const char *subtitle_template_string;
  } layout;
  time_t expiration_time;
} AppGlanceSlice;

#ifdef PBL_PLATFORM_APLITE
#define exit_reason_set(...) ((void)0)
#define quiet_time_is_active(...) (false)
#define preferred_result_display_duration(...) (1000)
#else
void exit_reason_set(AppExitReason reason);
bool quiet_time_is_active(void);
uint32_t preferred_result_display_duration(void);
PreferredContentSize preferred_content_size(void);
void app_glance_reload(AppGlanceReloadCallback callback, void *context);
int app_glance_add_slice(AppGlanceReloadSession *session, AppGlanceSlice slice);
#endif

// Time

typedef struct AppTimer AppTimer;
typedef void (*AppTimerCallback)(void *data);

AppTimer *app_timer_register(uint32_t timeout_ms, AppTimerCallback callback, void *data);
void app_timer_cancel(AppTimer *timer);
uint16_t time_ms(time_t *seconds, uint16_t *milliseconds);

struct tm;
typedef enum { MINUTE_UNIT = 1 << 1 } TimeUnits;
typedef void (*TickHandler)(struct tm *time, TimeUnits changed);

void tick_timer_service_subscribe(TimeUnits units, TickHandler handler);
void clock_copy_time_string(char *buffer, uint8_t size);

// Animation

#define ANIMATION_NORMALIZED_MAX 65535

typedef struct Animation Animation;
typedef int32_t AnimationProgress;
typedef enum { AnimationCurveLinear, AnimationCurveEaseOut = 2 } AnimationCurve;

typedef struct {
  void (*setup)(Animation *animation);
  void (*update)(Animation *animation, const AnimationProgress progress);
  void (*teardown)(Animation *animation);
} AnimationImplementation;

Animation *animation_create(void);
bool animation_set_implementation(Animation *animation, const AnimationImplementation *steps);
bool animation_set_curve(Animation *animation, AnimationCurve curve);
bool animation_set_delay(Animation *animation, uint32_t ms);
bool animation_set_duration(Animation *animation, uint32_t ms);
bool animation_schedule(Animation *animation);
bool animation_unschedule(Animation *animation);

// Windows and input

typedef struct Window Window;
typedef struct Layer Layer;
typedef void *ClickRecognizerRef;
typedef void (*LayerUpdateProc)(Layer *layer, GContext *ctx);
typedef void (*ClickHandler)(ClickRecognizerRef recognizer, void *context);
typedef void (*ClickConfigProvider)(void *context);

typedef enum {
  BUTTON_ID_BACK,
  BUTTON_ID_UP,
  BUTTON_ID_SELECT,
  BUTTON_ID_DOWN,
  NUM_BUTTONS,
} ButtonId;

Window *window_create(void);
void window_destroy(Window *window);
Layer *window_get_root_layer(const Window *window);
void window_set_click_config_provider(Window *window, ClickConfigProvider provider);
void window_stack_push(Window *window, bool animated);
void window_stack_pop_all(bool animated);
void layer_set_update_proc(Layer *layer, LayerUpdateProc proc);
void layer_set_frame(Layer *layer, GRect frame);
void layer_mark_dirty(Layer *layer);
void window_raw_click_subscribe(ButtonId button, ClickHandler down, ClickHandler up, void *context);
void window_single_click_subscribe(ButtonId button, ClickHandler handler);
ButtonId click_recognizer_get_button_id(ClickRecognizerRef recognizer);

typedef enum {
  APP_QUICK_LAUNCH_ACTION_NONE,
  APP_QUICK_LAUNCH_ACTION_HOLD,
} AppQuickLaunchAction;

#if defined(PBL_PLATFORM_FLINT) || defined(PBL_PLATFORM_EMERY) || defined(PBL_PLATFORM_GABBRO)
ButtonId launch_button(void);
AppQuickLaunchAction launch_get_quick_launch_action(void);
size_t persist_get_max_size(void);
#else
#define launch_button(...) (0)
#define persist_get_max_size(...) (4096)
#endif

typedef void (*AppFocusHandler)(bool in_focus);

void app_focus_service_subscribe(AppFocusHandler handler);

typedef enum TouchEventType {
  TouchEvent_Touchdown,
  TouchEvent_Liftoff,
  TouchEvent_PositionUpdate,
} TouchEventType;

typedef struct TouchEvent {
  TouchEventType type : 8;
  bool non_navigational;
  int16_t x;
  int16_t y;
} TouchEvent;

typedef void (*TouchServiceHandler)(const TouchEvent *event, void *context);

void touch_service_subscribe(TouchServiceHandler handler, void *context);
void touch_service_unsubscribe(void);

// Dictation

typedef enum {
  DictationSessionStatusSuccess,
  DictationSessionStatusFailureTranscriptionRejected,
  DictationSessionStatusFailureTranscriptionRejectedWithError,
  DictationSessionStatusFailureSystemAborted,
  DictationSessionStatusFailureNoSpeechDetected,
  DictationSessionStatusFailureConnectivityError,
  DictationSessionStatusFailureDisabled,
  DictationSessionStatusFailureInternalError,
  DictationSessionStatusFailureRecognizerError,
} DictationSessionStatus;

typedef struct DictationSession DictationSession;
typedef void (*DictationSessionStatusCallback)(DictationSession *session,
                                               DictationSessionStatus status, char *transcription,
                                               void *context);

DictationSession *dictation_session_create(uint32_t buffer_size,
                                           DictationSessionStatusCallback callback, void *context);
DictationSessionStatus dictation_session_start(DictationSession *session);
void dictation_session_destroy(DictationSession *session);

// Vibration

typedef struct {
  const uint32_t *durations;
  uint32_t num_segments;
} VibePattern;

void vibes_enqueue_custom_pattern(VibePattern pattern);
void vibes_cancel(void);

// Storage

#define PERSIST_DATA_MAX_LENGTH 256

typedef enum StatusCode {
  S_SUCCESS = 0,
  E_OUT_OF_STORAGE = -6,
  E_DOES_NOT_EXIST = -9,
} StatusCode;

typedef void *ResHandle;

int persist_read_data(uint32_t key, void *buffer, size_t size);
int persist_write_data(uint32_t key, const void *data, size_t size);
ResHandle resource_get_handle(uint32_t resource_id);
size_t resource_load_byte_range(ResHandle handle, uint32_t offset, uint8_t *buffer, size_t size);

// The phone

typedef void (*ConnectionHandler)(bool connected);

typedef struct {
  ConnectionHandler pebble_app_connection_handler;
  ConnectionHandler pebblekit_connection_handler;
} ConnectionHandlers;

void connection_service_subscribe(ConnectionHandlers handlers);
bool connection_service_peek_pebble_app_connection(void);

typedef enum {
  DICT_OK = 0,
  DICT_NOT_ENOUGH_STORAGE = 1 << 1,
  DICT_INVALID_ARGS = 1 << 2,
} DictionaryResult;

typedef enum { TUPLE_BYTE_ARRAY, TUPLE_CSTRING, TUPLE_UINT, TUPLE_INT } TupleType;

typedef struct __attribute__((__packed__)) {
  uint32_t key;
  TupleType type : 8;
  uint16_t length;
  union {
    uint8_t data[0];
    char cstring[0];
    int32_t int32;
  } value[];
} Tuple;

typedef struct Dictionary Dictionary;

typedef struct {
  Dictionary *dictionary;
  const void *end;
  Tuple *cursor;
} DictionaryIterator;

Tuple *dict_find(const DictionaryIterator *iterator, uint32_t key);
DictionaryResult dict_write_data(DictionaryIterator *iterator, uint32_t key, const uint8_t *data,
                                 uint16_t size);

typedef enum {
  APP_MSG_OK = 0,
  APP_MSG_SEND_TIMEOUT = 1 << 1,
  APP_MSG_SEND_REJECTED = 1 << 2,
  APP_MSG_NOT_CONNECTED = 1 << 3,
  APP_MSG_APP_NOT_RUNNING = 1 << 4,
  APP_MSG_INVALID_ARGS = 1 << 5,
  APP_MSG_BUSY = 1 << 6,
  APP_MSG_BUFFER_OVERFLOW = 1 << 7,
  APP_MSG_OUT_OF_MEMORY = 1 << 12,
  APP_MSG_CLOSED = 1 << 13,
  APP_MSG_INVALID_STATE = 1 << 15,
} AppMessageResult;

typedef void (*AppMessageInboxReceived)(DictionaryIterator *iterator, void *context);
typedef void (*AppMessageOutboxSent)(DictionaryIterator *iterator, void *context);
typedef void (*AppMessageOutboxFailed)(DictionaryIterator *iterator, AppMessageResult reason,
                                       void *context);

AppMessageResult app_message_open(uint32_t inbox_size, uint32_t outbox_size);
AppMessageInboxReceived app_message_register_inbox_received(AppMessageInboxReceived callback);
AppMessageOutboxSent app_message_register_outbox_sent(AppMessageOutboxSent callback);
AppMessageOutboxFailed app_message_register_outbox_failed(AppMessageOutboxFailed callback);
AppMessageResult app_message_outbox_begin(DictionaryIterator **iterator);
AppMessageResult app_message_outbox_send(void);
