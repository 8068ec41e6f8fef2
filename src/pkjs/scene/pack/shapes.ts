// Shapes as the nodes of src/c/store/nodes.h.
import { cString, joinBytes, u16 } from '../../text/bytes';
import { clamp } from '../clamp';
import { BLACK, CLEAR, type Color } from '../color';
import { FONTS } from '../fonts';
import type { Angles, Bitmap, Box, Line, Picture, Shape, Text } from '../model';
import { SCENE_FORMAT } from './format';

const { NODE, NODE_FLAG, WHEN, TEXT_FLAG, FOLLOW, SCENE_LIMIT } = SCENE_FORMAT;

const NODE_HEADER_SIZE = 13;
const ALIGNMENTS = ['left', 'center', 'right'];

/** Keeps any one node within aplite's inbox. */
const CONTENT_SIZE = 600;

/** The watch fills in a value or an option in a buffer of 80 bytes. */
const FILLED_SIZE = 60;

export function within(value: number, low: number, high: number): number {
  return clamp(Math.round(value) || 0, low, high);
}

const byte = (value = 0): number => within(value, 0, 255);
const coordinate = (value: number, low = -SCENE_LIMIT.COORDINATE): number[] =>
  u16(within(value, low, SCENE_LIMIT.COORDINATE));

export function packNode(
  type: number,
  flags: number,
  color: Color,
  box: Box,
  rest: number[],
): number[] {
  return joinBytes([
    u16(NODE_HEADER_SIZE + rest.length),
    [type, flags, color],
    coordinate(box.x),
    coordinate(box.y),
    coordinate(box.w, 0),
    coordinate(box.h, 0),
    rest,
  ]);
}

/** `count` rows from `first`; by default all. */
export function packBitmap(bitmap: Bitmap, first = 0, count = bitmap.height): number[] {
  const bytes = joinBytes([u16(bitmap.width), u16(count), [bitmap.depth]]);
  for (let i = 0; i < 1 << bitmap.depth; i++) bytes.push(bitmap.palette[i] ?? CLEAR);
  const rowSize = Math.ceil((bitmap.width * bitmap.depth) / 8);
  for (let i = first * rowSize; i < (first + count) * rowSize; i++) bytes.push(bitmap.rows[i]);
  return bytes;
}

/** Shortens every option alike until they all fit one node. */
function packOptions(text: string): number[] {
  const options = text.split('\n');
  for (let size = FILLED_SIZE; size > 4; size--) {
    const cut = options.map((option) => cString(option, size).slice(0, -1).concat(10));
    const bytes = joinBytes(cut).slice(0, -1).concat(0);
    if (bytes.length <= CONTENT_SIZE) return bytes;
  }
  return cString(text, CONTENT_SIZE);
}

function packText({ text, font, align = 'left', top, number, option }: Text): number[] {
  const head = (kind: number, detail: number): number[] => [
    Object.keys(FONTS).indexOf(font),
    ALIGNMENTS.indexOf(align) | (top ? TEXT_FLAG.TOP : 0) | kind,
    detail & 0xff,
  ];
  if (option !== undefined) return head(TEXT_FLAG.OPTION, option).concat(packOptions(text));
  if (!number) return head(0, 0).concat(cString(text, CONTENT_SIZE));
  const format = within(number.decimals, 0, 15) | (within(number.digits ?? 0, 0, 15) << 4);
  return head(TEXT_FLAG.NUMBER, format).concat(cString(text, FILLED_SIZE));
}

/** Each piece starts at the point where the last one ended. */
function linePieces({ points, width = 1 }: Line): number[][] {
  const most = CONTENT_SIZE / 4;
  const pieces: number[][] = [];
  for (let first = 0; first < points.length - 1; first += most - 1) {
    const packed = points
      .slice(first, first + most)
      .map(([x, y]) => coordinate(x).concat(coordinate(y)));
    pieces.push([byte(width)].concat(joinBytes(packed)));
  }
  return pieces;
}

function pictureStrips({ bitmap, box, ink = BLACK }: Picture, flags: number): number[][] {
  const rowsInStrip = Math.max(
    1,
    Math.floor((CONTENT_SIZE * 8) / (bitmap.width * bitmap.depth + 7)),
  );
  const strips: number[][] = [];
  for (let first = 0; bitmap.width && first < bitmap.height; first += rowsInStrip) {
    const h = Math.min(rowsInStrip, bitmap.height - first);
    const strip = { x: box.x, y: box.y + first, w: bitmap.width, h };
    strips.push(packNode(NODE.PICTURE, flags, ink, strip, packBitmap(bitmap, first, h)));
  }
  return strips;
}

/** A long line or a large picture takes several nodes. */
export function packShape(shape: Shape, fixed: boolean | undefined): number[][] {
  const when = WHEN[(shape.when ?? 'always').toUpperCase() as keyof typeof WHEN];
  const flags = when | (fixed ? NODE_FLAG.FIXED : 0);
  if (shape.shape === 'picture') return pictureStrips(shape, flags);
  const node = (type: number, rest: number[]): number[] =>
    packNode(type, flags, shape.color, shape.box, rest);
  switch (shape.shape) {
    case 'rect':
      return [node(NODE.RECT, [byte(shape.radius), byte(shape.border)])];
    case 'text':
      return [node(NODE.TEXT, packText(shape))];
    case 'icon':
      return [node(NODE.ICON, u16(shape.icon))];
    case 'line':
      return linePieces(shape).map((piece) => node(NODE.LINE, piece));
    case 'bar':
      return [node(NODE.BAR, [byte(shape.radius), byte(shape.knob)])];
    case 'arc': {
      const follow = FOLLOW[(shape.follow ?? 'none').toUpperCase() as keyof typeof FOLLOW];
      const look = [byte(shape.thickness), follow, byte(shape.knob)];
      const spin = u16(within(shape.spin ?? 0, 0, 0xffff));
      return [node(NODE.ARC, joinBytes([packAngles(shape), look, spin]))];
    }
  }
}

export function packAngles({ start, sweep }: Angles): number[] {
  return u16(Math.round(start) % 360).concat(u16(within(sweep, -360, 360)));
}
