import { expect, test } from 'vitest';
import { frameCosts } from '../bench/frames';
import { startSim } from '../support/sim';
import { asked, COLORS, remote, rooms } from '../support/tiles';

/** Resource bytes, text layouts and drawing calls. Aplite has no room for caches. */
const BUDGETS = {
  emery: { menu: [0, 6, 75], tile: [0, 5, 35], widget: [0, 5, 100] },
  gabbro: { menu: [0, 7, 130], tile: [0, 5, 40], widget: [0, 8, 190] },
  aplite: { menu: [400, 20, 100], tile: [300, 14, 40], widget: [400, 14, 90] },
};

test.each(Object.entries(BUDGETS))('a frame on %s keeps to its budget', async (name, budgets) => {
  const costs = await frameCosts(name);
  for (const [screen, [bytes, layouts, calls]] of Object.entries(budgets)) {
    const { resourceBytes, textLayouts, drawCalls } = costs[screen];
    expect.soft(resourceBytes, screen).toBeLessThanOrEqual(bytes);
    expect.soft(textLayouts, screen).toBeLessThanOrEqual(layouts);
    expect.soft(drawCalls, screen).toBeLessThanOrEqual(calls);
    expect.soft(Math.min(textLayouts, drawCalls), screen).toBeGreaterThan(0);
  }
});

test('the first frame pays for the checksum of the icons, but not of the glyphs', async () => {
  const sim = await startSim({ platform: 'emery', config: rooms(2) });
  sim.launch();
  expect(sim.app!.cost.resourceBytes).toBeGreaterThan(10_000);
  expect(sim.app!.cost.resourceBytes).toBeLessThan(25_000);
});

const live = remote(['Door'], { up: { type: 2, status: { url: 'door', refresh: 5 } } });

test.each([
  ['the menu', rooms(3), 0],
  ['a tile', remote(['Lamp']), 0],
  ['a live value that does not change', live, 1],
])('%s draws nothing while idle', async (_, config, timers) => {
  const sim = await startSim({ platform: 'flint', config, http: () => ({ body: 'shut' }) });
  await sim.steps('settle wait:1000');
  const { frames } = sim.app!;
  await sim.steps('wait:40000 settle');
  expect(sim.app!.frames).toBe(frames);
  expect(sim.app!.runningTimers).toBe(timers);
});

test('a screen with a clock draws once a minute, and has no other timer', async () => {
  const sim = await startSim({ platform: 'emery', config: rooms(3), motion: true });
  await sim.steps('down settle');
  const { frames } = sim.app!;
  await sim.steps('wait:180000');
  expect(sim.texts()).toContain('09:44');
  expect([sim.app!.frames - frames, sim.app!.runningTimers]).toEqual([3, 1]);
});

test('the first frame after a press is its result, if that comes at once', async () => {
  const status = { url: 'lamp', good: 'on', bad: 'off' };
  const config = remote(['Lamp'], { up: { type: 1, status } });
  const sim = await startSim({
    platform: 'emery',
    config,
    latency: 1,
    http: () => ({ body: 'on' }),
  });
  // The second press ends the following of the first, in a message that changes nothing.
  await sim.steps('settle up wait:1000');
  const { frames } = sim.app!;
  sim.app!.setButton('up', true);
  await sim.waitFor(() => sim.app!.frames > frames);
  expect(sim.screen().background).toBe(COLORS.good);
  expect(asked(sim).filter((path) => path === 'Lamp')).toHaveLength(2);
});
