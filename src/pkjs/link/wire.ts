import { MAX_FOLDER_DEPTH, MAX_TILES_IN_ALL } from '../document/text/limits';

/** The numbers on the link. The watch's wire.h is derived from these. */
export const WIRE = {
  PHONE: {
    HELLO: 1,
    TILES: 2,
    RESULT: 3,
    LIVE: 4,
    ICON: 5,
    SCENE: 6,
    HEARTBEAT: 7,
    ROWS: 8,
    ARCHIVE: 9,
    NOTICE: 10,
  },
  WATCH: { PING: 1, WANT_TILES: 2, WANT_ICON: 3, VIEW: 4, PRESS: 5, HEARTBEAT: 6, WANT_ARCHIVE: 7 },
  /** `LAST`: no tile of the document comes after the run's, or for the home run, lies outside it.
   * `CHANGES`: its rows are not the document's. */
  RUN_FLAG: { OPEN_DEFAULT: 1, LIVE: 2, HOME: 4, LAST: 8, CHANGES: 16 },
  /** `MOVES`: a row that is not the document's, and carries its id. `ACTS`: Select presses it. */
  TILE_FLAG: { SCENE: 1, LIVE: 2, FOLDER: 4, MOVES: 8, ACTS: 16 },
  /** `LEVELS`: the lists that lead to a tile of the document. */
  JOB: { ANY: 255, LEVELS: MAX_FOLDER_DEPTH + 1 },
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
    ROW: 11,
  },
  SWIPE: { LEFT: 0, RIGHT: 1, UP: 2, DOWN: 3 },
  OUTCOME: { NONE: 0, PENDING: 1, OK: 2, GOOD: 3, BAD: 4, FAILED: 5, SENT: 6, STALE: 7 },
  RESULT_FLAG: { EXIT: 1, QUIET: 2, PROVISIONAL: 4, REPLAY: 8, UNSENT: 16, FOLLOW: 32 },
  SCENE_FLAG: { RESET: 1 },
  LIMIT: {
    /** Lists within lists: the document's, and four of a hub. */
    LEVELS: MAX_FOLDER_DEPTH + 5,
    TILES: MAX_TILES_IN_ALL,
    /** Live values that aplite holds, and that the others do. */
    FEW_VALUES: 7,
    MANY_VALUES: 15,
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
