import fc from 'fast-check';
import { decode as referenceJpeg } from 'jpeg-js';
import { PNG } from 'pngjs';
import { describe, expect, test, vi } from 'vitest';
import { decodeImage } from '../../../src/pkjs/images/decode';
import { MOST_DECODED_PIXELS } from '../../../src/pkjs/images/pixels';
import { seededRandom } from '../../../src/sim/link/random';
import {
  changed,
  CHANNELS,
  decode,
  decoded,
  draw,
  fixture,
  greatestGap,
  inserted,
  jpegOf,
  KINDS,
  noise,
  pixelAt,
  pngOf,
  rawPng,
  sunset,
} from './pictures';

const causeOf = async (bytes: Uint8Array) => ((await decode(bytes)) as { cause?: string }).cause;

describe('PNG', () => {
  test.each(KINDS)('colour type %i at %i bits reads as in pngjs', async (colorType, depth) => {
    const side = fc.integer({ min: 1, max: 19 });
    const property = fc.asyncProperty(
      side,
      side,
      fc.boolean(),
      fc.boolean(),
      async (width, height, interlaced, keyed) => {
        const random = seededRandom(width * height);
        const bytes = (length: number) => Uint8Array.from({ length }, () => random() * 256);
        const layout = { width, height, depth, colorType, interlaced };
        const tRNS =
          colorType === 3 ? bytes(2 ** depth - 1) : new Uint8Array(2 * CHANNELS[colorType]);
        const chunks = {
          ...(colorType === 3 && { PLTE: bytes(3 * 2 ** depth) }),
          ...(keyed && colorType < 4 && { tRNS }),
        };
        const file = rawPng(layout, noise(layout, random), chunks);
        const expected = PNG.sync.read(file).data.map((value, i, all) => (all[i | 3] ? value : 0));
        expect(greatestGap((await decoded(file)).rgba, expected)).toBe(0);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 12 });
  });

  test('a large one is averaged down, and clear pixels lend no colour', async () => {
    const image = await decoded(
      pngOf(draw(901, 601, (x) => (x % 2 ? [0, 255, 0, 0] : [200, 0, 40]))),
    );
    expect(image).toMatchObject({ width: 451, height: 301, natural: { width: 901, height: 601 } });
    expect([pixelAt(image, 9, 9), pixelAt(image, 450, 300)]).toEqual([
      [200, 0, 40, 128],
      [200, 0, 40, 255],
    ]);
  });

  test('what is inflated beyond the last row is never asked for', async () => {
    const file = rawPng(
      { width: 1, height: 1, depth: 8, colorType: 0 },
      new Uint8Array(20e6).fill(9, 1, 2),
    );
    expect(pixelAt(await decoded(file), 0, 0)).toEqual([9, 9, 9, 255]);
  });
});

