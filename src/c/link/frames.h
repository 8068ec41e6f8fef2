// The frames on the link, each the one byte array of an AppMessage. See docs/architecture.md.
#pragma once

#include "../base.h"

// Everything on the link is timed by counting these, since the watch's clock can jump.
#define TICK_MS 125
#define TICKS(ms) ((ms) / TICK_MS)

// An ACK does not prove that the script saw a message, so silence this long means asking again.
#define ASK_AGAIN_TICKS TICKS(3000)

typedef struct PACKED {
  uint8_t type;      // PHONE_*
  uint32_t session;  // one run of the phone's script
  uint16_t sequence;
  uint8_t body[];
} PhoneFrame;

typedef struct PACKED {
  uint32_t clock;
  uint32_t document;  // 0 if the phone has none
} HelloBody;

// A result frame is any number of these.
typedef struct PACKED {
  uint32_t launch;
  uint16_t press;
  uint8_t outcome;
  uint16_t flags;  // RESULT_FLAG_*, and in the high byte an icon's number plus one
  char text[];
} ResultEntry;

// A live frame is a view's serial number and then any number of these.
typedef struct PACKED {
  uint8_t place;
  int32_t tile;
  uint8_t slot;
  uint8_t outcome;
  uint8_t icon;  // its number plus one
  char text[];
} LiveEntry;

typedef struct PACKED {
  uint32_t document;
  uint16_t tile;
  uint8_t slot;
  uint8_t bitmap[];
} IconBody;

// For a scene, and for the rows of a list.
typedef struct PACKED {
  uint16_t view;
  uint8_t flags;  // SCENE_FLAG_*
  uint8_t splices[];
} SceneBody;

// A message from the watch is one of these, or several presses. Dictated text follows its press,
// and the tiles of the folders around it follow a view, the innermost first.
typedef struct PACKED {
  uint8_t type;  // WATCH_*
  uint8_t platform;
  uint32_t session;
  uint32_t launch;  // one run of the watchapp
  uint32_t document;
  int32_t tile;
  union PACKED {
    uint8_t icon_slot;
    struct PACKED {
      uint16_t serial;
      uint8_t screen;  // VIEW_*
      uint16_t capacity;
      uint8_t silences;      // when this changes, the phone reads everything again
      uint8_t index;         // of the tile in its list
      uint8_t content_size;  // plus one; 0 from a watch without the setting
    } view;
    struct PACKED {
      uint16_t number;
      uint32_t made;  // on the phone's clock
      uint8_t event;
      uint32_t control;
      int32_t value;
    } press;
  } as;
} WatchFrame;
