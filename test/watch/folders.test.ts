import { describe, expect, test } from 'vitest';
import { expectScreenshot } from '../support/screenshots';
import { startSim } from '../support/sim';
import { asked, BASE, buttonTile, documentOf, folder, rooms } from '../support/tiles';

const http = () => ({ body: '40' });
const lamps = (room: string, count: number) =>
  Array.from({ length: count }, (_, i) => buttonTile(`${room}${i}`, [`${room}${i}.on`]));
const dimmer = {
  payload: { title: 'Dimmer' },
  widget: { kind: 'slider', menu_value: true, read: { url: 'level' }, write: { url: 'level' } },
};

/** 2,000 tiles: full folders A to G, and a fifth level under "1". */
const LARGEST = documentOf([
  folder('1', [
    ...lamps('x', 200),
    folder('2', [folder('3', [folder('4', [...lamps('z', 3), dimmer])])]),
  ]),
  ...[...'ABCDEFG'].map((name) => folder(name, lamps(name.toLowerCase(), 255))),
]);
const DOWN_THE_HOLE = 'select settle up settle select select select settle';

describe.each(['aplite', 'basalt', 'gabbro'])('on %s', (platform) => {
  test('2,000 tiles go 4 deep, and Back returns to the row that was left', async () => {
    const sim = await startSim({ platform, config: LARGEST, http });
    await sim.steps(`${DOWN_THE_HOLE} choose:z2 up settle back choose:Dimmer settle up settle`);
    expect(asked(sim)).toContain('z2.on');
    expect(sim.exchanges.map(({ request }) => `${request.body}`)).toContain('41');
    const left = [];
    for (let level = 0; level < 5; level++) {
      await sim.steps('back settle');
      left.push(...sim.app!.selection!.texts);
    }
    expect(left).toEqual(['Dimmer', '4', '3', '2', '1']);
    await sim.steps('up select settle up select settle up settle');
    expect(asked(sim).filter((path) => path.endsWith('.on'))).toEqual(['z2.on', 'g254.on']);
    expect(sim.screen().heap_free_min).toBeGreaterThanOrEqual(2048);
  });
});

test('folders take no more memory than a flat menu', async () => {
  const flat = await startSim({ platform: 'aplite', config: rooms(255) });
  await flat.steps('up settle');
  const nested = await startSim({ platform: 'aplite', config: LARGEST });
  await nested.steps('select settle up settle select select settle');
  expect(nested.texts()).toEqual(['4']);
  // Runs differ by less than a tile.
  expect(nested.screen().heap_free_min).toBeGreaterThan(flat.screen().heap_free_min - 70);
});

test('the next launch finds the same tiles under the same numbers', async () => {
  const sim = await startSim({ config: LARGEST, http });
  await sim.steps(`relaunch ${DOWN_THE_HOLE} choose:z1 up settle`);
  expect(asked(sim)).toContain('z1.on');
});

describe('without the phone', () => {
  test.each(['flint', 'emery'])('%s has every row', async (platform) => {
    const sim = await startSim({ platform, config: LARGEST });
    await sim.steps('settle disconnect relaunch up select');
    for (let row = 0; row < 255; row++) {
      expect(sim.texts()).toContain(`g${row}`);
      await sim.steps('down');
    }
    await sim.steps('back down select up select select select select');
    expect(sim.texts()).toContain('z0.on');
  });

  test('long labels leave no row blank', async () => {
    const long = (i: number) => buttonTile(`Room ${i}`, Array(6).fill('label '.repeat(12)));
    const config = documentOf(Array.from({ length: 30 }, (_, i) => long(i)));
    const sim = await startSim({ platform: 'flint', config });
    await sim.steps('disconnect relaunch');
    for (let row = 0; row < 60; row++) {
      expect(sim.texts().filter((text) => text.startsWith('Room')).length).toBeGreaterThanOrEqual(
        4,
      );
      await sim.steps(row < 30 ? 'down' : 'up');
    }
  });

  test('what is stored of one document is never shown for another', async () => {
    const home = (name: string) => documentOf([folder('All', lamps(name, 100))]);
    const sim = await startSim({ platform: 'flint', config: home('old') });
    sim.cutPowerAfter(30);
    await sim.paste(home('new'));
    await sim.steps('wait:2000 disconnect relaunch select');
    for (let row = 0; row < 100; row++) {
      expect(sim.texts().join()).not.toContain('old');
      await sim.steps('down');
    }
    await sim.steps('connect settle disconnect relaunch select up');
    expect(sim.texts()).toContain('new99');
  });

  test('a small store says so, and Back finds the menu again', async () => {
    const sim = await startSim({ config: documentOf([folder('Hall', lamps('a', 2))]) });
    await sim.steps('select settle disconnect back');
    expect(sim.texts()).toEqual(['Hall', 'No phone']);
    await sim.steps('select');
    expect(sim.texts()).toEqual(['No phone']);
    await sim.steps('connect settle');
    expect(sim.texts()).toEqual(['a0', 'a1']);
  });
});

