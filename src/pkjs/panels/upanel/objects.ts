// The objects of a definition: a letter, an ID, a type, stylers, and fields up to a semicolon.
import { clamp } from '../../scene/clamp';
import { merged } from '../../text/json';
import {
  attempt,
  expected,
  fail,
  numberIn,
  peek,
  split,
  take,
  type Angles,
  type Cursor,
} from './cursor';
import { colorOf, readStylers } from './stylers';
import type { Fields, Letter, PanelObject, Style } from './tree';

export const LONGEST_MESSAGE = 63;
export const LONGEST_ENTRY = 64;
const NOTIFY_MS = { usual: 500, least: 50 };

interface Syntax<L extends Letter> {
  /** The characters that its ID may be, as in a regular expression. Absent if it has none. */
  ids?: string;
  /** How many fields it has at most. The last of an object with `text` may hold colons. */
  most: number;
  text?: boolean;
  /** A field that is left out is empty. */
  read(fields: Angles[], type: string): Fields[L];
}

/** A whole text of stylers, such as a field's or a panel command's. */
export function stylersIn({ text, at }: Angles): Style {
  const read = attempt(text, (cursor) => {
    const style = readStylers(cursor);
    return peek(cursor) ? expected(cursor, 'a styler') : style;
  });
  return read.ok ? read.value : fail(at + read.at, read.cause);
}

export function stateIn({ text, at }: Angles, states: number): number {
  const isState = /^\d$/.test(text) && Number(text) < states;
  return isState ? Number(text) : fail(at, `expected a state from 0 to ${states - 1}`);
}

function imageIn({ text, at }: Angles): string {
  return /^\d+(\.\d+)?$/.test(text) ? text : fail(at, 'expected an image number such as 1.101');
}

function readStates([state, last]: Angles[], type: string, usual: number): Fields['W'] {
  const images = type === 'M' ? split(last, ',', 10).map(imageIn) : [];
  const states = images.length || usual;
  return { state: state.text ? stateIn(state, states) : 0, states, images };
}

function readLimits(low: Angles, high: Angles): { min: number; max: number } {
  const [min, max] = [numberIn(low, 'the minimum'), numberIn(high, 'the maximum')];
  return min < max ? { min, max } : fail(high.at, 'the maximum must be above the minimum');
}

function readIndicator(fields: Angles[], type: string): Fields['A'] {
  const value = numberIn(fields[type === 'G' ? 2 : 1], 'the value');
  const style = stylersIn(fields[3]);
  if (type !== 'G') {
    if (fields[4].text) fail(fields[4].at, 'a bar has at most 4 fields');
    return merged(readLimits(fields[0], fields[2]), { form: 'bar' as const, value, inner: style });
  }
  const [dial] = fields.slice(0, 2).map(imageIn);
  const [offset, factor] = [numberIn(fields[4], 'the offset', 0), numberIn(fields[5], 'K', 1)];
  return { form: 'gauge', value, dial, needle: style, offset, factor };
}

function readSlider(fields: Angles[]): Fields['R'] {
  const { min, max } = readLimits(fields[0], fields[1]);
  const step = numberIn(fields[2], 'the step');
  if (step <= 0) fail(fields[2].at, 'the step must be above 0');
  const notify = numberIn(fields[4], 'the interval', NOTIFY_MS.usual);
  const value = clamp(numberIn(fields[3], 'the value', min), min, max);
  return { min, max, step, value, notifyMs: notify && Math.max(notify, NOTIFY_MS.least) };
}

function readPlot(fields: Angles[], type: string): Fields['G'] {
  const limits = split(fields[0], ',', 6).map((field) =>
    field.text ? numberIn(field, 'an axis') : undefined,
  );
  const [x, y] = [0, 1].map((i) => ({
    label: fields[2 + i].text,
    min: limits[2 * i],
    max: limits[2 * i + 1],
    divisions: limits[4 + i],
  }));
  const colors = fields.slice(4).map(({ text, at }) => {
    if (!/^([\da-f]{3})?$/i.test(text)) fail(at, 'expected a colour such as F00');
    return text ? colorOf(text) : undefined;
  });
  return { countsX: type === 'A', points: [], title: fields[1].text, x, y, colors };
}

const SYNTAX: { [L in Letter]: Syntax<L> } = {
  L: {
    ids: '0-9A-J',
    most: 2,
    text: true,
    read: (fields, type) =>
      merged(readStates(fields, type, /^5/.test(type) ? 10 : /N/.test(type) ? 6 : 2), {
        type,
        text: type === 'M' ? '' : fields[1].text,
      }),
  },
  B: { ids: '0-9A-Z', most: 1, text: true, read: ([{ text }]) => ({ text }) },
  W: { ids: '0-9A-J', most: 2, read: (fields, type) => readStates(fields, type, 2) },
  T: { most: 1, text: true, read: ([{ text }]) => ({ text }) },
  M: {
    ids: '0-9A-F',
    most: 1,
    text: true,
    read([field]) {
      const text = field.text.slice(0, LONGEST_MESSAGE);
      return { text, longest: text };
    },
  },
  I: { most: 1, read: ([{ at }], type) => ({ image: imageIn({ text: type, at }) }) },
  A: { ids: '0-9', most: 6, read: readIndicator },
  R: { ids: '0-9', most: 5, read: readSlider },
  G: { ids: '0', most: 9, read: readPlot },
  E: { ids: '0-9A-J', most: 1, text: true, read: ([{ text }]) => ({ text }) },
};

export function isLetter(sign: string): sign is Letter {
  return /^[A-Z]$/.test(sign) && sign in SYNTAX;
}

export function readId(cursor: Cursor, ids: string, most = 1): string {
  return take(cursor, new RegExp(`[${ids}]`), most) || expected(cursor, `an ID (${ids})`);
}

/** From the colon, if there is one, over the semicolon. */
export function readBody(cursor: Cursor): Angles {
  if (!/[:;]/.test(peek(cursor))) expected(cursor, 'a styler, ":" or ";"');
  take(cursor, /:/, 1);
  const { at } = cursor;
  const text = take(cursor, /[^;]/);
  if (!take(cursor, /;/, 1)) expected(cursor, '";"');
  return { text, at };
}

/** The cursor stands on its letter. */
export function readObject(cursor: Cursor, letter: Letter): PanelObject {
  const start = cursor.at++;
  const syntax: Syntax<Letter> = SYNTAX[letter];
  const id = syntax.ids ? readId(cursor, syntax.ids, letter === 'B' ? 16 : 1) : '';
  const type = take(cursor, letter === 'I' ? /[\d.]/ : /[\dA-Z]/);
  if (letter === 'A' && !/^[BG]?$/.test(type)) fail(start + 2, 'expected the type B or G');
  const style = readStylers(cursor);
  // A picture has no fields, and may do without its semicolon.
  const isBare = letter === 'I' && !/[:;]/.test(peek(cursor));
  const body = isBare ? { text: '', at: start + 1 } : readBody(cursor);
  const fields = split(body, ':', syntax.text ? syntax.most : Infinity);
  const [extra] = fields.slice(syntax.most).filter(({ text }) => text);
  if (extra) fail(extra.at, `expected ";" after ${syntax.most} fields`);
  while (fields.length < syntax.most) fields.push({ text: '', at: body.at + body.text.length });
  const head = { letter, id, key: letter + (id || `@${start}`), style };
  return merged(head, syntax.read(fields, type)) as PanelObject;
}
