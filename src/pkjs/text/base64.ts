const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const VALUES = new Uint8Array(128);
DIGITS.split('').forEach((digit, value) => (VALUES[digit.charCodeAt(0)] = value));

export function encodeBase64(bytes: ArrayLike<number>): string {
  let text = '';
  for (let i = 0; i < bytes.length; i += 3) {
    const group = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
    for (let digit = 0; digit < 4; digit++) {
      text += i + digit > bytes.length ? '=' : DIGITS.charAt((group >> (18 - 6 * digit)) & 63);
    }
  }
  return text;
}

/** Passes over padding, line breaks and anything else that is no base64 digit. */
export function decodeBase64(text: string): Uint8Array {
  const digits = text.replace(/[^A-Za-z0-9+/]/g, '');
  const bytes = new Uint8Array(Math.floor((digits.length * 3) / 4));
  // Four digits a turn, since iOS interprets this for every reply. Past the end, a write is ignored.
  for (let i = 0, at = 0; i < digits.length; i += 4, at += 3) {
    const group =
      (VALUES[digits.charCodeAt(i)] << 18) |
      (VALUES[digits.charCodeAt(i + 1)] << 12) |
      (VALUES[digits.charCodeAt(i + 2)] << 6) |
      VALUES[digits.charCodeAt(i + 3)];
    bytes[at] = group >> 16;
    bytes[at + 1] = group >> 8;
    bytes[at + 2] = group;
  }
  return bytes;
}
