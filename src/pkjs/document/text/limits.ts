/** In the menu, and in each folder. */
export const MAX_TILES = 255;
export const MAX_TILES_IN_ALL = 2000;
export const MAX_FOLDER_DEPTH = 4;
export const MAX_DEPTH = 64;
/** Of UTF-8. */
export const MAX_BYTES = 2 * 1024 * 1024;
export const TOO_LARGE = 'larger than the limit of 2 MB';

export function isTooLarge(text: string): boolean {
  if (text.length * 3 <= MAX_BYTES) return false;
  let bytes = text.length;
  for (let i = 0; i < text.length && bytes <= MAX_BYTES; i++) {
    const unit = text.charCodeAt(i);
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
    if (unit >= 0x80) bytes += unit < 0x800 || isSurrogate ? 1 : 2;
  }
  return bytes > MAX_BYTES;
}
