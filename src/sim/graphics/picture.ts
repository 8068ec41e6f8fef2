import { PNG } from 'pngjs';
import { CLEAR, colorToHex, colorToRgb } from '../../pkjs/scene/color';
import type { Display } from '../../pkjs/scene/display';
import { paint } from './paint';
import type { Layer } from './shapes';

/** What the screen shows. */
export class Picture {
  /** One colour byte per pixel, row by row; CLEAR outside a round screen. */
  readonly pixels: Uint8Array;
  readonly width: number;
  readonly height: number;

  constructor(display: Display, layers: Layer[]) {
    const { width, height, round } = display;
    const middle = (width - 1) / 2;
    const isHidden = (index: number): boolean =>
      Math.hypot((index % width) - middle, Math.floor(index / width) - middle) > width / 2;
    const pixels = paint(display, layers[0]?.shapes ?? []);
    for (const { left, shapes } of layers.slice(1)) {
      paint(display, shapes).forEach((color, index) => {
        const x = (index % width) + left;
        if (x >= 0 && x < width) pixels[index + left] = color;
      });
    }
    this.pixels = round ? pixels.map((color, index) => (isHidden(index) ? CLEAR : color)) : pixels;
    this.width = width;
    this.height = height;
  }

  /** As `#rrggbb`. */
  colorAt(x: number, y: number): string {
    return colorToHex(this.pixels[y * this.width + x]);
  }

  commonestColor(): string {
    const counts = new Array<number>(256).fill(0);
    for (const color of this.pixels) if (color !== CLEAR) counts[color]++;
    return colorToHex(counts.indexOf(Math.max(...counts)));
  }

  png(): Buffer {
    const image = new PNG({ width: this.width, height: this.height });
    this.pixels.forEach((color, index) => {
      image.data.set([...colorToRgb(color), color === CLEAR ? 0 : 255], index * 4);
    });
    return PNG.sync.write(image, { filterType: 0 });
  }
}
