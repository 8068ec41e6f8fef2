// The one screen model that widgets and panels compile to. All sizes are the watch's pixels.
import type { Reply } from '../values/answer';
import type { Color } from './color';
import type { FontName } from './fonts';

export interface Box {
  x: number;
  y: number;
  w: number;
  h: number;
}

export type Point = [x: number, y: number];

/** Rows of palette indexes, `depth` bits each, leftmost in the high bits, padded to whole bytes. */
export interface Bitmap {
  width: number;
  height: number;
  /** At most 2 on a black-and-white screen. */
  depth: 1 | 2 | 4;
  /** May hold CLEAR and INK. */
  palette: Color[];
  rows: Uint8Array;
}

/** A state of the control that a shape belongs to. `on` is any value but 0. */
export type Condition = 'on' | 'off' | 'focused' | 'unfocused' | 'pressed' | 'editing';

interface ShapeBase {
  box: Box;
  /** Inside a control: drawn only in this state, which the watch knows without the phone. */
  when?: Condition;
  /** Does not scroll. A control's shapes follow the control. */
  fixed?: boolean;
}

interface Inked extends ShapeBase {
  /** A black-and-white screen dithers a grey fill, and has no grey text, lines or icons. */
  color: Color;
}

export interface Rect extends Inked {
  shape: 'rect';
  /** Half the shorter side or more gives a pill or a circle. */
  radius?: number;
  /** Draws only a border this wide, inside the box. */
  border?: number;
}

export type Align = 'left' | 'center' | 'right';

/** Wraps in its box, ends in an ellipsis where it runs over, and is cut at 600 bytes. */
export interface Text extends Inked {
  shape: 'text';
  text: string;
  font: FontName;
  /** Default: left. */
  align?: Align;
  /** Starts at the top of the box and not around its middle. */
  top?: boolean;
  /** Puts the control's value ÷ 10^decimals, padded with zeros to `digits`, at VALUE_MARK. */
  number?: { decimals: number; digits?: number };
  /** Shows only line (the control's value + this offset) of `text`. All lines share 600 bytes. */
  option?: number;
}

export const VALUE_MARK = '\u0001';

/** A compiled icon, in the largest of ICON_SIZES that fits the box, centred. */
export interface Icon extends Inked {
  shape: 'icon';
  /** Its place in the icon table. */
  icon: number;
}

export interface Line extends Inked {
  shape: 'line';
  /** Relative to the box's corner. */
  points: Point[];
  width?: number;
}

/** Degrees run clockwise from 12 o'clock; a negative sweep runs the other way. */
export interface Angles {
  start: number;
  sweep: number;
}

/** Part of the ring inside `box`. */
export interface Arc extends Inked, Angles {
  shape: 'arc';
  thickness: number;
  /** `fill`: only as far as the control's value. `knob`: a dot `knob` wide at the value. */
  follow?: 'fill' | 'knob';
  knob?: number;
  /** Milliseconds for one turn, for a spinner. */
  spin?: number;
}

/** Follows the control's value: rightwards, or upwards when taller than wide. */
export interface Bar extends Inked {
  shape: 'bar';
  radius?: number;
  /** Draws only a knob this long, which travels inside the box. */
  knob?: number;
}

/** Drawn unscaled from the box's corner. A large one arrives, and shows, in strips. */
export interface Picture extends ShapeBase {
  shape: 'picture';
  bitmap: Bitmap;
  /** What INK in its palette stands for. Default: black. */
  ink?: Color;
}

export type Shape = Rect | Text | Icon | Line | Arc | Bar | Picture;

export type Key = 'up' | 'down' | 'select' | 'hold-select' | 'back';
export type Direction = 'left' | 'right' | 'up' | 'down';

export type ControlEvent =
  /** A short press; a toggle's carries its new value. */
  | { type: 'tap'; value: number }
  /** With `holds`: held for 400 ms, then every 200 ms (the link may drop some), then let go. */
  | { type: 'long' | 'hold' | 'release' }
  /** A range's new value. Quick steps are merged, and the last always arrives. */
  | { type: 'change'; value: number }
  /** The end of editing a range: `done` by Select or lifting the finger, `cancel` by Back. */
  | { type: 'done' | 'cancel'; value: number }
  | { type: 'text'; text: string };

interface ControlBase {
  /** Names the control for as long as its tile is open. One key never takes another meaning. */
  key: string;
  /** What a finger hits and the focus ring surrounds. */
  box: Box;
  shapes: Shape[];
  fixed?: boolean;
  /** Focus moves by rising `order` (0 to 65535), then by place in the scene. */
  order?: number;
  /** Buttons that act on this control wherever the focus is. `back` counts only with a phone. */
  keys?: Key[];
  /** `none`: reached by `keys` or touch only. `own`: its shapes show the focus, not a ring. */
  focus?: 'none' | 'own';
  /**
   * Must end in a `reply`. Until then the watch shows the value that the user set; after it, the
   * scene's, which is rendered again first. A failure's text appears in a banner.
   */
  onEvent(event: ControlEvent, reply: Reply): void;
}

export interface ButtonControl extends ControlBase {
  control: 'button';
  /** Reports long presses, and so reports a tap on release and not on the press. */
  holds?: boolean;
  /**
   * Gets presses made before the first scene reached the watch, as after Quick Launch: of Up or
   * Down if they are among its `keys`, else of Select.
   */
  early?: boolean;
  /** For `when: 'on'`. */
  value?: number;
}

export interface ToggleControl extends ControlBase {
  control: 'toggle';
  value: 0 | 1;
}

/** Select starts editing, Up and Down step and repeat, Select or Back ends. Integers within ±10^9. */
export interface RangeControl extends ControlBase {
  control: 'range';
  value: number;
  min: number;
  max: number;
  step: number;
  /** Up and Down step it whenever it has the focus; Select moves the focus on. */
  direct?: boolean;
  /** Down increases, as in a list. */
  inverted?: boolean;
  wraps?: boolean;
  /** How a finger sets it: along the box as a Bar runs, round an arc, or by rolling like a wheel. */
  drag?: 'bar' | 'wheel' | Angles;
}

/** Starts the watch's dictation and gives a `text` event. Needs `Display.microphone`. */
export interface DictationControl extends ControlBase {
  control: 'dictation';
}

export type Control = ButtonControl | ToggleControl | RangeControl | DictationControl;
export type Item = Shape | Control;

export interface Scene {
  background: Color;
  /** Back to front. */
  items: Item[];
  /** More than the screen's makes the scene scroll: with the focus, by Up and Down, by finger. */
  height?: number;
  /** When this changes, the watch scrolls to the top and puts the focus on `focus`. */
  page?: string;
  /** A control's key. Default: the first in order. */
  focus?: string;
  /** `key` is the control that the swipe began on. Up and down scroll a tall scene instead. */
  onSwipe?(direction: Direction, key: string | undefined, reply: Reply): void;
}