test('a save while in a folder returns to its row in the menu', async () => {
  const home = (name: string) => documentOf([...lamps('m', 1), folder('Hall', lamps(name, 2))]);
  const sim = await startSim({ config: home('a'), http });
  await sim.steps('choose:Hall choose:a1');
  await sim.paste(home('b'));
  await sim.steps('settle select choose:b1 up settle');
  expect(asked(sim)).toEqual(['b1.on']);
});

test('tiles inherit what their folders set, also after a relaunch', async () => {
  const inner = folder('Inner', lamps('a', 1), { headers: { 'X-Room': 'inner' } });
  const outer = folder('Outer', [inner], {
    payload: { title: 'Outer', color: '#aa0000' },
    base_url: `${BASE}outer/`,
    auth: { type: 'bearer', token: 'outer-token' },
  });
  const sim = await startSim({ config: documentOf([outer, ...lamps('m', 1)]), http });
  for (const launch of ['settle', 'relaunch']) {
    await sim.steps(`${launch} choose:Outer settle`);
    expect(sim.picture().colorAt(140, 20)).toBe('#aa0000');
    await sim.steps('choose:Inner choose:a0 up settle');
    expect(sim.exchanges.at(-1)!.request).toMatchObject({
      url: `${BASE}outer/a0.on`,
      headers: { 'X-Room': 'inner', Authorization: 'Bearer outer-token' },
    });
  }
  await sim.steps('back back back choose:m0 up settle');
  expect(sim.exchanges.at(-1)!.request.headers).toEqual({});
});

test('twins in two folders keep their own devices and their own turns', async () => {
  const input = buttonTile('Input', ['next'], { up: { data: ['tv', 'radio'] } });
  const room = (name: string) => folder(name, [input, dimmer], { base_url: `${BASE}${name}/` });
  const sim = await startSim({
    config: documentOf([room('a'), room('b')]),
    http: ({ url }) => ({ body: url.includes('/a/') ? '10' : '20' }),
  });
  for (const [name, level] of [
    ['a', '10'],
    ['b', '20'],
  ]) {
    await sim.steps(`choose:${name} settle`);
    expect(sim.texts()).toContain(level);
    await sim.steps('select up settle back back');
  }
  const sent = sim.exchanges.filter(({ request }) => request.url.endsWith('next'));
  expect(sent.map(({ request }) => `${request.body}`)).toEqual(['tv', 'tv']);
});

test.each(['aplite', 'chalk', 'emery', 'gabbro'])('the looks on %s', async (platform) => {
  const config = documentOf([
    folder('Upstairs', [folder('Attic', []), dimmer, ...lamps('Lamp ', 4)]),
  ]);
  const sim = await startSim({ platform, config, http });
  await sim.steps('select settle');
  expectScreenshot(sim, 'folder');
  await sim.steps('select settle');
  expect(sim.texts()).toEqual(['Attic', 'No tiles yet']);
});
