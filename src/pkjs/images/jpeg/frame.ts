import {
  checkSize,
  CUT_SHORT,
  DAMAGED,
  MOST_DECODED_PIXELS,
  numberAt,
  Unreadable,
  type Size,
} from '../pixels';

const MOST_MEGAPIXELS = 64;
export const UNSUPPORTED = 'Unsupported kind of JPEG';

export interface Component {
  id: number;
  /** Its blocks in one unit of the frame, across and down. */
  across: number;
  down: number;
  quantizer: number;
  blocksPerRow: number;
  /** `Frame.kept` for each block, in zigzag order. */
  coefficients: Int16Array;
}

export interface Frame extends Size {
  progressive: boolean;
  components: Component[];
  /** A unit is this many blocks of the finest component. */
  across: number;
  down: number;
  unitsPerRow: number;
  unitRows: number;
  /** The side in pixels that a block of 8 by 8 is decoded to. */
  side: number;
  /** A block that becomes one pixel needs only the first of its 64 coefficients. */
  kept: number;
}

export function readFrame(segment: Uint8Array, progressive: boolean, fileLength: number): Frame {
  const size = { height: numberAt(segment, 1, 2), width: numberAt(segment, 3, 2) };
  const count = segment[5];
  checkSize(size, MOST_MEGAPIXELS);
  if (segment[0] !== 8 || [1, 3, 4].indexOf(count) < 0) throw new Unreadable(UNSUPPORTED);
  const parts: Omit<Component, 'blocksPerRow' | 'coefficients'>[] = [];
  for (let at = 6; parts.length < count; at += 3) {
    const [across, down] = [segment[at + 1] >> 4, segment[at + 1] & 15];
    if (!across || !down || across > 4 || down > 4) throw new Unreadable(DAMAGED);
    parts.push({ id: segment[at], across, down, quantizer: segment[at + 2] });
  }
  const across = Math.max(...parts.map((part) => part.across));
  const down = Math.max(...parts.map((part) => part.down));
  const unitsPerRow = Math.ceil(size.width / 8 / across);
  const unitRows = Math.ceil(size.height / 8 / down);
  const blocks = (size.width * size.height) / 64;
  // Each block takes a bit at the least, so a shorter file is not worth the memory.
  if (blocks > 8 * fileLength) throw new Unreadable(CUT_SHORT);
  const side = [8, 4, 2].filter((each) => blocks * each * each <= MOST_DECODED_PIXELS)[0] ?? 1;
  const kept = side > 1 ? 64 : 1;
  const components = parts.map((part) => {
    const blocksPerRow = unitsPerRow * part.across;
    const coefficients = new Int16Array(blocksPerRow * unitRows * part.down * kept);
    return { ...part, blocksPerRow, coefficients };
  });
  return { ...size, progressive, components, across, down, unitsPerRow, unitRows, side, kept };
}
