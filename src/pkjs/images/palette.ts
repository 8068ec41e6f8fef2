// Which of the watch's colours a picture gets.
import { BLACK, brightness, colorToRgb, type Color } from '../scene/color';

/** Squared, and weighted as the eye weighs the channels. */
export function distance(red: number, green: number, blue: number): number {
  return 3 * red * red + 6 * green * green + blue * blue;
}

export type Rgb = number[];

export function gap(a: Rgb, b: Rgb): number {
  return distance(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

export function mean(colors: Rgb[]): Rgb {
  return [0, 1, 2].map((i) => colors.reduce((sum, color) => sum + color[i], 0) / colors.length);
}

const between = (one: Color, other: Color): number => gap(colorToRgb(one), colorToRgb(other));

/** The 64 opaque colours. */
function allColors(): Color[] {
  const colors: Color[] = [];
  while (colors.length < 64) colors.push(BLACK | colors.length);
  return colors;
}

function countsIn(pixels: Uint8Array): Float32Array {
  const counts = new Float32Array(256);
  for (let i = 0; i < pixels.length; i++) counts[pixels[i]]++;
  return counts;
}

/**
 * At most `most` of the opaque colours in `pixels`. The one that is missed least goes first: one
 * that is rare, or close to another. So a small red lamp outlasts a fifth shade of the wall.
 */
export function choosePalette(pixels: Uint8Array, most: number): Color[] {
  const counts = countsIn(pixels);
  const used = allColors().filter((color) => counts[color]);
  const gaps = used.map((one) => used.map((other) => between(one, other)));
  let kept = used.map((_, place) => place);
  while (kept.length > most) {
    const losses = used.map(() => 0);
    gaps.forEach((gap, place) => {
      const [nearest, next] = kept.slice().sort((a, b) => gap[a] - gap[b]);
      losses[nearest] += counts[used[place]] * (gap[next] - gap[nearest]);
    });
    const least = kept.reduce((best, place) => (losses[place] < losses[best] ? place : best));
    kept = kept.filter((place) => place !== least);
  }
  return kept.map((place) => used[place]);
}

/**
 * For dithering with very few colours, which can mix only what lies between them: the darkest,
 * the brightest, and then the common colours that are least like those.
 */
export function spanningPalette(pixels: Uint8Array, most: number): Color[] {
  const counts = countsIn(pixels);
  const rest = choosePalette(pixels, 16).sort((a, b) => brightness(a) - brightness(b));
  const kept = rest.splice(0, 1).concat(rest.splice(-1));
  const worth = (color: Color): number =>
    Math.sqrt(counts[color]) * Math.min(...kept.map((each) => between(each, color)));
  while (kept.length < most && rest.length) {
    kept.push(...rest.sort((a, b) => worth(a) - worth(b)).splice(-1));
  }
  return kept;
}
