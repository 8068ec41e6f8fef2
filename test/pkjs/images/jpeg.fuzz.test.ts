import fc from 'fast-check';
import { decode, encode } from 'jpeg-js';
import { expect, test } from 'vitest';
import { jpegDecoder } from '../../../src/pkjs/images/jpeg';
import { CUT_SHORT, type Image } from '../../../src/pkjs/images/pixels';
import { seededRandom } from '../../../src/sim/link/random';
import { fuzzRuns } from '../../support/fuzz';
import { draw, fixture, greatestGap, inserted, outcomeOf } from './pictures';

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
