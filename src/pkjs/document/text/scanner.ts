// The words of JSON as people paste it. The text is never rewritten, so offsets stay true.
import type { Json } from '../model';
import { closingQuote, isSpace } from './quotes';

export interface Cursor {
  text: string;
  at: number;
  /** Ends the parse. */
  fail(cause: string, offset?: number): never;
  warn(cause: string, offset: number): void;
}

const ESCAPE = /\\(u[0-9a-fA-F]{4}|["\\/bfnrt])?/g;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;

/** Passes over white space and comments, and gives the next character, or "" at the end. */
export function peek(cursor: Cursor): string {
  const { text } = cursor;
  for (;;) {
    const character = text.charAt(cursor.at);
    const second = character === '/' && text.charAt(cursor.at + 1);
    if (isSpace(character)) cursor.at++;
    else if (second === '/') {
      while (/[^\r\n]/.test(text.charAt(cursor.at))) cursor.at++;
    } else if (second === '*') {
      const end = text.indexOf('*/', cursor.at + 2);
      if (end < 0) cursor.fail('this comment is never closed with */');
      cursor.at = end + 2;
    } else return character;
  }
}

export function expected(cursor: Cursor, what: string): never {
  const found = peek(cursor);
  if (!found) return cursor.fail(`the text ends where ${what} should follow; is it cut short?`);
  if (found === "'") return cursor.fail('use double quotes, not single ones');
  return cursor.fail(`expected ${what}, found ${JSON.stringify(found)}`);
}

export function scanText(cursor: Cursor, isKey: boolean): string {
  const start = cursor.at;
  const end = closingQuote(cursor.text, start, isKey);
  if (end < 0) cursor.fail('the closing quote is missing; a line break in text is written \\n');
  cursor.at = end + 1;
  const typed = cursor.text.slice(start + 1, end);
  if (typed.indexOf('\\') < 0) return typed;
  return typed.replace(ESCAPE, (escape: string, code: string | undefined, offset: number) =>
    code
      ? JSON.parse(`"${escape}"`)
      : cursor.fail('unknown escape; a backslash in text is written \\\\', start + 1 + offset),
  );
}

/** Where the character at `index` of a text value was typed, given its opening quote. */
export function offsetInText(text: string, quote: number, index: number): number {
  let at = quote + 1;
  for (let i = 0; i < index && at < text.length; i++) {
    at += text.charAt(at) !== '\\' ? 1 : text.charAt(at + 1) === 'u' ? 6 : 2;
  }
  return at;
}

/** A number, `true`, `false` or `null`. A colour may be a bare `0xAABBCC`, which becomes text. */
export function scanWord(cursor: Cursor, isColor: boolean): Json {
  const start = cursor.at;
  while (/[\w.+-]/.test(cursor.text.charAt(cursor.at))) cursor.at++;
  const word = cursor.text.slice(start, cursor.at);
  if (!word) return expected(cursor, 'a value');
  if (/^(true|false|null)$/.test(word)) return JSON.parse(word);
  if (isColor && /^0x/i.test(word)) return word;
  const number = Number(word);
  if (!NUMBER.test(word)) {
    cursor.fail('not a number, true, false or null; text needs double quotes', start);
  }
  if (!isFinite(number)) cursor.fail('this number is too large', start);
  if (/^-?\d{16,}$/.test(word) && String(number) !== word) {
    cursor.warn('this number has too many digits and is rounded; put it in quotes', start);
  }
  return number || 0;
}
