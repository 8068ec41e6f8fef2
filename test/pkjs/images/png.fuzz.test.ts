import fc from 'fast-check';
import { deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { CUT_SHORT, DAMAGED, type Image } from '../../../src/pkjs/images/pixels';
import { pngDecoder } from '../../../src/pkjs/images/png';
import { seededRandom } from '../../../src/sim/link/random';
import { bytesSpent, fuzzRuns, mutatedBytes, randomBytes } from '../../support/fuzz';
import { CHANNELS, greatestGap, KINDS, noise, outcomeOf, rawPng } from './pictures';

const GREY = { depth: 8, colorType: 0 };
/** The totals of the largest reduced picture are 5 MB. */
const MOST_BYTES = 10e6;

/** Every kind of picture, in stored, fixed and dynamic blocks of many sizes. */
const pngsUpTo = (longestSide: number) =>
  fc
    .record({
      width: fc.integer({ min: 1, max: longestSide }),
      height: fc.integer({ min: 1, max: longestSide }),
      kind: fc.constantFrom(...KINDS),
      interlaced: fc.boolean(),
      keyed: fc.boolean(),
      shades: fc.constantFrom(2, 16, 256),
      zlib: fc.record({
        level: fc.nat(9),
        strategy: fc.nat(4),
        memLevel: fc.integer({ min: 1, max: 9 }),
      }),
      seed: fc.nat(),
    })
    .map(({ kind: [colorType, depth], keyed, shades, zlib, seed, ...rest }) => {
      const any = seededRandom(seed);
      const random = () => Math.floor(any() * shades) / shades;
      const bytes = (length: number) => Uint8Array.from({ length }, () => any() * 256);
      const layout = { ...rest, colorType, depth };
      const tRNS = colorType === 3 ? bytes(2) : new Uint8Array(2 * CHANNELS[colorType]);
      const chunks = {
        ...(colorType === 3 && { PLTE: bytes(3 * 2 ** depth) }),
        ...(keyed && colorType < 4 && { tRNS }),
      };
      return rawPng(layout, noise(layout, random), chunks, (rows) => deflateSync(rows, zlib));
    });

function metered(file: Uint8Array) {
  let outcome: Image | string = '';
  const spent = bytesSpent(() => {
    try {
      outcome = outcomeOf(pngDecoder, file);
    } catch (error) {
      // fflate's own errors are numbered, and `decodeImage` calls them damage.
      if (typeof Reflect.get(error as Error, 'code') !== 'number') throw error;
      outcome = DAMAGED;
    }
  });
  return { outcome: outcome as Image | string, spent };
}

test('however it was compressed, a picture reads as in pngjs', () => {
  const property = fc.property(pngsUpTo(70), (file) => {
    const expected = PNG.sync.read(file).data.map((value, i, all) => (all[i | 3] ? value : 0));
    expect(greatestGap((outcomeOf(pngDecoder, file) as Image).rgba, expected)).toBe(0);
  });
  fc.assert(property, fuzzRuns(150));
});

test('a download that ends early is cut short, or lacks no pixel', () => {
  const property = fc.property(pngsUpTo(30), fc.noBias(fc.nat()), (file, place) => {
    const outcome = outcomeOf(pngDecoder, file.subarray(0, place % file.length));
    if (outcome !== CUT_SHORT) expect(outcome).toEqual(outcomeOf(pngDecoder, file));
  });
  fc.assert(property, fuzzRuns(300));
});

test('any bytes end in a whole picture or a declared cause, in bounded memory', () => {
  const side = fc.oneof(fc.nat(20), fc.nat(20_000), fc.nat(2 ** 32 - 1));
  const boastful = fc
    .record({ width: side, height: side, interlaced: fc.boolean() })
    .map((size) => rawPng({ ...size, depth: 16, colorType: 6 }, new Uint8Array(2000)));
  const badStream = randomBytes([0x78, 0x9c]).map((stream) =>
    rawPng({ ...GREY, width: 4, height: 4 }, stream, {}, () => stream),
  );
  const damaged = mutatedBytes(pngsUpTo(12));
  const files = fc.oneof(damaged, damaged, damaged, boastful, badStream, randomBytes());
  const property = fc.property(files, (file) => {
    const { outcome, spent } = metered(file);
    expect(spent).toBeLessThan(MOST_BYTES);
    if (typeof outcome === 'string') expect(outcome).toMatch(/^(Picture is|Too large)/);
    else expect(outcome.rgba.length).toBe(4 * outcome.width * outcome.height);
  });
  fc.assert(property, fuzzRuns(1500));
});

test('a zip bomb is inflated no further than the picture needs', () => {
  const { outcome, spent } = metered(
    rawPng({ ...GREY, width: 9, height: 9 }, new Uint8Array(3 * MOST_BYTES)),
  );
  expect(outcome).toMatchObject({ width: 9, height: 9 });
  expect(spent).toBeLessThan(MOST_BYTES);
});

test('bytes behind a stream that ended too soon are not piled up', () => {
  const padded = (rows: Uint8Array) => Buffer.concat([deflateSync(rows), new Uint8Array(1e6)]);
  const file = rawPng({ ...GREY, width: 9, height: 9 }, new Uint8Array(10), {}, padded);
  const { outcome, spent } = metered(file);
  expect(outcome).toBe(CUT_SHORT);
  expect(spent).toBeLessThan(MOST_BYTES);
});

test('the longest stored block is waited for, wherever it starts', () => {
  const rows = new Uint8Array(256 * 300);
  const stored = (length: number, isLast = 0) => [
    Uint8Array.of(isLast, length, length >> 8, ~length, ~length >> 8),
    new Uint8Array(length),
  ];
  for (let first = 1010; first < 1025; first++) {
    const blocks = [stored(first), stored(0xffff), stored(rows.length - first - 0xffff, 1)];
    const stream = Buffer.concat([Uint8Array.of(0x78, 1), ...blocks.flat()]);
    const file = rawPng({ ...GREY, width: 255, height: 300 }, rows, {}, () => stream);
    expect(outcomeOf(pngDecoder, file)).toHaveProperty('height', 300);
  }
});
