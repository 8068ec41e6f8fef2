import * as mdi from '@mdi/js';
import { PNG } from 'pngjs';
import { ICON_SIZES, ICONS } from '../../src/pkjs/icons/table';
import { glyphNames } from './glyphs';
import { packRasters } from './icon-packing';
import { rasterise } from './icon-raster';
import { LOGO_PATH } from './logo';

function pathOf(mdiName: string): string {
  const path = (mdi as unknown as Record<string, string | undefined>)[mdiName];
  if (!path) throw new Error(`@mdi/js has no icon ${mdiName}`);
  return path;
}

/** Each icon in each size, smallest first. */
export function rasters(mdiNames: string[]): Uint8Array[] {
  return mdiNames.map(pathOf).flatMap((path) => ICON_SIZES.map((size) => rasterise(path, size)));
}

export function iconResource(): Buffer {
  return packRasters(rasters(Object.values(ICONS)));
}

/** For aplite, which has no room for the code that unpacks them. */
export function plainIconResource(): Buffer {
  return Buffer.concat(rasters(Object.values(ICONS)));
}

/** Those of panels. They stand apart since opening a resource costs by its size. */
export function glyphResource(): Buffer {
  return packRasters(rasters(glyphNames()));
}

/** The logo for the watch's launcher: black on transparent. */
export function menuIcon(): Buffer {
  const size = 24;
  const bits = rasterise(LOGO_PATH, size);
  const png = new PNG({ width: size, height: size });
  for (let i = 0; i < size * size; i++) {
    png.data[i * 4 + 3] = bits[i >> 3] & (0x80 >> (i & 7)) ? 255 : 0;
  }
  // Stored, since compressed bytes vary with the version of zlib.
  return PNG.sync.write(png, { deflateLevel: 0, filterType: 0 });
}
