import fc from 'fast-check';
import { decode, encode } from 'jpeg-js';
import { expect, test } from 'vitest';
import { jpegDecoder } from '../../../src/pkjs/images/jpeg';
import { CUT_SHORT, DAMAGED, type Image } from '../../../src/pkjs/images/pixels';
import { seededRandom } from '../../../src/sim/link/random';
import { bytesSpent, fuzzRuns, mutatedBytes, randomBytes } from '../../support/fuzz';
import { changed, draw, fixture, greatestGap, inserted, outcomeOf } from './pictures';

/** Each is 45 by 27. */
const FIXTURES = ['subsampled', 'progressive', 'grey-progressive', 'cmyk'].map(fixture);
/** Its one entry is not the orientation. */
const EXIF = 'ffe1001c4578696600004d4d002a00000008000101000003000000010006';
const samples = fc.constantFrom(...FIXTURES, inserted(FIXTURES[0], EXIF));

const side = fc.integer({ min: 1, max: 40 });
const encoded = fc
  .tuple(side, side, fc.integer({ min: 30, max: 100 }), fc.nat())
  .map(([width, height, quality, seed]) => {
    const random = seededRandom(seed);
    // Middle tones, since jpeg-js clamps before it converts colours and we do after.
    const { rgba } = draw(width, height, () => [0, 0, 0].map(() => 80 + 96 * random()));
    return encode({ width, height, data: rgba }, quality).data;
  });

test('noise of any size and quality reads as in jpeg-js', () => {
  const property = fc.property(encoded, (file) => {
    const { rgba } = outcomeOf(jpegDecoder, file) as Image;
    expect(greatestGap(rgba, decode(file, { useTArray: true }).data)).toBeLessThan(6);
  });
  fc.assert(property, fuzzRuns(60));
});

test('a download that ends early is cut short, or lacks only part of the last 16 by 16 pixels', () => {
  const outsideCorner = (outcome: Image | string) =>
    (outcome as Image).rgba.filter((_, i) => (i >> 2) % 45 < 32 || i >> 2 < 45 * 16);
  const property = fc.property(samples, fc.noBias(fc.nat()), (file, place) => {
    const outcome = outcomeOf(jpegDecoder, file.subarray(0, place % file.length));
    if (outcome === CUT_SHORT) return;
    expect(outsideCorner(outcome)).toEqual(outsideCorner(outcomeOf(jpegDecoder, file)));
  });
  fc.assert(property, fuzzRuns(300));
});

function metered(file: Uint8Array) {
  let reads = 0;
  const counting = (bytes: Uint8Array): Uint8Array =>
    new Proxy(bytes, {
      get(_, key) {
        if (key === 'subarray')
          return (from: number, to?: number) => counting(bytes.subarray(from, to));
        reads++;
        return Reflect.get(bytes, key);
      },
    });
  let outcome: Image | string = '';
  const spent = bytesSpent(() => (outcome = outcomeOf(jpegDecoder, counting(file))));
  return { outcome: outcome as Image | string, spent, reads };
}

test('any bytes end in a whole picture or a declared cause, at a cost in step with their number', () => {
  const length = fc.oneof(fc.nat(3000), fc.nat(0xffff));
  const boastful = fc.tuple(samples, length, length).map(([sample, width, height]) => {
    const file = Buffer.from(sample);
    const size = file.indexOf('08001b002d', 0, 'hex') + 1;
    file.writeUInt16BE(width, file.writeUInt16BE(height, size));
    return file;
  });
  const damaged = mutatedBytes(samples);
  const files = fc.oneof(damaged, damaged, damaged, boastful, randomBytes([0xff, 0xd8, 0xff]));
  const property = fc.property(files, (file) => {
    const { outcome, spent, reads } = metered(file);
    // A byte can stand for 8 blocks of 128 bytes in each of 4 components; the rest is tables.
    expect(spent).toBeLessThan(3e6 + 4096 * file.length);
    expect(reads).toBeLessThan(20 * file.length + 1000);
    if (typeof outcome === 'string') expect(outcome).toMatch(/^(Picture is|Too large|Unsupported)/);
    else expect(outcome.rgba.length).toBe(4 * outcome.width * outcome.height);
  });
  fc.assert(property, fuzzRuns(500));
});

test('a declared size is believed only if the file has a bit for each block', () => {
  // Progressive, 2048 by 2048 and grey, with one code of one bit: a DC difference of 0.
  const tables = `ffdb004300${'01'.repeat(64)}ffc400140001${'00'.repeat(16)}`;
  const head = `ffd8${tables}ffc2000b080800080001011100ffda0008010100000000`;
  const flat = (blocks: number) => Buffer.from(`${head}${'00'.repeat(blocks / 8)}ffd9`, 'hex');
  expect(outcomeOf(jpegDecoder, flat(256 * 256))).toHaveProperty('natural.width', 2048);
  const { outcome, spent } = metered(flat(256));
  expect(outcome).toBe(CUT_SHORT);
  expect(spent).toBeLessThan(10_000);
});

test('Exif is read no further than its segment, whatever count it declares', () => {
  const { outcome, reads } = metered(inserted(FIXTURES[0], EXIF.replace('00080001', '0008ffff')));
  expect(outcome).toHaveProperty('width', 45);
  expect(reads).toBeLessThan(metered(FIXTURES[0]).reads + 100);
});

test('a scan of a component that the frame lacks is damage, not a picture in wrong colours', () => {
  const file = changed(FIXTURES[1], 'ffda00080101', 'ffda00080109');
  expect(outcomeOf(jpegDecoder, file)).toBe(DAMAGED);
});
