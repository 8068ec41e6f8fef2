// One frame as the C code asked for it. Pixels are made from this only when someone looks.
import type { Color } from '../../pkjs/scene/color';
import type { FontName } from '../../pkjs/scene/fonts';

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  w: number;
  h: number;
}

export interface Circle extends Point {
  radius: number;
}

export interface TextBox {
  text: string;
  font: FontName;
  box: Rect;
  overflow: 'wrap' | 'ellipsis' | 'fill';
  alignment: 'left' | 'center' | 'right';
}

export interface Bitmap {
  data: Uint8Array;
  rowSize: number;
  bitsPerPixel: number;
  palette: Uint8Array;
  bounds: Rect;
}

/** Angles are in turns, clockwise from the top. */
export type Shape =
  | { kind: 'rect'; color: Color; rect: Rect }
  | { kind: 'line'; color: Color; from: Point; to: Point; width: number }
  | { kind: 'ring'; color: Color; circle: Circle; thickness: number; start: number; end: number }
  | { kind: 'bitmap'; bitmap: Bitmap; rect: Rect; transparent: boolean }
  | ({ kind: 'text'; color: Color } & TextBox);

/** A frame whose left edge is at `left`, as while its window slides. */
export interface Layer {
  left: number;
  shapes: Shape[];
}
