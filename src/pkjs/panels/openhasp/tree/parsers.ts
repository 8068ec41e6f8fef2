// From what was typed to what a property holds.
import { isObject, type Json } from '../../../text/json';
import { unwrapJson } from '../read/json';
import { toColor, toFlag, toInteger, toText } from '../read/values';
import type { ObjectType } from './types';

/** Gives undefined for a value that the property cannot take. */
type Parser = (value: Json, usual: Json, type: ObjectType) => Json | undefined;

const MOST_ITEMS = 256;
const LONGEST_JSON = 4096;
/** It may be a data: URI. Larger pictures belong in `files`. */
const LONGEST_SOURCE = 16384;
const ALIGNS = ['left', 'center', 'right', 'auto'];
const USUAL_SWIPE = { down: 'page back', left: 'page next', right: 'page prev' };

function oneOf(words: string[], value: Json): string | undefined {
  const typed = toText(value).toLowerCase();
  return words.filter((word, place) => word === typed || String(place) === typed)[0];
}

function bounded(value: Json): Json | undefined {
  return JSON.stringify(value).length > LONGEST_JSON ? undefined : value;
}

function list(value: Json): Json[] | undefined {
  const items = unwrapJson(value);
  return Array.isArray(items) && bounded(items) ? items.slice(0, MOST_ITEMS) : undefined;
}

/** Commands by event or direction, or null for none. */
function handlers(value: Json): Json | undefined {
  const commands = unwrapJson(value);
  if (isObject(commands)) return bounded(commands);
  return /^(|0|null|false|off|no)$/i.test(toText(value)) ? null : undefined;
}

export const PARSERS: Record<string, Parser> = {
  align: (value) => oneOf(ALIGNS, value),
  color: toColor,
  tag: (value) => (value === '' ? null : bounded(unwrapJson(value))),
  swipe: (value) => (toFlag(value) ? USUAL_SWIPE : handlers(value)),
  action(value) {
    const page = /^(?:p(\d+)|(prev|next|back))$/i.exec(toText(value));
    return page ? { up: `page ${page[1] ?? page[2]}` } : handlers(value);
  },
  mode(value, _, type) {
    if (type === 'roller') return Number(toFlag(value));
    const modes =
      type === 'cpicker' ? 'hue saturation value' : 'expand break dots scroll loop crop';
    return oneOf(modes.split(' '), value);
  },
  options(value, usual) {
    if (Array.isArray(usual)) return list(value)?.map(toText);
    const lines = Array.isArray(value) ? value.map(toText).join('\n') : value;
    return toText(lines).split(/\r?\n/, MOST_ITEMS).join('\n');
  },
  points: (value) =>
    list(value)
      ?.filter((point) => Array.isArray(point) && point.length > 1)
      .map((point) => (point as Json[]).slice(0, 2).map((side) => toInteger(side, 0x7fff))),
  src: (value) => (typeof value === 'string' && value.length <= LONGEST_SOURCE ? value : undefined),
};

/** For the properties that need no parser of their own. */
export function parseLike(usual: Json, name: string, value: Json): Json {
  if (typeof usual === 'boolean') return toFlag(value);
  if (typeof usual === 'string') return toText(value);
  return toInteger(value, /^(min|max|val|\w+_value|auto_close)$/.test(name) ? undefined : 0x7fff);
}
