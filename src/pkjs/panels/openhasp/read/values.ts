// A plate reads every value from text, so 1, "1" and 1.5 are all the number 1.
import { clamp } from '../../../scene/clamp';
import { channelsOf, fromChannels, toHex } from '../../../scene/rgb';
import { own, textOf, type Json } from '../../../text/json';

// prettier-ignore
const NAMED_COLORS: Record<string, number> = {
  aqua: 0x00ffff, azure: 0xf0ffff, beige: 0xf5f5dc, bisque: 0xffe4c4, black: 0x000000,
  blue: 0x0000ff, blush: 0xb00000, brown: 0xa52a2a, coral: 0xff7f50, cyan: 0x00ffff,
  fuchsia: 0xff00ff, gold: 0xffd700, gray: 0x808080, green: 0x008000, grey: 0x808080,
  indigo: 0x4b0082, ivory: 0xfffff0, khaki: 0xf0e68c, lime: 0x00ff00, linen: 0xfaf0e6,
  magenta: 0xff00ff, maroon: 0x800000, navy: 0x000080, olive: 0x808000, orange: 0xffa500,
  orchid: 0xda70d6, peru: 0xcd853f, pink: 0xffc0cb, plum: 0xdda0dd, purple: 0x800080,
  red: 0xff0000, salmon: 0xfa8072, sienna: 0xa0522d, silver: 0xc0c0c0, snow: 0xfffafa,
  tan: 0xd2b48c, teal: 0x008080, tomato: 0xff6347, violet: 0xee82ee, wheat: 0xf5deb3,
  white: 0xffffff, yellow: 0xffff00,
};

const LONGEST_TEXT = 4096;

export function toFlag(value: Json): boolean {
  return /^(true|on|yes|1)$/i.test(textOf(value).trim());
}

/** Text that is no number counts as 1 if it means "on", else as 0. */
export function toInteger(value: Json, limit = 1e9): number {
  return clamp(parseInt(textOf(value), 10) || Number(toFlag(value)), -limit, limit);
}

export function toText(value: Json): string {
  return textOf(value).slice(0, LONGEST_TEXT);
}

/** 0xRRGGBB from `#rrggbb`, `#rgb`, a name, or a number in RGB565. */
export function toColor(value: Json): number | undefined {
  const text = textOf(value).trim().toLowerCase();
  if (/^#[\da-f]{6}$/.test(text)) return parseInt(text.slice(1), 16);
  if (/^#[\da-f]{3}$/.test(text)) return parseInt(text.slice(1).replace(/./g, '$&$&'), 16);
  if (!/^\d+$/.test(text)) return own(NAMED_COLORS, text);
  const packed = Number(text) & 0xffff;
  const widen = (level: number, most: number): number => Math.round(((level & most) * 255) / most);
  return fromChannels([widen(packed >> 11, 31), widen(packed >> 5, 63), widen(packed, 31)]);
}

/** A colour as a plate reports it: `{"bg_color": "#ff0000", "r": 255, "g": 0, "b": 0}`. */
export function describeColor(name: string, rgb: number): Record<string, Json> {
  const [r, g, b] = channelsOf(rgb);
  return { [name]: toHex(rgb), r, g, b };
}
