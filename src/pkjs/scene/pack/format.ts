/** The numbers in a packed scene. The watch's wire.h is derived from these. */
export const SCENE_FORMAT = {
  NODE: { PAGE: 0, CONTROL: 1, RECT: 2, TEXT: 3, ICON: 4, LINE: 5, ARC: 6, BAR: 7, PICTURE: 8 },
  NODE_FLAG: { WHEN_MASK: 7, FIXED: 8 },
  WHEN: { ALWAYS: 0, ON: 1, OFF: 2, FOCUSED: 3, UNFOCUSED: 4, PRESSED: 5, EDITING: 6 },
  CONTROL: { BUTTON: 0, TOGGLE: 1, RANGE: 2, DICTATION: 3 },
  CONTROL_FLAG: { NO_FOCUS: 1, NO_RING: 2, HOLDS: 4, DIRECT: 8, INVERTED: 16, WRAPS: 32 },
  /** Bit 1 << n stands for the SDK's ButtonId n. */
  KEY: { BACK: 1, UP: 2, SELECT: 4, DOWN: 8, HOLD_SELECT: 16 },
  DRAG: { NONE: 0, BAR: 1, WHEEL: 2, ARC: 3 },
  TEXT_FLAG: { ALIGN_MASK: 3, TOP: 4, NUMBER: 8, OPTION: 16 },
  FOLLOW: { NONE: 0, FILL: 1, KNOB: 2 },
  SCENE_LIMIT: { COORDINATE: 16000, VALUE: 1000000000 },
};
