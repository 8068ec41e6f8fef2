import { describe, expect, test } from 'vitest';
import type { Button } from '../../src/sim/watch/hardware';
import { startSim, type SimOptions } from '../support/sim';
import { asked, buttonTile, documentOf, folder, pathOf, rooms } from '../support/tiles';

const garage = buttonTile('Garage', ['open', 'light', 'lock', '', 'state'], {
  up: { exit: true },
  mid: { confirm: true },
  down: { type: 2, status: { url: 'state' } },
});
const toggle = {
  payload: { title: 'Heater' },
  widget: { kind: 'toggle', read: { url: 'heater' }, write: { url: 'switch' } },
};
const TILES = [...rooms(40).tiles, folder('Outside', [toggle, garage])];
const GARAGE = ['Outside', 'Garage'];

/** The document has been synced, and the app is closed. */
async function ready(keys: object, options: SimOptions = {}) {
  const sim = await startSim({
    config: documentOf(TILES, keys),
    http: ({ url }) => ({ body: pathOf(url) === 'state' ? '{shut}' : 'off' }),
    ...options,
  });
  sim.quit();
  const quick = (button?: Button) => sim.launch({ by: 'quick', button });
  return { sim, quick };
}

describe('a Quick Launch', () => {
  test.each(['aplite', 'emery'])(
    'on %s presses in three messages, and leaves',
    async (platform) => {
      const { sim, quick } = await ready(
        { quick_launch: { tile: GARAGE, button: 'up' } },
        { platform },
      );
      quick('select');
      expect(sim.texts()).toContain('open');
      await sim.waitFor(() => sim.watch.vibrations.length);
      await sim.wait(950);
      expect(sim.screen()).toMatchObject({ running: true, messages: 3 });
      await sim.wait(100);
      expect([sim.isRunning, asked(sim)]).toEqual([false, ['open']]);
      if (platform !== 'aplite') expect(sim.app!.exitReason).toBe('action-performed');
    },
  );

  test('stays without exit, and Back leads out through the folders', async () => {
    const job = { tile: GARAGE, button: 'up_hold' };
    const { sim, quick } = await ready({ quick_launch: job }, { platform: 'aplite' });
    quick();
    await sim.steps('settle wait:3000');
    expect([sim.texts(), asked(sim)]).toEqual([['light'], ['light']]);
    await sim.steps('back settle');
    expect(sim.texts()).toEqual(['Heater', 'Garage']);
    await sim.steps('back settle');
    expect(sim.app!.selection!.texts).toEqual(['Outside']);
  });

  test('still asks', async () => {
    const { sim, quick } = await ready({ quick_launch: { tile: GARAGE, button: 'mid' } });
    quick();
    await sim.steps('settle wait:3000');
    expect(asked(sim)).toEqual([]);
    await sim.steps('select settle');
    expect(asked(sim)).toEqual(['lock']);
  });

  test.each([
    [GARAGE, 'open'],
    ['Outside', 'Heater'],
    ['Room 30', 'Lamp 30.0'],
  ])('without a button only opens %s', async (tile, text) => {
    const { sim, quick } = await ready({ quick_launch: { tile } });
    quick();
    await sim.steps('settle');
    expect([sim.texts()[0], asked(sim)]).toEqual([text, []]);
  });

  test.each(['aplite', 'emery'])('works a widget on %s', async (platform) => {
    const job = { tile: ['Outside', 'Heater'], button: 'mid' };
    const { sim, quick } = await ready({ quick_launch: job }, { platform });
    quick();
    await sim.steps('settle');
    expect(asked(sim).filter((path) => path === 'switch')).toHaveLength(1);
  });

  test.each([
    ['emery', ['Lamp 1.0', 'Lamp 2.0', 'Lamp 0.0', 'Lamp 0.0']],
    ['basalt', Array(4).fill('Lamp 0.0')],
  ])('on %s has a job for each button that is told apart', async (platform, expected) => {
    const job = (room: number) => ({ tile: `Room ${room}`, button: 'up' });
    const { sim, quick } = await ready(
      { quick_launch: { ...job(0), up: job(1), back: job(2) } },
      { platform },
    );
    for (const button of ['up', 'back', 'down', undefined] as const) {
      quick(button);
      await sim.steps('settle');
    }
    expect(asked(sim)).toEqual(expected);
  });

  test('is the only launch that presses, and a later save presses nothing', async () => {
    const keys = { quick_launch: { tile: 'Room 0', button: 'up' } };
    const { sim, quick } = await ready(keys);
    for (const by of ['phone', 'launcher'] as const) {
      sim.launch({ by });
      await sim.steps('settle');
    }
    expect(asked(sim)).toEqual([]);
    quick();
    await sim.steps('settle');
    await sim.paste(documentOf(rooms(2).tiles, keys));
    await sim.steps('settle');
    expect(asked(sim)).toEqual(['Lamp 0.0']);
  });

  test.each([
    [1000, ['Lamp 0.0']],
    [11_000, []],
  ])('whose phone or first tiles come after %i ms is now or never', async (ms, expected) => {
    for (const isSynced of [true, false]) {
      const { sim, quick } = await ready({ quick_launch: { tile: 'Room 0', button: 'up' } });
      if (!isSynced) sim.state.watch.clear();
      sim.disconnect();
      quick();
      await sim.steps(`wait:${ms} connect settle`);
      expect(asked(sim)).toEqual(expected);
    }
  });
});

describe('the glance', () => {
  test("has a button's last result and its age, until the document changes", async () => {
    const { sim } = await ready({ glance: { tile: GARAGE, button: 'down' } });
    await sim.steps('relaunch select up settle');
    sim.quit();
    expect(sim.screen().glance).toBeNull();
    await sim.steps('relaunch up settle select choose:Garage down settle');
    sim.quit();
    expect(sim.screen().glance).toBe('{shut}, just now');
    await sim.steps('wait:190000 relaunch settle back');
    expect(sim.screen().glance).toBe('{shut}, 3 min ago');
    await sim.steps('relaunch');
    await sim.paste(rooms(1));
    await sim.steps('settle back');
    expect(sim.screen().glance).toBeNull();
  });

  test('costs a Quick Launch no message', async () => {
    const job = { tile: GARAGE, button: 'up' };
    const { sim, quick } = await ready({ quick_launch: job, glance: job });
    quick();
    await sim.steps('settle');
    expect(sim.screen()).toMatchObject({ running: false, messages: 3, glance: 'Done, just now' });
  });

  test("has a widget's value", async () => {
    const { sim } = await ready({ glance: { tile: ['Outside', 'Heater'] } });
    await sim.steps('relaunch up settle select choose:Heater settle');
    sim.quit();
    expect([sim.screen().glance, asked(sim)]).toEqual(['Off, just now', ['heater']]);
  });
});
