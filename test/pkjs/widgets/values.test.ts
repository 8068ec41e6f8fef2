import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Json } from '../../../src/pkjs/document/model';
import { thinned } from '../../../src/pkjs/scene/kit/plot';
import { roundTicks, ticksAcross } from '../../../src/pkjs/scene/kit/ticks';
import type { Point } from '../../../src/pkjs/scene/model';
import { colorCodec } from '../../../src/pkjs/widgets/value/colors';
import { dateTimeCodec } from '../../../src/pkjs/widgets/value/date-time';
import { seriesIn } from '../../../src/pkjs/widgets/value/series';
import { stepFrom } from '../../../src/pkjs/widgets/value/steps';

const SEEDED = { seed: 6, numRuns: 300 };
const seen = (value: Json) => ({ value, text: '', time: 0 });
const whole = (min: number, max: number) => fc.integer({ min, max });

test('a step is what whole numbers give', () => {
  fc.assert(
    fc.property(
      whole(-999, 999),
      whole(1, 99),
      whole(0, 500),
      whole(0, 4),
      (min, step, count, places) => {
        const decimal = (units: number) => Number(`${units}e-${places}`);
        const range = { min: decimal(min), max: 1e6, step: decimal(step) };
        const [lower, upper] = [count, count + 1].map((steps) => decimal(min + steps * step));
        expect(stepFrom(lower, 1, range) + 0).toBe(upper);
        expect(stepFrom(upper, -1, range) + 0).toBe(lower);
      },
    ),
    SEEDED,
  );
});

test('ticks are few, round, and span the values', () => {
  fc.assert(
    fc.property(
      whole(-1e6, 1e6),
      whole(0, 1e5),
      whole(0, 6),
      whole(2, 4),
      (from, span, places, most) => {
        const [low, high] = [from, from + span].map((units) => Number(`${units}e-${places}`));
        const ticks = roundTicks(low, high, most);
        expect(ticks.length).toBeLessThanOrEqual(most + 1);
        expect(ticks[0]).toBeLessThanOrEqual(low);
        expect(ticks.at(-1)).toBeGreaterThanOrEqual(high);
        expect((ticks[1] - ticks[0]).toExponential(2)).toMatch(/^[125]\.00e/);
      },
    ),
    SEEDED,
  );
});

test.each([
  [0, ['07:13']],
  [0.5, ['07:13:15', '07:13:30']],
  [20, ['07:20', '07:30']],
  [24 * 60, ['12:00', '00:00']],
  [3 * 24 * 60 - 500, ['01-11', '01-12']],
])('the times along %d minutes are round', (minutes, labels) => {
  const first = new Date(2031, 0, 10, 7, 13, 7).getTime();
  expect(ticksAcross(first, first + minutes * 60_000, 3).map(({ label }) => label)).toEqual(labels);
});

test('thinning keeps the ends, the peak and the trough', () => {
  fc.assert(
    fc.property(
      fc.array(whole(0, 999), { minLength: 1, size: 'large' }),
      whole(4, 40),
      (heights, most) => {
        const points = heights.map((y, x): Point => [x, y]);
        const kept = thinned(points, most);
        expect(kept.length).toBeLessThanOrEqual(most);
        expect([kept[0], kept.at(-1)]).toEqual([points[0], points.at(-1)]);
        expect(kept.map(([, y]) => y)).toEqual(
          expect.arrayContaining([Math.min(...heights), Math.max(...heights)]),
        );
      },
    ),
    SEEDED,
  );
});

test.each<[Json, number[][] | undefined]>([
  [
    '[1, "2.5", null]',
    [
      [0, 1],
      [1, 2.5],
    ],
  ],
  [
    [
      [2e9 + 1, 4],
      [2e9, 3],
    ],
    [
      [2e12, 3],
      [2e12 + 1000, 4],
    ],
  ],
  [[{ last_changed: '2001-09-09T01:46:40Z', state: '7' }], [[1e12, 7]]],
  [12, undefined],
])('the series in %j', (value, points) => {
  expect(seriesIn(value, {})).toEqual(points);
});

test.each<[Json, string | undefined]>([
  ['#F80', '#ff8800'],
  ['00FF000000', '#00ff00'],
  ['102030', '#102030'],
  [[0, 0, 255], '#0000ff'],
  ['rgb(1, 2, 3)', '#010203'],
  ['{"hue":240,"saturation":100}', '#0000ff'],
  [{ x: 0.3127, y: 0.329 }, '#ffffff'],
  [{ hex: '#123456' }, '#123456'],
  ['unavailable', undefined],
  [{}, undefined],
  [null, undefined],
])('the colour in %j', (value, hex) => {
  const { parse, text } = colorCodec('hex');
  const rgb = parse(seen(value));
  expect(rgb === undefined ? rgb : text(rgb)).toBe(hex);
});

test.each<['date' | 'time', string, string, string | undefined]>([
  ['time', 'HH:mm', '7:05:00', '07:05'],
  ['time', 'HH:mm', '2031-03-14 23:59:00', '23:59'],
  ['time', 'HH:mm', '25:00', undefined],
  ['date', 'yyyyMMdd', '20310314', '2031-03-14'],
  ['date', "yyyy-MM-dd'T'HH:mm (ss)", '2031-03-14T01:02 (03)', '2031-03-14'],
  ['date', 'yyyy-MM-dd', '2031-02-30', undefined],
])('the %s in pattern %s and %s', (kind, pattern, value, shown) => {
  const { parse, text } = dateTimeCodec(kind, pattern);
  const moment = parse(seen(value));
  expect(moment === undefined ? moment : text(moment)).toBe(shown);
});
