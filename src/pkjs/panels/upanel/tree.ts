// A parsed definition. Run-time lines change its objects in place.
import type { Align, Point } from '../../scene/model';
import type { Axis } from '../model/elements';

/** What stylers say. Colours are 0xRRGGBB; lengths are percentages. */
export interface Style {
  /** The number by which a panel command names it. */
  id?: number;
  width?: number;
  height?: number;
  /** `height` is of the screen's height, and not of the container's width. */
  ofScreen?: boolean;
  /** 1 is the usual size. */
  size?: number;
  fill?: number;
  ink?: number;
  border?: number;
  radius?: number;
  image?: string;
  /** The letters after `f`; on a bar even none of them shows the value. */
  font?: string;
  align?: Align;
  upright?: boolean;
  at?: number[];
  shift?: number[];
}

export interface Styled {
  style: Style;
  /** From the last panel command that named it. */
  restyle?: Style;
}

/** `images` has one for each state, or is empty. */
interface Stated {
  state: number;
  states: number;
  images: string[];
}

export interface Fields {
  L: Stated & { type: string; text: string };
  B: { text: string };
  W: Stated;
  T: { text: string };
  /** Room is kept for the `longest` text so far. */
  M: { text: string; longest: string };
  I: { image: string };
  A: { value: number } & (
    | { form: 'bar'; min: number; max: number; inner: Style }
    | { form: 'gauge'; dial: string; needle: Style; offset: number; factor: number }
  );
  R: { min: number; max: number; step: number; value: number; notifyMs: number };
  G: {
    countsX: boolean;
    points: Point[];
    title: string;
    x: Axis;
    y: Axis;
    /** Of the track, the title, the axes, the grid and the background. */
    colors: (number | undefined)[];
  };
  E: { text: string };
}

export type Letter = keyof Fields;
export type ObjectOf<L extends Letter> = {
  [Each in L]: { letter: Each; id: string; key: string } & Styled & Fields[Each];
}[L];
export type PanelObject = ObjectOf<Letter>;

/** A space, a line break, a rule, or stylers for what follows them. */
type Mark = { letter: '&' | '_' | '=' } | { letter: '*'; style: Style };

export interface Cell extends Styled {
  items: (PanelObject | Container | Mark)[];
}

export interface Container extends Styled {
  letter: '{';
  rows: { gap: number; cells: Cell[] }[];
}

export interface Command {
  slot: string;
  sequence?: number;
  wantsAck: boolean;
  text: string;
}

export interface Definition {
  text: string;
  root: Container;
  desktop: Styled;
  objects: PanelObject[];
  /** All that a panel command can restyle. */
  styled: Styled[];
  commands: Command[];
  parts: number;
}
