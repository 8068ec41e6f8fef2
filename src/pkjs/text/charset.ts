// A device's bytes as text.
import { decodeUtf8 } from './utf8';

declare const TextDecoder:
  (new (charset: string) => { decode(bytes: Uint8Array): string }) | undefined;

/** Within every engine's limit on a call's arguments. */
const CHUNK = 8192;
/** Bytes 0x80 to 0x9f, which is all that Windows-1252 adds to Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let i = 0; i < units.length; i += CHUNK) {
    text += String.fromCharCode.apply(null, units.subarray(i, i + CHUNK) as unknown as number[]);
  }
  return text;
}

function fromWindows1252(bytes: Uint8Array): string {
  return fromUnits(bytes).replace(/[\x80-\x9f]/g, (byte) =>
    WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80),
  );
}

/** `high` is the place of the high byte in each pair. */
function fromUtf16(bytes: Uint8Array, high: number): string {
  const units = new Uint16Array(bytes.length >> 1);
  for (let i = 0; i < units.length; i++)
    units[i] = (bytes[2 * i + high] << 8) | bytes[2 * i + 1 - high];
  return fromUnits(units);
}

/** By the engine's own decoder, which is strict, and quick where scripts are interpreted. */
function fromValidUtf8(bytes: Uint8Array): string | undefined {
  const raw = fromUnits(bytes);
  try {
    return /[\x80-\xff]/.test(raw) ? decodeURIComponent(escape(raw)) : raw;
  } catch {
    return undefined;
  }
}

function fromDeclared(bytes: Uint8Array, charset: string): string | undefined {
  if (/^utf-?8$/i.test(charset)) return fromValidUtf8(bytes) ?? decodeUtf8(bytes);
  if (/^utf-16/i.test(charset)) return fromUtf16(bytes, /be$/i.test(charset) ? 0 : 1);
  // Servers put these on UTF-8 by default, so they say no more than silence does.
  if (/^(iso-8859-1|latin1|windows-1252|us-ascii|)$/i.test(charset)) return undefined;
  try {
    return typeof TextDecoder === 'function' ? new TextDecoder(charset).decode(bytes) : undefined;
  } catch {
    return undefined;
  }
}

function markedCharset(bytes: Uint8Array): string | undefined {
  const mark = (bytes[0] << 8) | bytes[1];
  if (mark === 0xefbb && bytes[2] === 0xbf) return 'utf-8';
  return mark === 0xfeff ? 'utf-16be' : mark === 0xfffe ? 'utf-16le' : undefined;
}

/**
 * A byte-order mark decides, then a `charset` that this runtime knows. Otherwise it is UTF-8 if it
 * is valid as that, and else Windows-1252.
 */
export function decodeText(bytes: Uint8Array, charset = ''): string {
  const text =
    fromDeclared(bytes, markedCharset(bytes) ?? charset) ??
    fromValidUtf8(bytes) ??
    fromWindows1252(bytes);
  return text.replace(/^\ufeff/, '');
}
