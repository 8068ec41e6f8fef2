// JSON as a plate takes it: single quotes, bare keys, comments, leading zeros, trailing commas.
import { put, type Json, type JsonObject } from '../../../text/json';

export interface Scanned {
  value: Json;
  /** Where each key of the outermost object was typed. */
  keys: Record<string, number>;
  end: number;
}

export interface Fault {
  cause: string;
  at: number;
}

const DEEPEST = 10;
const ESCAPES: Record<string, string | undefined> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** The offset of the next character that is no space, comma or comment. */
export function skipBlanks(text: string, start: number): number {
  let at = start;
  for (;;) {
    const pair = text.substr(at, 2);
    if (/^[\s,\ufeff]/.test(pair)) at++;
    else if (pair === '//') while (/[^\r\n]/.test(text.charAt(at))) at++;
    else if (pair === '/*') at = (text.indexOf('*/', at + 2) + 1 || text.length - 1) + 1;
    else return at;
  }
}

function unescape(typed: string): string {
  return typed.replace(/\\(u[\da-fA-F]{4}|[^u])/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );
}

/** Reads one value from `start` on. */
export function scanJson(text: string, start: number): Scanned | Fault {
  const keys: Record<string, number> = {};
  let at = start;

  function peek(): string {
    at = skipBlanks(text, at);
    return text.charAt(at);
  }

  function fail(cause: string): never {
    throw { cause, at };
  }

  function expected(what: string): never {
    const found = peek();
    return fail(`expected ${what}, found ${found ? JSON.stringify(found) : 'the end'}`);
  }

  function quoted(): string {
    const quote = text.charAt(at);
    let end = at + 1;
    for (; text.charAt(end) !== quote; end += text.charAt(end) === '\\' ? 2 : 1) {
      // A plate allows line breaks in text, but a line that opens an object means a lost quote.
      if (end >= text.length || /^[\r\n]\{/.test(text.substr(end, 2)))
        fail('a quote is not closed');
    }
    const typed = text.slice(at + 1, end);
    at = end + 1;
    return unescape(typed);
  }

  function word(what: string): string {
    const from = at;
    while (/[\w.+-]/.test(text.charAt(at))) at++;
    return text.slice(from, at) || expected(what);
  }

  function bare(): Json {
    const typed = word('a value');
    if (/^(true|false|null)$/i.test(typed)) return JSON.parse(typed.toLowerCase());
    if (isFinite(Number(typed))) return Number(typed);
    at -= typed.length;
    return fail('text needs quotes');
  }

  function object(depth: number): JsonObject {
    const members: JsonObject = {};
    while (peek() !== '}') {
      const from = at;
      const key = /["']/.test(peek()) ? quoted() : word('a key or "}"');
      if (peek() !== ':') expected('":"');
      at++;
      put(members, key, value(depth + 1));
      if (!depth) put(keys, key, from);
    }
    return members;
  }

  function list(depth: number): Json[] {
    const items: Json[] = [];
    while (peek() !== ']') items.push(value(depth + 1));
    return items;
  }

  function value(depth: number): Json {
    const first = peek();
    if (first !== '{' && first !== '[') return /["']/.test(first) ? quoted() : bare();
    if (depth >= DEEPEST) fail('nested too deeply');
    at++;
    const nested = first === '{' ? object(depth) : list(depth);
    at++;
    return nested;
  }

  try {
    return { value: value(0), keys, end: at };
  } catch (fault) {
    return fault as Fault;
  }
}

/** What a text holds, if all of it is JSON. Any other value, and any other text, stays as it is. */
export function unwrapJson(value: Json): Json {
  if (typeof value !== 'string') return value;
  const scanned = scanJson(value, 0);
  return 'end' in scanned && !value.slice(scanned.end).trim() ? scanned.value : value;
}