describe('JPEG', () => {
  const baseline = jpegOf(sunset(45, 27));
  const reference = (file: Uint8Array) => referenceJpeg(file, { useTArray: true }).data;

  test.each(['subsampled', 'progressive', 'grey-progressive', 'cmyk'])(
    '%s reads as in jpeg-js',
    async (name) => {
      expect(
        greatestGap((await decoded(fixture(name))).rgba, reference(fixture(name))),
      ).toBeLessThan(6);
    },
  );

  test("a camera's frame without Huffman tables or an end marker reads the same", async () => {
    const tables = baseline.indexOf('ffc4', 0, 'hex');
    const rest = baseline.subarray(tables + 2 + baseline.readUInt16BE(tables + 2), -2);
    const { rgba } = await decoded(Buffer.concat([baseline.subarray(0, tables), rest]));
    expect(greatestGap(rgba, reference(baseline))).toBeLessThan(6);
  });

  test.each([
    [800, 600, 2],
    [1400, 1000, 4],
  ])('%i by %i is reduced by %i', async (width, height, factor) => {
    const image = await decoded(jpegOf(sunset(width, height)));
    expect(image.natural).toEqual({ width, height });
    expect(greatestGap(image.rgba, sunset(width / factor, height / factor).rgba)).toBeLessThan(8);
  });

  test('a photo of many megapixels is read from the first coefficients alone', async () => {
    // One grey component whose every block is a DC difference of 0 and an end of block.
    const quantizers = `ffdb004300${'01'.repeat(64)}`;
    const head = `ffd8${quantizers}ffc0000b080bb80fa001011100ffda0008010100003f00`;
    const image = await decoded(
      Buffer.from(`${head}${'28a28a'.repeat((500 * 375) / 4)}ffd9`, 'hex'),
    );
    expect(image).toMatchObject({
      width: 500,
      height: 375,
      natural: { width: 4000, height: 3000 },
    });
    expect(image.width * image.height).toBeLessThan(MOST_DECODED_PIXELS);
    expect(pixelAt(image, 499, 374)).toEqual([128, 128, 128, 255]);
  });

  test.each([
    ['4d4d002a00000008000101120003000000010006', [27, 45], [26, 0]],
    ['49492a0008000000010012010300010000000300', [45, 27], [44, 26]],
  ])('Exif %s turns it upright', async (tiff, size, [x, y]) => {
    const image = await decoded(inserted(baseline, `ffe1001c457869660000${tiff}`));
    expect([image.width, image.height]).toEqual(size);
    expect(pixelAt(image, x, y)).toEqual(pixelAt(await decoded(baseline), 0, 0));
  });
});

describe('bad files', () => {
  const png = pngOf(sunset(40, 40));
  const layout = { width: 2, height: 1, depth: 8, colorType: 0 };

  test.each([
    ['Not a PNG or JPEG', Buffer.from('<!doctype html>')],
    ['Not a PNG or JPEG', Buffer.of()],
    ['Picture is cut short', png.subarray(0, 20)],
    ['Picture is cut short', png.subarray(0, -40)],
    ['Picture is cut short', fixture('subsampled').subarray(0, -200)],
    ['Picture is cut short', fixture('progressive').subarray(0, -200)],
    ['Picture is damaged', rawPng(layout, Buffer.of(5, 0, 0))],
    ['Picture is damaged', rawPng({ ...layout, depth: 3 }, Buffer.of(0, 0))],
    ['Picture is damaged', rawPng({ ...layout, colorType: 3 }, Buffer.of(0, 0, 0))],
    ['Too large: 9000 x 9000', rawPng({ ...layout, width: 9000, height: 9000 }, Buffer.of())],
    ['Too large: 65535 x 65535', changed(fixture('subsampled'), '08001b002d', '08ffffffff')],
    ['Unsupported kind of JPEG', changed(fixture('subsampled'), 'ffc00011', 'ffc90011')],
  ])('%s', async (cause, file) => {
    expect(await causeOf(file)).toBe(cause);
  });

  test('any damage ends in a whole picture or a short cause', async () => {
    const files = fc.constantFrom(png, fixture('subsampled'), fixture('progressive'));
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(files, edits, async (file, changes) => {
      const bytes = new Uint8Array(file);
      for (const [place, value] of changes) bytes[place % bytes.length] = value;
      const result = await decode(bytes);
      if (result.ok)
        expect(result.value.rgba.length).toBe(4 * result.value.width * result.value.height);
      else expect(result.cause).toMatch(/^[A-Z].{5,29}$/);
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });
});

test('decoding gives way to other work, and can be called off', async () => {
  let time = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (time += 10));
  const done = vi.fn();
  const file = pngOf(sunset(30, 30));
  const cancel = decodeImage(file, done);
  await new Promise((resolve) => setTimeout(resolve));
  expect(time).toBeGreaterThan(0);
  cancel();
  await decoded(file);
  clock.mockRestore();
  expect(done).not.toHaveBeenCalled();
});
