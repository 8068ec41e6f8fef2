// Baseline and progressive JPEG. Our own, since a library's decoder makes every pixel of a photo
// in one go, which takes a phone's interpreter minutes and hundreds of megabytes.
import { asciiAt, CUT_SHORT, DAMAGED, numberAt, Unreadable, type Decoder } from '../pixels';
import { readFrame, UNSUPPORTED, type Frame } from './frame';
import { readTables, usualTables } from './huffman';
import { orientationIn, upright } from './orientation';
import { painter, type Colouring } from './paint';
import { isRestart, nextMarker, scanReader } from './scan';

const [BASELINE, PROGRESSIVE, HUFFMAN_TABLES, LAST_FRAME_KIND] = [0xc0, 0xc2, 0xc4, 0xcf];
const [END, SCAN, QUANTIZERS, RESTART_INTERVAL] = [0xd9, 0xda, 0xdb, 0xdd];
const [EXIF, ADOBE] = [0xe1, 0xee];
/** Encoders make about ten, and each costs a pass over the picture. */
const MOST_SCANS = 64;

function readQuantizers(segment: Uint8Array, { quantizers }: Colouring): void {
  for (let at = 0; at < segment.length;) {
    const width = segment[at] > 15 ? 2 : 1;
    const steps: number[] = (quantizers[segment[at++] & 15] = []);
    for (; steps.length < 64; at += width) steps.push(numberAt(segment, at, width));
  }
}

export function jpegDecoder(bytes: Uint8Array): Decoder {
  const tables = usualTables();
  const colouring: Colouring = { quantizers: {} };
  let frame: Frame | undefined;
  let orientation = 1;
  let restartEvery = 0;
  let scans = 0;
  let at = 2;
  let step: Decoder = readSegment;

  function startScan(header: Uint8Array): void {
    if (!frame || ++scans > MOST_SCANS) throw new Unreadable(DAMAGED);
    const readRow = scanReader({ frame, header, tables, restartEvery, bytes, start: at });
    step = () => {
      if (!readRow()) step = readSegment;
      return undefined;
    };
  }

  function startPainting(hasEnd: boolean): undefined {
    // Some cameras leave out the end marker, which only a progressive file needs.
    if (!frame || !scans || (frame.progressive && !hasEnd)) {
      throw new Unreadable(hasEnd ? DAMAGED : CUT_SHORT);
    }
    const natural = { width: frame.width, height: frame.height };
    const paintRow = painter(frame, colouring);
    step = () => {
      const pixels = paintRow();
      return pixels && upright({ ...pixels, natural }, orientation);
    };
    return undefined;
  }

  function readSegment(): undefined {
    at = nextMarker(bytes, at);
    const marker = bytes[at++];
    if (at > bytes.length || marker === END) return startPainting(marker === END);
    if (isRestart(marker)) return undefined;
    const end = at + numberAt(bytes, at, 2);
    if (!(end <= bytes.length)) throw new Unreadable(CUT_SHORT);
    const segment = bytes.subarray(at + 2, end);
    at = end;
    if (marker === SCAN) startScan(segment);
    else if (marker === HUFFMAN_TABLES) readTables(segment, tables);
    else if (marker === QUANTIZERS) readQuantizers(segment, colouring);
    else if (marker === RESTART_INTERVAL) restartEvery = numberAt(segment, 0, 2);
    else if (marker === EXIF) orientation = orientationIn(segment) ?? orientation;
    else if (marker === ADOBE && asciiAt(segment, 0, 5) === 'Adobe')
      colouring.transform = segment[11];
    else if (marker >= BASELINE && marker <= LAST_FRAME_KIND) {
      if (frame || marker > PROGRESSIVE) throw new Unreadable(UNSUPPORTED);
      frame = readFrame(segment, marker === PROGRESSIVE, bytes.length);
    }
    return undefined;
  }

  return () => step();
}
