// Reads what the build has packed: see tools/build/pack-script.ts.
import { inflateSync, strFromU8 } from 'fflate';

/** Five digits make four bytes. They are the characters from `(` on. */
export function decodeBase85(digits: string): Uint8Array {
  const words = new DataView(new ArrayBuffer((digits.length / 5) * 4));
  // What the five character codes add to a number whose digits are all 0.
  const zero = 40 * (1 + 85 * (1 + 85 * (1 + 85 * (1 + 85))));
  for (let i = 0, at = 0; i < digits.length; i += 5, at += 4) {
    const high =
      (digits.charCodeAt(i) * 85 + digits.charCodeAt(i + 1)) * 85 + digits.charCodeAt(i + 2);
    words.setUint32(
      at,
      (high * 85 + digits.charCodeAt(i + 3)) * 85 + digits.charCodeAt(i + 4) - zero,
    );
  }
  return new Uint8Array(words.buffer);
}

/** A chunk's text is its code, or this mark and then its code deflated. */
export const PACKED_MARK = '#';

export function codeOf(text: string): string {
  return text[0] === PACKED_MARK ? strFromU8(inflateSync(decodeBase85(text.slice(1))), true) : text;
}
