/** The numbers on the link. The watch's wire.h is derived from these. */
export const WIRE = {
  PHONE: { HELLO: 1, TILES: 2, RESULT: 3, LIVE: 4, ICON: 5, SCENE: 6, HEARTBEAT: 7 },
  WATCH: { PING: 1, WANT_TILES: 2, WANT_ICON: 3, VIEW: 4, PRESS: 5, HEARTBEAT: 6 },
  DOCUMENT_FLAG: { OPEN_DEFAULT: 1, MENU_VALUES: 2, HOME: 4 },
  TILE_FLAG: { SCENE: 1, LIVE: 2 },
  TILE: { BUTTONS: 6, SLOTS: 7, CUSTOM_ICON: 255 },
  VIEW: { IDLE: 0, MENU: 1, TILE: 2 },
  /** The menu shows at most this many rows on either side of the selected one. */
  MENU: { REACH: 3 },
  EVENT: {
    BUTTON: 0,
    TAP: 1,
    LONG: 2,
    HOLD: 3,
    RELEASE: 4,
    CHANGE: 5,
    DONE: 6,
    CANCEL: 7,
    TEXT: 8,
    SWIPE: 9,
    EARLY: 10,
  },
  SWIPE: { LEFT: 0, RIGHT: 1, UP: 2, DOWN: 3 },
  OUTCOME: { NONE: 0, PENDING: 1, OK: 2, GOOD: 3, BAD: 4, FAILED: 5, SENT: 6, STALE: 7 },
  RESULT_FLAG: { EXIT: 1, QUIET: 2, PROVISIONAL: 4, REPLAY: 8, UNSENT: 16, FOLLOW: 32 },
  SCENE_FLAG: { RESET: 1 },
  LIMIT: {
    /** How long a press may wait before it is dropped. */
    PRESS_MS: 10000,
    /** Bytes of a result's or a live value's text, with its NUL. */
    STATUS: 32,
    /** Bytes of dictated text, with its NUL. */
    DICTATION: 256,
    /** Bytes of a frame's body that every watch can take. */
    SMALL_BODY: 768,
    /** The same for all but aplite. Two copies of it fit the smallest persistent store. */
    LARGE_BODY: 1792,
  },
};
