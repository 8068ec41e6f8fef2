import { describe, expect, test } from 'vitest';
import { expectScreenshot } from '../../../support/screenshots';
import { VIBRATIONS } from '../../../support/tiles';
import { changingList, openHub } from './server';

const LAMPS = ['Desk', 'Floor', 'Porch'];
const many = (count: number) => Array.from({ length: count }, (_, i) => `Lamp ${i}`);

describe.each(['aplite', 'emery'])('on %s', (platform) => {
  test('Select acts, a held Select opens, and Back returns to the row', async () => {
    const { sim, pressed, list } = await openHub(LAMPS, { platform });
    await sim.steps('choose:Floor settle hold-choose:Porch settle');
    expect(sim.texts()).toContain('All of Porch');
    expect(list.shown).toEqual([]);
    await sim.steps('back settle select settle');
    expect(pressed).toEqual(['Floor', 'Porch']);
    expect(sim.watch.vibrations).toEqual([VIBRATIONS.ok, VIBRATIONS.ok]);
    await sim.steps('back settle');
    expect([sim.app!.selection?.texts, list.listeners]).toEqual([['Hub'], []]);
    expect(sim.screen().heap_free_min).toBeGreaterThanOrEqual(2048);
  });

  test('each of 255 rows is reached with its value, and only those near are followed', async () => {
    const { sim, list, row, change, pressed } = await openHub([], { platform });
    change(many(300).map((title) => row(title, { value: { text: `${title} is on` } })));
    await sim.steps('settle');
    for (let i = 1; i < 255; i++) {
      await sim.steps('down wait:50');
      expect(sim.texts()).toEqual(expect.arrayContaining([`Lamp ${i}`, `Lamp ${i} is on`]));
    }
    await sim.steps('select settle');
    expect([pressed, list.shown]).toEqual([['Lamp 254'], many(255).slice(-4)]);
    expect(sim.screen().heap_free_min).toBeGreaterThanOrEqual(2048);
  });

  test('one change is one small message', async () => {
    const { sim, list, row, change } = await openHub(many(100), { platform });
    const changes = {
      On: () => list.rows.with(1, row('Lamp 1', { value: { text: 'On', state: 'good' } })),
      Renamed: () => list.rows.with(2, row('Lamp 2', { title: 'Renamed' })),
      New: () => list.rows.toSpliced(1, 0, row('New')),
    };
    for (const [text, rows] of Object.entries(changes)) {
      const { messages, bytes } = sim.link;
      change(rows());
      await sim.steps('wait:300');
      expect(sim.texts()).toContain(text);
      expect(sim.link.messages - messages, text).toBe(1);
      expect(sim.link.bytes - bytes, text).toBeLessThan(80);
    }
    const { messages } = sim.link;
    change(list.rows.with(90, row('Lamp 89', { value: { text: 'Far off' } })));
    await sim.steps('wait:300');
    expect(sim.link.messages).toBe(messages);
  });
});

describe('a press names what was drawn', () => {
  test('when the list is reordered before the watch hears of it', async () => {
    const { sim, list, change, pressed } = await openHub(LAMPS, { latency: 400 });
    change(list.rows.toReversed());
    await sim.steps('select settle');
    expect(pressed).toEqual(['Desk']);
  });

  test('the selection follows its row, however far', async () => {
    const { sim, list, change, pressed } = await openHub(many(200), { platform: 'aplite' });
    change(list.rows.toReversed());
    await sim.steps('wait:300 select settle');
    expect(pressed).toEqual(['Lamp 0']);
    expect(sim.texts()).toContain('Lamp 1');
  });

  test.each([
    ['before the watch hears of it', 0],
    ['just before the press', 300],
  ])('a row that goes %s takes the press with it', async (_, ms) => {
    const { sim, list, change, pressed } = await openHub(LAMPS, { latency: 100 });
    change(list.rows.slice(1));
    await sim.steps(`wait:${ms} select settle`);
    expect(pressed).toEqual([]);
    expect(sim.texts()).toContain('List changed');
    await sim.steps('wait:1000 select settle');
    expect(pressed).toEqual(['Floor']);
  });

  test('so does one that goes under a finger', async () => {
    const { sim, list, change, pressed } = await openHub(LAMPS, { platform: 'emery' });
    sim.app!.touch('down', { x: 100, y: 100 });
    change(list.rows.toSpliced(1, 1));
    await sim.wait(300);
    sim.app!.touch('up', { x: 100, y: 100 });
    await sim.steps('settle');
    expect(pressed).toEqual([]);
    await sim.steps('tap:100,100 settle');
    expect(pressed).toEqual(['Porch']);
  });

  test('a question is asked first, and a double click does not answer it', async () => {
    const { sim, row, change, pressed } = await openHub([]);
    change([row('Door', {}, 'Unlock Tür?')]);
    await sim.steps('settle select select settle');
    expect([pressed, sim.texts()[0]]).toEqual([[], 'Unlock Tür?']);
    await sim.steps('back select settle select settle');
    expect(pressed).toEqual(['Unlock Tür?']);
  });

  test.each([
    ['withdrawn', 'settle'],
    ['refused', 'select settle'],
  ])('a question that has changed is %s', async (_, steps) => {
    const { sim, row, change, pressed } = await openHub([], { latency: 100 });
    change([row('Door', {}, 'Lock?')]);
    await sim.steps('settle select settle');
    change([row('Door', {}, 'Unlock?')]);
    await sim.steps(steps);
    expect(pressed).toEqual([]);
    expect(sim.texts()).toEqual(['Door', 'List changed']);
  });
});

