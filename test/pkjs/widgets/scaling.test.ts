import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromDevice, toDevice } from '../../../src/pkjs/values/numbers';
import { channel, openWidget, reading } from './support';

test.each([
  [[0, 255], 128, '50%', 140],
  [[0, 1], 0.25, '25%', 0.3],
  [[254, 0], 254, '0%', 241],
  [[0, 255], 1, '1%', 13],
])('a slider over %j reads %d as %s, and Up sends %d', async (device_range, level, shown, sent) => {
  const widget = { kind: 'slider', step: 5, unit: '%', device_range, ...channel('level') };
  const { sim, device } = await openWidget(widget, { level });
  await sim.waitFor(shown);
  await sim.steps('up settle wait:3000');
  expect(device.writes).toEqual([`level=${sent}`]);
  expect(sim.texts()).toEqual(expect.not.arrayContaining([shown, 'Waiting…']));
});

test("a light's brightness has a device range too", async () => {
  const brightness = { unit: '%', device_range: [0, 254], ...channel('level') };
  const { sim, device } = await openWidget(
    { kind: 'light', parameters: { brightness } },
    { level: 254 },
  );
  await sim.waitFor('100%');
  await sim.steps('down settle');
  expect(device.writes).toEqual(['level=241']);
});

test('a value comes back as it was sent, where the device counts at least as finely', () => {
  const ends = fc.tuple(fc.integer({ min: -500, max: 500 }), fc.integer({ min: 100, max: 65535 }));
  const property = fc.property(
    ends,
    fc.boolean(),
    fc.nat(100),
    ([low, span], isReversed, value) => {
      const device_range = isReversed ? [low + span, low] : [low, low + span];
      const range = { min: 0, max: 100, step: 1, device_range };
      const sent = toDevice(value, range);
      expect([sent % 1, sent >= low, sent <= low + span].map(Number).map(Math.abs)).toEqual([
        0, 1, 1,
      ]);
      expect(fromDevice(sent, range)).toBe(value);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test.each([
  ['text', { unit: 'kW', ...reading('v', { scale: 0.001, decimals: 1 }) }, 2040, '2.0 kW'],
  ['text', { unit: '°C', ...reading('v') }, 'unavailable', 'Unavailable'],
  [
    'text',
    { unit: '°C', ...reading('v', { labels: { unknown: 'No idea' } }) },
    'unknown',
    'No idea',
  ],
  ['progress', { unit: '%', ...reading('v', { match: 'at (\\d+)', offset: 1 }) }, 'at 41', '42%'],
  ['progress', { unit: '%', ...reading('v') }, null, 'No value'],
  ['chart', { unit: '°C', ...reading('v', { scale: 0.1 }) }, [190, 217], '21.7 °C'],
  ['chart', { unit: '°C', ...reading('v', { scale: 0.1 }) }, 217, '21.7 °C'],
  [
    'toggle',
    reading('v', { good: '*PowerOn*', bad: '*', format: 'Is <<value>>' }),
    '<b>PowerOn',
    'Is ON',
  ],
])('a %s with %j shows %j as %s', async (kind, keys, v, shown) => {
  const { sim } = await openWidget({ kind, ...keys }, { v });
  await sim.waitFor(shown);
  expect(sim.texts().filter((text) => /^(null|unavailable|unknown)/.test(text))).toEqual([]);
});

test.each(['toggle', 'text', 'button', 'progress'])(
  'a %s shows the icon of its value',
  async (kind) => {
    async function pictureWith(icons: object) {
      const { read, write } = channel('v', { good: 1, bad: 0, icons });
      const { sim } = await openWidget({ kind, read, write }, { v: 1 });
      await sim.settle();
      return sim.picture().png().toString('base64');
    }
    const plain = await pictureWith({});
    expect(await pictureWith({ 0: 'lock' })).toBe(plain);
    expect(await pictureWith({ 1: 'lock' })).not.toBe(plain);
  },
);

test("a button shows what its command's reply says", async () => {
  const write = { ...channel('feed').write, show: { variable: 'left', format: '<<value>> left' } };
  const prepare = (device: { onWrite: object }) => (device.onWrite = { body: { left: 3 } });
  const { sim } = await openWidget({ kind: 'button', write }, {}, { prepare });
  await sim.steps('settle select');
  await sim.waitFor('3 left');
  await sim.settle();
  expect(sim.texts().filter((text) => text === '3 left')).toHaveLength(1);
  expect(sim.watch.vibrations).toHaveLength(1);
});
