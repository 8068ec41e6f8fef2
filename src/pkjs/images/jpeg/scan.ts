import { CUT_SHORT, DAMAGED, Unreadable } from '../pixels';
import { blockReader, type Coding } from './blocks';
import type { Frame } from './frame';
import { bitsFrom, type Table, type Tables } from './huffman';

const AC_TABLES = 16;

export interface Scan {
  frame: Frame;
  header: Uint8Array;
  tables: Tables;
  /** Units between restart markers; 0 for none. */
  restartEvery: number;
  bytes: Uint8Array;
  start: number;
}

/** Where the next marker's code stands, or the end of the bytes. */
export function nextMarker(bytes: Uint8Array, from: number): number {
  let at = from + 1;
  while (at < bytes.length && (bytes[at - 1] !== 0xff || !bytes[at] || bytes[at] === 0xff)) at++;
  return at;
}

export function isRestart(marker: number): boolean {
  return (marker & 0xf8) === 0xd0;
}

/** The reader takes one row of units with each call, and tells whether more are left. */
export function scanReader({
  frame,
  header,
  tables,
  restartEvery,
  bytes,
  start,
}: Scan): () => boolean {
  const count = header[0];
  const tail = header.subarray(1 + 2 * count);
  if (!count || count > frame.components.length) throw new Unreadable(DAMAGED);
  const [first, last, approximation] = frame.progressive ? [tail[0], tail[1], tail[2]] : [0, 63, 0];
  if (!(first <= last && last < 64)) throw new Unreadable(DAMAGED);
  if (first >= frame.kept) return () => false;

  const tableFor = (key: number): Table => tables[key]?.() ?? new Uint16Array(0);
  const channels = frame.components.slice(0, count).map((_, place) => {
    const component = frame.components.filter(({ id }) => id === header[1 + 2 * place])[0];
    if (!component) throw new Unreadable(DAMAGED);
    const keys = header[2 + 2 * place];
    return {
      ...component,
      dc: tableFor(keys >> 4),
      ac: tableFor(AC_TABLES + (keys & 15)),
      lastDc: 0,
    };
  });
  let { unitsPerRow, unitRows } = frame;
  if (count === 1) {
    // A component on its own goes block by block, and without those that only pad a unit.
    const [only] = channels;
    unitsPerRow = Math.ceil((frame.width * only.across) / frame.across / 8);
    unitRows = Math.ceil((frame.height * only.down) / frame.down / 8);
    only.across = only.down = 1;
  }
  const readBlock = blockReader(frame.progressive, first > 0, approximation > 15);
  const { kept } = frame;
  const shift = approximation & 15;
  const coding: Coding = { bits: bitsFrom(bytes, start), first, last, shift, emptyRun: 0, kept };
  let stretch = start;
  let row = 0;

  function restart(): void {
    stretch = nextMarker(bytes, stretch) + 1;
    if (!isRestart(bytes[stretch - 1]))
      throw new Unreadable(stretch > bytes.length ? CUT_SHORT : DAMAGED);
    coding.bits = bitsFrom(bytes, stretch);
    coding.emptyRun = 0;
    for (const channel of channels) channel.lastDc = 0;
  }

  return () => {
    for (let column = 0; column < unitsPerRow; column++) {
      const unit = row * unitsPerRow + column;
      if (unit && restartEvery && unit % restartEvery === 0) restart();
      for (const channel of channels) {
        const { across, down, blocksPerRow } = channel;
        for (let y = row * down; y < (row + 1) * down; y++) {
          for (let x = column * across; x < (column + 1) * across; x++) {
            readBlock(coding, channel, (y * blocksPerRow + x) * kept);
          }
        }
      }
    }
    return ++row < unitRows;
  };
}
