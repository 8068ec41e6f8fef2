import { describe, expect, test } from 'vitest';
import { startSim, type SimOptions } from '../support/sim';
import { asked, buttonTile, COLORS, documentOf, remote, VIBRATIONS } from '../support/tiles';

const SIX = ['a', 'A', 'b', 'B', 'c', 'C'];
const ON_OFF = { data: [{ on: true }, { on: false }] };
const start = (config: object, options: SimOptions = {}) =>
  startSim({ config, http: () => ({}), ...options });

describe('layers', () => {
  test('a held Select swaps the buttons and the colours, and sends nothing', async () => {
    const sim = await start(remote(SIX));
    await sim.steps('hold-select');
    expect(sim.screen()).toMatchObject({ texts: ['A', 'B', 'C'], background: '#00aaff' });
    await sim.steps('up select down hold-select up settle');
    expect(asked(sim)).toEqual(['A', 'B', 'C', 'a']);
  });

  test('there is no second layer without a button on it', async () => {
    const sim = await start(remote(['a', '', 'b']));
    await sim.steps('hold-select down settle');
    expect(sim.screen()).toMatchObject({ texts: ['a', 'b'], background: COLORS.own });
    expect(asked(sim)).toEqual([]);
  });
});

test('a held button sends one command', async () => {
  const sim = await start(remote(SIX));
  await sim.hold('up', 3000);
  await sim.steps('settle');
  expect(asked(sim)).toEqual(['a']);
});

describe('results', () => {
  test('have their colour and their vibration, and stay until the next press', async () => {
    const sim = await start(remote(SIX, { up: ON_OFF }), {
      http: ({ url }) => ({ status: url.endsWith('c') ? 401 : 200, delay: 500 }),
    });
    await sim.steps('up settle wait:60000');
    expect(sim.screen().background).toBe(COLORS.good);
    await sim.steps('up');
    expect(sim.screen().background).toBe(COLORS.own);
    await sim.steps('settle');
    expect(sim.screen().background).toBe(COLORS.bad);
    await sim.steps('down settle');
    expect(sim.screen().background).toBe(COLORS.failed);
    expect(sim.texts()).toContain('401 Unauthorized');
    await sim.steps('select settle');
    expect(sim.screen()).toMatchObject({ background: COLORS.own, texts: ['a', 'b', 'c'] });
    expect(sim.watch.vibrations).toEqual([
      VIBRATIONS.good,
      VIBRATIONS.bad,
      VIBRATIONS.failed,
      VIBRATIONS.ok,
    ]);
  });

  test('do not vibrate in quiet time', async () => {
    const sim = await start(remote(SIX, { up: ON_OFF }));
    sim.watch.quietTime = true;
    await sim.steps('up settle');
    expect(sim.screen().background).toBe(COLORS.good);
    expect(sim.watch.vibrations).toEqual([]);
  });

  test('are not shown as new when the tile is opened again', async () => {
    const sim = await start(remote(SIX, { up: ON_OFF }));
    await sim.steps('up settle back select');
    expect(sim.screen().background).toBe(COLORS.own);
  });

  test('that come late do not colour a later press', async () => {
    const sim = await start(remote(SIX, { down: ON_OFF }), {
      http: ({ url }) => (url.endsWith('a') ? { status: 500, delay: 3000 } : {}),
    });
    await sim.steps('up down settle');
    expect(sim.screen().background).toBe(COLORS.good);
    expect(sim.texts()).toContain('500 Internal Server Error');
  });

  test('never show on another tile, and a missed failure waits with its own', async () => {
    const tiles = [buttonTile('One', SIX), buttonTile('Two', ['x'])];
    const sim = await start(documentOf(tiles), { http: () => ({ fail: 'hang' }) });
    await sim.steps('select hold-select up back down select settle');
    expect(sim.screen()).toMatchObject({ texts: ['x'], background: COLORS.own });
    await sim.steps('back');
    expect(sim.texts()).toEqual(['One', 'Timed out', 'Two']);
    await sim.steps('up select');
    expect(sim.texts()).toEqual(['A', 'Timed out', 'B', 'C']);
    await sim.steps('back');
    expect(sim.texts()).toEqual(['One', 'Two']);
  });
});

describe('confirm', () => {
  const door = remote(['open', '', 'unlock'], { up: { confirm: true }, mid: { confirm: true } });

  test('Select agrees', async () => {
    const sim = await start(door);
    await sim.steps('select settle');
    expect(asked(sim)).toEqual([]);
    await sim.steps('select settle');
    expect(asked(sim)).toEqual(['unlock']);
  });

  test('a double click does not agree, but a click half a second later does', async () => {
    const sim = await start(door);
    await sim.steps('select wait:100 select wait:250 select');
    expect(sim.texts()).toContain('Select to confirm\nBack to cancel');
    await sim.steps('wait:100 select settle');
    expect(asked(sim)).toEqual(['unlock']);
  });

  test('Select answers at once what another button has asked', async () => {
    const sim = await start(door);
    await sim.steps('up select settle');
    expect(asked(sim)).toEqual(['open']);
  });

  test('Back cancels, and no other button or tap agrees', async () => {
    const sim = await start(door, { platform: 'emery' });
    await sim.steps('up up down tap:100,100 back settle');
    expect(sim.texts()).toEqual(['09:41', 'Remote', 'open', 'unlock']);
    expect(asked(sim)).toEqual([]);
  });
});

describe('exit', () => {
  const config = remote(SIX, { up: { exit: true } });

  test('closes the app after success, for the watchface', async () => {
    const sim = await start(config);
    await sim.steps('up settle');
    expect(sim.isRunning).toBe(false);
    expect(sim.app?.exitReason).toBe('action-performed');
  });

  test('stays after a failure', async () => {
    const sim = await start(config, { http: () => ({ status: 503 }) });
    await sim.steps('up settle wait:2000');
    expect(sim.isRunning).toBe(true);
  });

  test('stays when the user has moved on', async () => {
    const sim = await start(config, { http: () => ({ delay: 1000 }) });
    await sim.steps('up back settle wait:2000');
    expect(sim.isRunning).toBe(true);
  });
});

test.each(['emery', 'gabbro'])(
  'on %s, a finger presses, swaps layers and goes back',
  async (platform) => {
    const sim = await start(remote(SIX), { platform });
    await sim.steps('tap:90,50 tap:90,120');
    await sim.swipe('left');
    await sim.steps('tap:90,200 settle');
    expect(asked(sim)).toEqual(['a', 'b', 'C']);
    await sim.swipe('right');
    expect(sim.texts()).toEqual(['Remote', '09:41']);
  },
);

test.each([
  ['flint', '21.1234568 °C'],
  ['chalk', '21.123457 °C'],
  ['emery', '21.12345679 °C'],
])('on %s a value drops the decimals that do not fit beside its lamp', async (platform, shown) => {
  const status = { url: 'warmth', format: '<<value>> °C' };
  const buttons = { up: { type: 2, status }, mid: { type: 2, status: { ...status, refresh: 0 } } };
  const sim = await startSim({
    platform,
    config: remote(['Asked', '', 'Live'], buttons),
    http: () => ({ body: '21.12345678901234' }),
  });
  await sim.steps('up settle');
  expect(sim.texts().slice(-4)).toEqual(['Asked', shown, 'Live', shown]);
});
