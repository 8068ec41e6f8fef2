// What a dialect's front end makes of its objects. All sizes are in the panel's own pixels.
import type { Hsv } from '../../scene/hsv';
import type { Paint } from '../../scene/kit/palette';
import type { Run } from '../../scene/kit/rich-text';
import type { Align, Angles, Bitmap, Box, ControlEvent, Direction, Point } from '../../scene/model';
import type { Reply } from '../../values/answer';

/** How an element, or one part of it, is drawn. What is absent is not drawn. */
export interface Look {
  fill?: Paint;
  radius?: number;
  /** `sides` sums 1 bottom, 2 top, 4 left and 8 right. Default: all. */
  border?: { paint: Paint; width: number; sides?: number };
  /** Of text, icons and ticks. Default, and where it would not be legible: black or white. */
  ink?: Paint;
  /** Default: 16. */
  fontSize?: number;
  bold?: boolean;
}

export interface Stroke {
  paint: Paint;
  width: number;
}

/** Integers within ±10^9. A value is shown as value ÷ 10^decimals. */
export interface Range {
  value: number;
  min: number;
  max: number;
  /** Default: a round number that crosses the range in 20 to 50 presses. */
  step?: number;
  decimals?: number;
  /** A bar's or slider's indicator starts at this value and not at `min`. */
  from?: number;
}

export type SwipeHandler = (direction: Direction, reply: Reply) => void;

interface ElementBase {
  /** Unique among all pages and the same in every render, such as `p1b2`. */
  key: string;
  /** Relative to the parent's corner. A label's or checkbox's side of 0 fits its text. */
  box: Box;
  look: Look;
  /** Back to front, and cut off at the element's edge. Leave hidden elements out. */
  children?: Element[];
  /** Text drawn over the element's middle, moved by `dx` and `dy`. */
  caption?: { runs: Run[]; look: Look; dx: number; dy: number };
  /** What a list calls the element when no label stands near it, such as a picture's file name. */
  name?: string;
  /**
   * Makes the element a control, which takes the focus. It must end in a `reply`, and change the
   * front end's own value first. Kinds that do not say otherwise send `tap`.
   */
  onEvent?(event: ControlEvent, reply: Reply): void;
  /** A finger can work it, but the focus passes it by: for decoration that reports touches. */
  touchOnly?: boolean;
  /** Also sends `long`, `hold` and `release`. Not for toggles, ranges or choices. */
  holds?: boolean;
  /** Takes the swipes that begin on it. */
  onSwipe?: SwipeHandler;
}

interface HasText {
  runs: Run[];
  /** Default: centre on a button, else left. */
  align?: Align;
}

/** A toggle's `tap` carries its new value, 0 or 1. */
interface Toggled {
  on: boolean;
  /** Replaces `look` while on. */
  onLook?: Look;
}

/** Sends `change` for each step, then `done`, or `cancel` with the value that stands. */
interface Ranged {
  range: Range;
}

/** Sends `change` for each step, then `done` or `cancel`, with the option's index. */
interface Chosen {
  options: string[];
  selected: number;
}

/** A row of buttons in one element. Its `tap` carries the button's index, counted over all rows. */
interface Keyed {
  itemLook: Look;
  /** Of the buttons that are on, or the active tab's. */
  onItemLook?: Look;
}

interface Kinds {
  box: object;
  /** Its text starts at the top of the box, unless `middle`. Without `wraps` lines are cut. */
  label: HasText & { wraps?: boolean; middle?: boolean };
  /** `lit` marks the chosen one of several. On a scaled page, `floats` shows it only in focus. */
  button: HasText & { pressedLook?: Look; lit?: boolean; floats?: boolean };
  toggle: HasText & Toggled;
  /** `look` is the track when off, `onLook` when on. */
  switch: Toggled & { knob: Paint };
  /** `mark` fills the square when on. */
  checkbox: HasText & Toggled & { mark: Paint };
  /** `brightness` from 0 to 1 dims `look.fill`. */
  led: { brightness: number };
  /** `sweep` is the moving part; one turn takes `period` milliseconds. */
  spinner: { track?: Stroke; indicator: Stroke; sweep: number; period: number };
  /** Points are relative to the box's corner. */
  line: { points: Point[]; stroke: Stroke };
  /**
   * `bitmap` gives the picture fitted into that many of the watch's pixels, or undefined while it
   * is missing or loading; then `name` is shown. It is asked at every render, so keep the result.
   */
  picture: { bitmap(width: number, height: number): Bitmap | undefined };
  /**
   * It sends the value of `hsv[channel]` as a range does and, with `cycles`, a `tap` to ask for the next
   * channel. A ring when square, else a strip.
   */
  colorPicker: { hsv: Hsv; channel: number; cycles?: boolean };
  roller: Chosen & { selectedLook: Look; wraps?: boolean };
  /** `text` stands in place of the chosen option until it is edited. */
  dropdown: Chosen & { text?: string };
  matrix: Keyed & { rows: { runs: Run[]; on?: boolean }[][] };
  /** Shown alone, in place of the page, so its box does not count. */
  message: Keyed & { runs: Run[]; buttons: Run[][] };
  /** A tab's children are relative to the corner of the area beside the bar. */
  tabs: Keyed & {
    tabs: { runs: Run[]; children: Element[] }[];
    selected: number;
    bar: 'none' | 'top' | 'bottom' | 'left' | 'right';
  };
  /** `look` is the track. Upright when taller than wide. */
  bar: Ranged & { indicator: Paint; showsValue?: boolean };
  slider: Ranged & { indicator: Paint; knob: Paint };
  /** The indicator fills `span` up to the value, or covers `filled` where that is given. */
  arc: Ranged & { span: Angles; filled?: Angles; track?: Stroke; indicator?: Stroke; knob?: Paint };
  /** A ring of ticks, which are `active` up to the value. */
  meter: Ranged & { span: Angles; ticks: number; active: Paint; inactive: Paint };
  /** `labels` are spread evenly over the span. Ticks from `critical.from` on take its paint. */
  gauge: Ranged & {
    span: Angles;
    ticks: number;
    labels: string[];
    scale: Paint;
    needle: Paint;
    critical?: { from: number; paint: Paint };
  };
  qr: { text: string };
  /** An axis without a limit fits the points. `look.ink` is the title's. */
  plot: {
    points: Point[];
    title: string;
    x: Axis;
    y: Axis;
    track: Paint;
    axes: Paint;
    grid: Paint;
  };
  /** Sends `text`, from dictation or one of the `phrases`. */
  entry: { text: string; phrases: string[] };
}

export interface Axis {
  label: string;
  min?: number;
  max?: number;
  divisions?: number;
}

export type Kind = keyof Kinds;
export type ElementOf<K extends Kind> = {
  [Each in K]: { kind: Each } & ElementBase & Kinds[Each];
}[K];
export type Element = ElementOf<Kind>;
