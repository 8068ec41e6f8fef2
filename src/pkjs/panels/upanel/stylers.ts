import { own } from '../../text/json';
import { expected, fail, peek, take, type Cursor } from './cursor';
import type { Style, Styled } from './tree';

const HEX = /[\da-f]/i;

/** Of up to three digits. Those that are missing are 0. */
export function colorOf(digits: string): number {
  return parseInt((digits + '000').slice(0, 3).replace(/./g, '$&$&'), 16);
}

function number(cursor: Cursor, signed?: boolean): number | undefined {
  const start = cursor.at;
  // A minus that no digit follows is the next styler, a border.
  if (signed && /^-\d/.test(cursor.text.substr(start, 2))) cursor.at++;
  if (!take(cursor, /\d/)) return undefined;
  if (/^\.\d/.test(cursor.text.substr(cursor.at, 2))) take(cursor, /[\d.]/);
  const value = Number(cursor.text.slice(start, cursor.at));
  return Math.abs(value) < 1e6 ? value : fail(start, 'expected a number of at most 6 digits');
}

function numbers(cursor: Cursor, signed?: boolean): number[] {
  const list = [number(cursor, signed) ?? 0];
  while (take(cursor, /,/, 1)) list.push(number(cursor, true) ?? 0);
  return list;
}

/** A gradient is drawn in its first colour. */
function color(cursor: Cursor): number | undefined {
  const digits = take(cursor, HEX, 3);
  while (take(cursor, /,/, 1)) take(cursor, HEX, 3);
  return digits ? colorOf(digits) : undefined;
}

const STYLERS: Record<string, (cursor: Cursor) => Style> = {
  '%'(cursor) {
    const width = number(cursor);
    if (!take(cursor, /,/, 1)) return { width };
    const ofScreen = !!take(cursor, /y/, 1);
    return { width, ofScreen, height: numbers(cursor)[0] || undefined };
  },
  '*': (cursor) => ({
    size: take(cursor, /\./, 1) ? 1 : (number(cursor) ?? expected(cursor, 'a size')) / 10,
  }),
  '!': (cursor) => ({ fill: color(cursor) }),
  '#': (cursor) => ({ ink: color(cursor) ?? expected(cursor, 'a colour such as F00') }),
  '-': (cursor) => ({ border: numbers(cursor)[0] || 1 }),
  '~': (cursor) => ({ id: number(cursor) ?? expected(cursor, 'a number') }),
  '@': (cursor) => ({ at: numbers(cursor, true) }),
  '<': () => ({ align: 'left' }),
  '^': () => ({ align: 'center' }),
  '>': () => ({ align: 'right' }),
  a: (cursor) => ({ upright: Math.abs(numbers(cursor, true)[0]) % 180 === 90 }),
  d: (cursor) => ({ shift: numbers(cursor, true) }),
  f: (cursor) => ({ font: take(cursor, /[biu]/) }),
  g: (cursor) => ({ image: take(cursor, /[\d.]/) }),
  n: () => ({}),
  r: (cursor) => ({ radius: numbers(cursor)[0] }),
  v: () => ({ upright: true }),
};

/** `base` with what `more` sets. */
export function restyled(base: Style, more: Style = {}): Style {
  const all: Record<string, unknown> = {};
  for (const style of [base, more] as Record<string, unknown>[]) {
    for (const key of Object.keys(style)) all[key] = style[key] ?? all[key];
  }
  return all;
}

export const styleOf = ({ style, restyle }: Styled): Style => restyled(style, restyle);

/** As many as stand at the cursor, which may be none. */
export function readStylers(cursor: Cursor): Style {
  let style: Style = {};
  for (;;) {
    const sign = peek(cursor);
    const styler = own(STYLERS, sign);
    if (!styler && !/[a-z.]/.test(sign)) return style;
    const at = cursor.at++;
    if (styler) style = restyled(style, styler(cursor));
    else {
      numbers(cursor);
      const what = sign === '.' ? 'events are' : `the styler "${sign}" is`;
      cursor.warnings.push({ at, cause: `${what} ignored` });
    }
  }
}
