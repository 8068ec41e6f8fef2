/** What is wrong, and at which offset of the text. */
export interface Fault {
  at: number;
  cause: string;
}

export interface Cursor {
  text: string;
  at: number;
  /** What was passed over without harm. */
  warnings: Fault[];
}

/** A stretch of the text, such as one field of an object. */
export interface Angles {
  text: string;
  at: number;
}

export type Outcome<Value> =
  { ok: true; value: Value; warnings: Fault[] } | ({ ok: false } & Fault);

const NUMBER = /^[-+]?(\d{1,9}(\.\d*)?|\.\d+)$/;

export function describeFault({ at, cause }: Fault): string {
  return `character ${at + 1}: ${cause}`;
}

export function fail(at: number, cause: string): never {
  throw { isFault: true, at, cause };
}

/** Runs `read` over `text`, and catches its `fail`. */
export function attempt<Value>(text: string, read: (cursor: Cursor) => Value): Outcome<Value> {
  const cursor = { text, at: 0, warnings: [] };
  try {
    return { ok: true, value: read(cursor), warnings: cursor.warnings };
  } catch (thrown) {
    const { isFault, at, cause } = thrown as Fault & { isFault?: true };
    if (!isFault) throw thrown;
    return { ok: false, at, cause };
  }
}

/** Moves over the characters that match, at most `most` of them. */
export function take(cursor: Cursor, character: RegExp, most = Infinity): string {
  const start = cursor.at;
  while (cursor.at - start < most && character.test(cursor.text.charAt(cursor.at))) cursor.at++;
  return cursor.text.slice(start, cursor.at);
}

/** The next character that is not white space; empty at the end. */
export function peek(cursor: Cursor): string {
  take(cursor, /\s/);
  return cursor.text.charAt(cursor.at);
}

export function expected(cursor: Cursor, what: string): never {
  const found = peek(cursor);
  return fail(cursor.at, `expected ${what}, found ${found ? JSON.stringify(found) : 'the end'}`);
}

/** With `most`, the last part holds all the rest. */
export function split({ text, at }: Angles, separator: string, most = Infinity): Angles[] {
  const parts = text.split(separator);
  if (parts.length > most) parts.push(parts.splice(most - 1, Infinity).join(separator));
  return parts.map((part) => {
    const span = { text: part.trim(), at: at + Math.max(0, part.search(/\S/)) };
    at += part.length + 1;
    return span;
  });
}

/** `otherwise` stands in for an empty field, which is else a fault. */
export function numberIn({ text, at }: Angles, name: string, otherwise?: number): number {
  if (!text && otherwise !== undefined) return otherwise;
  return NUMBER.test(text) ? Number(text) : fail(at, `expected a number for ${name}`);
}
