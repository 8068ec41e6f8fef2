// A notification takes the release of whatever is held.
import { expect, test } from 'vitest';
import { onlinePlate } from '../pkjs/panels/openhasp/online';
import { channel, openWidget } from '../pkjs/widgets/support';
import { startSim } from '../support/sim';
import { asked, remote, rooms } from '../support/tiles';

const PLUS = { x: 185, y: 45 };

const thermostat = (platform = 'basalt') =>
  openWidget(
    { kind: 'thermostat', parameters: { setpoint: channel('target') } },
    { target: 21.5 },
    { platform },
  );

test('Up on a thermostat is one step, and the next press is another', async () => {
  const { sim, device } = await thermostat();
  await sim.steps('notify:up wait:10000');
  expect(device.writes).toEqual(['target=22']);
  await sim.steps('up settle');
  expect(device.values.target).toBe(22.5);
});

test.each([30, 700])('a finger that was on + for %i ms lets go', async (ms) => {
  const { sim, device } = await thermostat('emery');
  sim.app!.touch('down', PLUS);
  await sim.notify(undefined, ms);
  await sim.steps('settle');
  const [writes, after] = [[...device.writes], sim.picture().png()];
  sim.app!.touch('up', PLUS);
  await sim.wait(5000);
  expect(device.writes).toEqual(writes);

  await sim.steps(`tap:${PLUS.x},${PLUS.y} settle`);
  expect(device.writes).toHaveLength(writes.length + 1);
  await sim.steps('down settle');
  expect(sim.picture().png()).toEqual(after);
});

test('a lost release is no tap, no hold and no swipe', async () => {
  const config = remote(['a', 'A', 'b', 'B']);
  const sim = await startSim({ config, platform: 'emery', http: () => ({}) });
  await sim.steps('notify:select');
  sim.app!.setButton('select', false);
  sim.app!.touch('down', { x: 40, y: 100 });
  sim.app!.touch('move', { x: 140, y: 100 });
  await sim.notify();
  await sim.steps('up settle');
  expect(asked(sim)).toEqual(['a']);
});

test('the menu stops scrolling', async () => {
  const sim = await startSim({ config: rooms(20) });
  await sim.steps('notify:down settle select');
  expect(sim.texts()).toContain('Lamp 1.0');
});

test("a panel's hold gets its release, and a press that was no hold yet sends nothing", async () => {
  const { sim, states } = await onlinePlate([
    { page: 1, id: 1, obj: 'btn', text: 'Ring', x: 10, y: 10, w: 220, h: 60 },
  ]);
  const events = () => states('p1b1').map(({ event }) => event);
  await sim.steps('notify:select settle');
  expect(events()).toEqual([]);
  await sim.notify('select', 700);
  await sim.steps('wait:2000 settle');
  expect(events().join(' ')).toMatch(/^down long (hold )?release$/);
});