test('a failure shows on its row, and follows the user out of the list', async () => {
  const { sim, server } = await openHub(LAMPS, { latency: 200 });
  server.answer = { outcome: 'failed', text: 'Unavailable' };
  await sim.steps('down select settle');
  expect(sim.texts()).toEqual(['Desk', 'Floor', 'Unavailable', 'Porch']);
  await sim.steps('down select back settle');
  expect(sim.texts()).toEqual(['Hub', 'Room 0', 'Unavailable']);
});

test("a row's next value ends a failure that has been seen", async () => {
  const { sim, server, row, change } = await openHub(['Desk']);
  server.answer = { outcome: 'failed', text: 'Unavailable' };
  await sim.steps('select settle');
  change([row('Desk', { value: { text: 'On', state: 'good' } })]);
  await sim.steps('settle');
  expect(sim.texts()).toEqual(['Desk', 'On']);
});

test('an empty list says why, and Select presses nothing that has yet to be drawn', async () => {
  const { sim, row, change, pressed } = await openHub([]);
  expect(sim.texts()).toEqual(['Hub', 'Connecting…']);
  await sim.steps('select');
  change([row('Desk')]);
  await sim.steps('settle');
  expect([sim.texts(), pressed]).toEqual([['Desk'], []]);
});

test('a script that starts again finds the way back to a row within lists', async () => {
  const { sim, list, row, change, pressed, restartScript } = await openHub([]);
  const room = changingList([row('Desk'), row('Floor')]);
  const rooms = [row('Study', { action: undefined, target: { folder: room.open } })];
  change(rooms);
  await sim.steps('choose:Study hold-choose:Floor settle');
  list.rows = [];
  await restartScript();
  await sim.steps('settle');
  expect(sim.texts()).toContain('Connecting…');
  change(rooms);
  await sim.steps('settle');
  expect(sim.texts()).toContain('All of Floor');
  await sim.steps('back settle select settle');
  expect(pressed).toEqual(['Floor']);
});

test.each([1, 2, 3])('the rows end as they are over a bad link (seed %i)', async (seed) => {
  const { sim, list, row, change } = await openHub(many(4), { seed, platform: 'aplite' });
  Object.assign(sim.link.faults, { loss: 0.2, duplication: 0.2 });
  for (let i = 0; i < 40; i++) {
    const rest = list.rows.toSpliced((i * seed) % 4, 1);
    change(rest.toSpliced(i % 3, 0, row(`New ${i}`, { value: { text: `${i} %` } })));
    await sim.steps(i % 2 ? 'wait:150' : 'down');
  }
  Object.assign(sim.link.faults, { loss: 0, duplication: 0 });
  await sim.steps('wait:15000 settle');
  expect(sim.texts()).toEqual(
    list.rows.flatMap(({ title, value }) => [title, value?.text ?? []].flat()),
  );
});

test.each(['aplite', 'chalk', 'emery', 'flint', 'gabbro'])('the looks on %s', async (platform) => {
  const { sim, row, change } = await openHub([], { platform });
  expectScreenshot(sim, 'list-empty');
  change([
    row('Desk', { value: { text: 'On, 40 %', state: 'good' } }),
    row('Door', { value: { text: 'Open', state: 'good', icon: 'unlock' } }),
    row('Porch', { value: { text: 'Off', state: 'bad' } }),
    row('Outside', { icon: 'thermometer', value: { text: '4 °C', stale: true } }),
  ]);
  await sim.steps('settle down settle');
  expectScreenshot(sim, 'list');
});
