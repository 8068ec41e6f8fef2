import { encode } from 'uqr';
import { packColors } from '../../images/bitmap';
import { BLACK, WHITE } from '../../scene/color';
import type { Bitmap } from '../../scene/model';
import { encodeUtf8 } from '../../text/utf8';

/** In whole pixels per module, with a light margin. Undefined if the text is too long for `side`. */
export function qrBitmap(text: string, side: number): Bitmap | undefined {
  const bytes = encodeUtf8(text);
  if (bytes.length > 1000) return undefined;
  const { data, size } = encode(bytes, { border: 2 });
  const pitch = Math.floor(side / size);
  const width = size * pitch;
  const colors = new Uint8Array(width * width);
  for (let at = 0; at < colors.length; at++) {
    colors[at] = data[Math.floor(at / width / pitch)][Math.floor((at % width) / pitch)]
      ? BLACK
      : WHITE;
  }
  return pitch ? packColors(colors, { width, height: width }) : undefined;
}
