import { decodeUtf8, encodeUtf8 } from '../../text/utf8';
import { problemsIn, type Problem } from '../problem';
import { MAX_BYTES, TOO_LARGE } from './limits';

export type Decoded = { ok: true; text: string } | { ok: false; errors: Problem[] };

/** A document within the limit takes no more, even as UTF-16 with its byte-order mark. */
export const MAX_INPUT_BYTES = 2 * MAX_BYTES + 2;

function refusal(text: string, offset: number, cause: string): Decoded {
  return { ok: false, errors: [problemsIn(text)(offset, { segments: [], cause })] };
}

/** `high` is the place of the high byte in each pair. */
function fromUtf16(bytes: ArrayLike<number>, high: number): Decoded {
  let text = '';
  for (let i = 0; i + 1 < bytes.length; i += 2) {
    text += String.fromCharCode((bytes[i + high] << 8) | bytes[i + 1 - high]);
  }
  if (bytes.length % 2) return refusal(text, text.length, 'this UTF-16 text is cut short');
  const zero = text.indexOf('\0');
  return zero < 0
    ? { ok: true, text }
    : refusal(text, zero, 'not UTF-8 or UTF-16 text; save it as UTF-8');
}

function fromUtf8(bytes: ArrayLike<number>): Decoded {
  const text = decodeUtf8(bytes);
  // Each replacement character is either the decoder's, or was itself in the bytes.
  let byte = 0;
  for (let from = 0, at; (at = text.indexOf('\ufffd', from)) >= 0; from = at + 1, byte += 3) {
    byte += encodeUtf8(text.slice(from, at)).length;
    if (bytes[byte] !== 0xef || bytes[byte + 1] !== 0xbf || bytes[byte + 2] !== 0xbd) {
      const cause = `byte 0x${bytes[byte].toString(16)} is not valid UTF-8; save the file as UTF-8`;
      return refusal(text, at, cause);
    }
  }
  return { ok: true, text };
}

/** A file's or a reply's bytes as text. A legacy code page is refused, not guessed. */
export function decodeInput(bytes: ArrayLike<number>): Decoded {
  if (bytes.length > MAX_INPUT_BYTES) return refusal('', 0, TOO_LARGE);
  const mark = (bytes[0] << 8) | bytes[1];
  const isBigEndian = mark === 0xfeff || bytes[0] === 0;
  const isUtf16 = isBigEndian || mark === 0xfffe || bytes[1] === 0;
  const decoded = isUtf16 ? fromUtf16(bytes, isBigEndian ? 0 : 1) : fromUtf8(bytes);
  return decoded.ok ? { ok: true, text: decoded.text.replace(/^\ufeff/, '') } : decoded;
}
