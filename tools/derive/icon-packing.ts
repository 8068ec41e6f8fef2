// The format that src/c/ui/rasters.c reads. The firmware checksums all of an app's resources
// twice before it starts the app, so their size is launch time.

/** As bits: one zero for each binary digit after the first, then the digits (Elias gamma). */
function gamma(number: number): string {
  const digits = number.toString(2);
  return digits.padStart(2 * digits.length - 1, '0');
}

/** The distances between the pixels that differ from the one above them. */
function pack(raster: Uint8Array): Buffer {
  const rowSize = Math.sqrt(raster.length * 8) / 8;
  let code = '';
  for (let pixel = 0, last = -1; pixel < raster.length * 8; pixel++) {
    const at = pixel >> 3;
    if (!((raster[at] ^ (raster[at - rowSize] ?? 0)) & (0x80 >> (pixel & 7)))) continue;
    code += gamma(pixel - last);
    last = pixel;
  }
  const bytes = code.match(/.{1,8}/g) ?? [];
  return Buffer.from(bytes.map((bits) => parseInt(bits.padEnd(8, '0'), 2)));
}

/** The most bytes that the watch reads for one raster. */
export const LONGEST_PACKED_ICON = 160;

/** Where each square raster starts and the last one ends, as u16, and then the rasters. */
export function packRasters(rasters: Uint8Array[]): Buffer {
  const packed = rasters.map(pack);
  if (packed.some(({ length }) => length > LONGEST_PACKED_ICON)) {
    throw new Error(`an icon takes more than ${LONGEST_PACKED_ICON} bytes`);
  }
  const starts = Buffer.alloc(2 * (packed.length + 1));
  for (let i = 0, start = starts.length; i <= packed.length; start += packed[i++]?.length ?? 0) {
    starts.writeUInt16LE(start, 2 * i);
  }
  return Buffer.concat([starts, ...packed]);
}
