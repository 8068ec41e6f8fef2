// Pictures that the tests draw and encode.
import { encode } from 'jpeg-js';
import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { decodeImage } from '../../../src/pkjs/images/decode';
import { Unreadable, type Decoder, type Image, type Pixels } from '../../../src/pkjs/images/pixels';
import type { Bitmap } from '../../../src/pkjs/scene/model';
import type { Result } from '../../../src/pkjs/values/result';

export const NOTHING = [0, 0, 0, 0];

/** `paint` gives RGB or RGBA. */
export function draw(
  width: number,
  height: number,
  paint: (x: number, y: number) => number[],
): Pixels {
  const rgba = new Uint8Array(4 * width * height).fill(255);
  for (let at = 0; at < width * height; at++)
    rgba.set(paint(at % width, Math.floor(at / width)), 4 * at);
  return { width, height, rgba };
}

/** Rings from the centre outwards, each up to its share of the radius. */
export function rings(
  side: number,
  outside: number[],
  ...bands: [reach: number, color: number[]][]
) {
  return draw(side, side, (x, y) => {
    const reach = Math.hypot((2 * x + 1) / side - 1, (2 * y + 1) / side - 1);
    return bands.find(([limit]) => reach <= limit)?.[1] ?? outside;
  });
}

export const sunset = (width: number, height: number) =>
  draw(width, height, (x, y) => [
    (255 * x) / width,
    (255 * y) / height,
    255 - (127 * (x + y)) / width / 2,
  ]);

export function pngOf({ width, height, rgba }: Pixels) {
  return PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(rgba) }), {
    filterType: 1,
  });
}

export const jpegOf = ({ width, height, rgba }: Pixels) =>
  encode({ width, height, data: rgba }, 90).data;

export const fixture = (name: string) => readFileSync(`test/pkjs/images/fixtures/${name}.jpg`);

/** With segments added at the start of a JPEG. */
export const inserted = (file: Buffer, hex: string) =>
  Buffer.concat([file.subarray(0, 2), Buffer.from(hex, 'hex'), file.subarray(2)]);

export const changed = (file: Buffer, from: string, to: string) =>
  Buffer.from(file.toString('hex').replace(from, to), 'hex');

/** The picture or the declared cause. Unlike `decode`, it lets any other exception through. */
export function outcomeOf(decoder: (bytes: Uint8Array) => Decoder, bytes: Uint8Array) {
  try {
    const step = decoder(bytes);
    for (let steps = 0; steps < 100_000; steps++) {
      const image = step();
      if (image) return image;
    }
  } catch (error) {
    if (error instanceof Unreadable) return error.cause;
    throw error;
  }
  throw new Error('The decoder does not end');
}

export function decode(bytes: Uint8Array) {
  return new Promise<Result<Image>>((resolve) => decodeImage(new Uint8Array(bytes), resolve));
}

export async function decoded(bytes: Uint8Array) {
  const result = await decode(bytes);
  if (!result.ok) throw new Error(result.cause);
  return result.value;
}

export function greatestGap(one: ArrayLike<number>, other: ArrayLike<number>) {
  if (one.length !== other.length) throw new Error(`${one.length} values, not ${other.length}`);
  return Array.from(one).reduce((most, value, i) => Math.max(most, Math.abs(value - other[i])), 0);
}

export function pixelAt({ width, rgba }: Pixels, x: number, y: number) {
  return [...rgba.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
}

export function colorAt({ width, depth, palette, rows }: Bitmap, x: number, y: number) {
  const byte = rows[y * Math.ceil((width * depth) / 8) + Math.floor((x * depth) / 8)];
  return palette[(byte >> (8 - depth - ((x * depth) % 8))) % 2 ** depth];
}

export interface PngLayout {
  width: number;
  height: number;
  depth: number;
  colorType: number;
  interlaced?: boolean;
}

export const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
export const KINDS = [
  ...[1, 2, 4, 8, 16].map((depth) => [0, depth]),
  ...[1, 2, 4, 8].map((depth) => [3, depth]),
  ...[2, 4, 6].flatMap((colorType) => [8, 16].map((depth) => [colorType, depth])),
];
const INTERLACING = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

/** Any bytes behind any filters are a picture. The first pixel is all zeros. */
export function noise(
  { width, height, depth, colorType, interlaced }: PngLayout,
  random: () => number,
) {
  const bytes: number[] = [];
  for (const pass of interlaced ? '1234567' : ' ') {
    for (let y = 0; y < height; y++) {
      const inPass = (_: unknown, x: number) => !interlaced || INTERLACING[y % 8][x % 8] === pass;
      const count = Array.from({ length: width }).filter(inPass).length;
      if (count) bytes.push(Math.floor(random() * 5));
      for (let bit = 0; bit < count * depth * CHANNELS[colorType]; bit += 8)
        bytes.push(random() * 256);
    }
  }
  return new Uint8Array(bytes).fill(0, 1, 1 + Math.ceil((depth * CHANNELS[colorType]) / 8));
}

/** A PNG around any rows, each of which starts with its filter's number. */
export function rawPng(
  layout: PngLayout,
  rows: Uint8Array,
  chunks: Record<string, Uint8Array> = {},
  compress: (rows: Uint8Array) => Uint8Array = deflateSync,
) {
  const word = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  function chunk([name, body]: [string, Uint8Array]) {
    const named = Buffer.concat([Buffer.from(name), body]);
    return Buffer.concat([word(body.length), named, word(crc32(named))]);
  }
  const { width, height, depth, colorType, interlaced } = layout;
  const header = Buffer.concat([
    word(width),
    word(height),
    Buffer.of(depth, colorType, 0, 0, interlaced ? 1 : 0),
  ]);
  const data = compress(rows);
  const all: [string, Uint8Array][] = [
    ['IHDR', header],
    ...Object.entries(chunks),
    ['IDAT', data.subarray(0, 5)],
    ['IDAT', data.subarray(5)],
    ['IEND', Buffer.of()],
  ];
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...all.map(chunk)]);
}
