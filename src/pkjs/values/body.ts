import { listLengths } from '../document/keys/sequences';
import type { Json, Request } from '../document/model';
import { parseJson, textOf } from '../text/json';
import { fill, type Escape, type Names } from './placeholders';
import { percentEncode } from './url';

export interface Body {
  text: string;
  /** The Content-Type to send where the user set none. */
  type: string;
}

const JSON_TYPE = 'application/json';

/** The item of a command's list for this turn. Anything else is its own only item. */
export function itemAt<Item>(items: Item | Item[], index = 0): Item | undefined {
  return Array.isArray(items) ? items[index % items.length] : items;
}

export function itemCount(command: Request): number {
  return Math.max(...listLengths(command));
}

/** Written out by hand, since a copy of the object would lose a key named `__proto__`. */
function jsonText(data: Json, names: Names): string {
  if (typeof data === 'string') {
    const whole = /^<<([^<>]+)>>$/.exec(data);
    const value = whole ? names(whole[1]) : undefined;
    return JSON.stringify(value === undefined ? fill(data, names) : value);
  }
  if (Array.isArray(data)) return `[${data.map((item) => jsonText(item, names)).join(',')}]`;
  if (data === null || typeof data !== 'object') return JSON.stringify(data);
  const members = Object.keys(data).map(
    (key) => `${JSON.stringify(fill(key, names))}:${jsonText(data[key], names)}`,
  );
  return `{${members.join(',')}}`;
}

const escapeJson: Escape = (value, { before }) => {
  const quotes = before.replace(/\\[^]/g, '').split('"').length - 1;
  if (quotes % 2) return JSON.stringify(textOf(value)).slice(1, -1);
  const spellsLiteral = /^(number|boolean)$/.test(typeof parseJson(textOf(value)));
  return spellsLiteral ? textOf(value) : JSON.stringify(value);
};

const escapeForm: Escape = (value) => percentEncode(textOf(value));

const escapeXml: Escape = (value) =>
  textOf(value).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/**
 * A string is sent as typed, its placeholders escaped for `contentType` or for the JSON that it
 * spells; anything else is sent as JSON. `data` is one item: see `itemAt`.
 */
export function encodeBody(
  data: Json | undefined,
  names: Names,
  contentType = '',
): Body | undefined {
  if (data === undefined || data === null || data === '') return undefined;
  if (typeof data !== 'string') return { text: jsonText(data, names), type: JSON_TYPE };
  if ((/json/i.test(contentType) ? /^\s*[[{"]/ : /^\s*[[{]/).test(data)) {
    const text = fill(data, names, escapeJson);
    if (parseJson(text) !== undefined) return { text, type: JSON_TYPE };
  }
  const isForm = /x-www-form-urlencoded/i.test(contentType);
  const escape = isForm ? escapeForm : /xml/i.test(contentType) ? escapeXml : textOf;
  return { text: fill(data, names, escape), type: 'text/plain; charset=utf-8' };
}
