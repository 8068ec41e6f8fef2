// Rows are averaged into the reduced picture as they are inflated, so the whole is never held.
import { Inflate } from 'fflate';
import { averaged, CUT_SHORT, MOST_DECODED_PIXELS, Unreadable, type Decoder } from '../pixels';
import { readChunks, type Png } from './chunks';
import { rgbaOf, unfilter } from './rows';

/** Inflates to 1 MB at the very most. */
const BYTES_PER_STEP = 1024;
/**
 * The longest stored block yields nothing for 65 steps. After more the stream has ended, and fflate
 * would copy all that follows it again at every step.
 */
const MOST_IDLE_STEPS = 70;
const ZLIB_HEADER = 2;
/** For each pass: its first x and y, and its strides. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Pass {
  left: number;
  stride: number;
  count: number;
  y: number;
  yStride: number;
  /** Both start with their filter's byte. */
  row: Uint8Array;
  above: Uint8Array;
}

function passesOf({ width, height, depth, channels, interlaced }: Png): Pass[] {
  return (interlaced ? ADAM7 : [[0, 0, 1, 1]])
    .filter(([left, top]) => left < width && top < height)
    .map(([left, y, stride, yStride]) => {
      const count = Math.ceil((width - left) / stride);
      const length = 1 + Math.ceil((count * channels * depth) / 8);
      const [row, above] = [new Uint8Array(length), new Uint8Array(length)];
      return { left, stride, count, y, yStride, row, above };
    });
}

export function pngDecoder(bytes: Uint8Array): Decoder {
  const png = readChunks(bytes);
  const { width, height, data } = png;
  const factor = Math.ceil(Math.sqrt((width * height) / MOST_DECODED_PIXELS));
  const size = { width: Math.ceil(width / factor), height: Math.ceil(height / factor) };
  const sums = new Float32Array(4 * size.width * size.height);
  const passes = passesOf(png);
  let inflated: Uint8Array = new Uint8Array(0);
  const inflater = new Inflate((chunk) => (inflated = chunk));
  let taken = ZLIB_HEADER;
  let filled = 0;
  let idleSteps = 0;

  function addRow({ left, stride, count, y, row, above }: Pass): void {
    unfilter(row[0], row.subarray(1), above.subarray(1), Math.ceil((png.channels * png.depth) / 8));
    const rgba = rgbaOf(png, row.subarray(1), count);
    const start = Math.floor(y / factor) * size.width;
    for (let from = 0, x = left; x < width; from += 4, x += stride) {
      const alpha = rgba[from + 3];
      const at = 4 * (start + ((x / factor) | 0));
      sums[at] += rgba[from] * alpha;
      sums[at + 1] += rgba[from + 1] * alpha;
      sums[at + 2] += rgba[from + 2] * alpha;
      sums[at + 3] += alpha;
    }
  }

  function fillRow(pass: Pass): void {
    const part = inflated.subarray(0, pass.row.length - filled);
    inflated = inflated.subarray(part.length);
    pass.row.set(part, filled);
    filled += part.length;
    if (filled < pass.row.length) return;
    addRow(pass);
    filled = 0;
    [pass.row, pass.above] = [pass.above, pass.row];
    pass.y += pass.yStride;
    if (pass.y >= height) passes.shift();
  }

  const covered = (cell: number, side: number): number => Math.min(factor, side - cell * factor);

  return () => {
    if (!passes.length) {
      const pixels = averaged(sums, size, (x, y) => covered(x, width) * covered(y, height));
      return { ...pixels, natural: { width, height } };
    }
    idleSteps = inflated.length ? 0 : idleSteps + 1;
    if (inflated.length) fillRow(passes[0]);
    else if (taken < data.length && idleSteps <= MOST_IDLE_STEPS) {
      inflater.push(data.subarray(taken, (taken += BYTES_PER_STEP)));
    } else throw new Unreadable(CUT_SHORT);
    return undefined;
  };
}
