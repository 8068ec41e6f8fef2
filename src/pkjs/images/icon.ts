// A picture as an icon, which must read on whatever colour its tile or row has.
import { CLEAR, INK } from '../scene/color';
import type { Display } from '../scene/display';
import type { Bitmap } from '../scene/model';
import { packColors, toBitmap } from './bitmap';
import { distance, gap, mean, type Rgb } from './palette';
import type { Pixels, Size } from './pixels';
import { scale, sizeIn } from './scale';

/** Colours closer than this are one colour. */
const ALIKE = distance(40, 40, 40);
/** A picture drawn for a watch is sharper as it is than stretched by a few pixels. */
const LEAST_UNSCALED = 0.75;
/** Of the greatest alpha. Under a half, so that a thin stroke across two pixels stays. */
const LEAST_COVER = 0.4;
/** The share of the border that must be of one tone for that to be a background. */
const LEAST_PAPER = 0.7;
const ROUNDS = 4;

function farthest(colors: Rgb[], from: Rgb): Rgb {
  return colors.reduce((best, color) => (gap(color, from) > gap(best, from) ? color : best));
}

/** The two tones that the colours gather around; one if they are all alike. */
function tonesOf(colors: Rgb[]): Rgb[] {
  const one = farthest(colors, mean(colors));
  let tones = [one, farthest(colors, one)];
  for (let round = 0; round < ROUNDS && gap(tones[0], tones[1]) >= ALIKE; round++) {
    const known = tones;
    tones = [0, 1].map((tone) => mean(colors.filter((color) => toneOf(color, known) === tone)));
  }
  return gap(tones[0], tones[1]) >= ALIKE ? tones : [one];
}

function toneOf(color: Rgb, [first, second = first]: Rgb[]): number {
  return gap(color, first) <= gap(color, second) ? 0 : 1;
}

/** Undefined for each pixel that is clear. */
function colorsIn({ rgba }: Pixels): (Rgb | undefined)[] {
  let greatest = 1;
  for (let at = 3; at < rgba.length; at += 4) greatest = Math.max(greatest, rgba[at]);
  const colors: (Rgb | undefined)[] = [];
  for (let at = 0; at < rgba.length; at += 4) {
    const isThere = rgba[at + 3] >= greatest * LEAST_COVER;
    colors.push(isThere ? [rgba[at], rgba[at + 1], rgba[at + 2]] : undefined);
  }
  return colors;
}

/**
 * In ink alone. A shape keeps its outline and the tone along it, with the other tone cut out. In
 * a picture with no clear pixel, the tone along the border is the paper; a photo has none.
 */
function stencil(colors: (Rgb | undefined)[], tones: Rgb[], size: Size): Bitmap | undefined {
  const { width } = size;
  const isOnEdge = colors.map((color, at) => {
    const around = [
      at % width ? at - 1 : -1,
      (at + 1) % width ? at + 1 : -1,
      at - width,
      at + width,
    ];
    return !!color && around.some((neighbour) => !colors[neighbour]);
  });
  const edge = colors.filter((_, at) => isOnEdge[at]) as Rgb[];
  const outer = 2 * edge.filter((color) => toneOf(color, tones)).length > edge.length ? 1 : 0;
  const needsPaper = tones.length > 1 && colors.every(Boolean);
  const paper = edge.filter((color) => gap(color, tones[outer]) < ALIKE);
  if (needsPaper && paper.length < edge.length * LEAST_PAPER) return undefined;
  const inked = colors.map((color, at) => {
    if (!color) return CLEAR;
    const isOuter = toneOf(color, tones) === outer;
    return (needsPaper ? !isOuter : isOuter || isOnEdge[at]) ? INK : CLEAR;
  });
  return packColors(new Uint8Array(inked), size);
}

function isGrey(color: Rgb): boolean {
  return gap(color, [color[1], color[1], color[1]]) < ALIKE / 8;
}

/** Undefined if all of the picture is clear. */
export function toIcon(source: Pixels, side: number, display: Display): Bitmap | undefined {
  const longest = Math.max(source.width, source.height);
  const length = longest <= side && longest >= side * LEAST_UNSCALED ? longest : side;
  const size = sizeIn(source, { width: length, height: length }, 'contain');
  const pixels = scale(source, size);
  const colors = colorsIn(pixels);
  const seen = colors.filter(Boolean) as Rgb[];
  if (!seen.length) return undefined;
  const tones = tonesOf(seen);
  // With nothing clear, grey is a drawing on paper, and one colour is a swatch.
  const isPlain = seen.length < colors.length ? tones.length === 1 : seen.every(isGrey);
  const inked = isPlain || !display.color ? stencil(colors, tones, size) : undefined;
  return inked ?? toBitmap(pixels, { ...size, display, dither: !display.color });
}
