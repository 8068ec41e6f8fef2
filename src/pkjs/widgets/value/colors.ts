// Colours as devices say them. A widget's value is 0xrrggbb.
import type { ColorFormat, Json } from '../../document/model';
import { fromHsv, toHsv } from '../../scene/hsv';
import { channelsOf, fromChannels, toHex } from '../../scene/rgb';
import { isObject, parseJson, textOf } from '../../text/json';
import type { Codec } from './binding';

/** From CIE 1931 chromaticity, at full brightness. */
function fromXy(x: number, y: number): number {
  const z = 1 - x - y;
  const linear = [
    3.2406 * x - 1.5372 * y - 0.4986 * z,
    -0.9689 * x + 1.8758 * y + 0.0415 * z,
    0.0557 * x - 0.204 * y + 1.057 * z,
  ];
  const most = Math.max(...linear);
  return fromChannels(linear.map((each) => 255 * Math.pow(Math.max(0, each) / most, 1 / 2.2)));
}

/** NaN for what is no colour. */
function parseColor(value: Json, format: ColorFormat): number {
  const text = textOf(value).replace(/^"|"$/g, '');
  const object = parseJson(text);
  if (isObject(object)) {
    const { hex, r, g, b, h = object.hue, s = object.saturation, v = 100, x, y } = object;
    if (hex) return parseColor(hex, 'hex');
    if (r !== undefined) return fromChannels([r, g, b].map(Number));
    return h === undefined ? fromXy(Number(x), Number(y)) : fromHsv([h, s, v].map(Number));
  }
  const numbers = (text.match(/[\d.]+/g) ?? []).map(Number);
  if (/,/.test(text) && numbers.length > 1) {
    const isHsv = format === 'hsv' || numbers.length === 2;
    return isHsv ? fromHsv(numbers.concat(100)) : fromChannels(numbers.slice(0, 3));
  }
  if (/^-?\d+$/.test(text) && (format === 'int' || typeof value === 'number')) {
    return Number(text) & 0xffffff;
  }
  const digits = /^(?:#|0x)?([\da-f]{6}|[\da-f]{3}$)(?:[\da-f]{2})*$/i.exec(text)?.[1] ?? '';
  return parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
}

const ENCODERS: Record<ColorFormat, (rgb: number) => Json> = {
  hex: toHex,
  rgb: (rgb) => channelsOf(rgb).join(),
  hsv: (rgb) => toHsv(rgb).join(),
  json(rgb) {
    const [r, g, b] = channelsOf(rgb);
    return { r, g, b };
  },
  int: (rgb) => rgb,
};

export function colorCodec(format: ColorFormat): Codec<number> {
  return {
    parse({ value }) {
      const rgb = parseColor(value, format);
      return isNaN(rgb) ? undefined : rgb;
    },
    encode: ENCODERS[format],
    text: toHex,
  };
}
