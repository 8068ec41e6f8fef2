import type { Headers } from '../document/model';
import { encodeUtf8 } from '../text/utf8';
import { fill, type Names } from './placeholders';

function keyOf(headers: Headers, name: string): string | undefined {
  return Object.keys(headers).filter((key) => key.toLowerCase() === name.toLowerCase())[0];
}

export function headerOf(headers: Headers, name: string): string | undefined {
  const key = keyOf(headers, name);
  return key === undefined ? undefined : headers[key];
}

/** UTF-8, one character for each byte, which is how runtimes take a header's value. */
export function asUtf8Bytes(text: string): string {
  return encodeUtf8(text)
    .map((byte) => String.fromCharCode(byte))
    .join('');
}

/** One line of UTF-8 bytes. */
export function wireValue(value: string): string {
  return asUtf8Bytes(value.replace(/[^\t -~\x80-\uffff]+/g, ' ').replace(/^[\t ]+|[\t ]+$/g, ''));
}

/** `headers` with this one in place of any of its name. Both are already as on the wire. */
export function withHeader(headers: Headers, name: string, value: string): Headers {
  const changed: Headers = Object.create(null);
  changed[name] = value;
  for (const key of Object.keys(headers)) {
    if (key.toLowerCase() !== name.toLowerCase()) changed[key] = headers[key];
  }
  return changed;
}

/** From text as typed to the wire. Of two names that differ only in case, the later set's wins. */
export function mergeHeaders(sets: Headers[], names: Names): Headers {
  const merged: Headers = Object.create(null);
  for (const set of sets.slice().reverse()) {
    for (const key of Object.keys(set)) {
      const name = fill(key, names).trim();
      if (name && keyOf(merged, name) === undefined)
        merged[name] = wireValue(fill(set[key], names));
    }
  }
  return merged;
}
