import { expect, test } from 'vitest';
import { startSim } from '../support/sim';
import { rooms } from '../support/tiles';
import { scriptedPhone } from './scripted-phone';

test('starts on default_idx, and with open_default inside it', async () => {
  const sim = await startSim({ config: rooms(5, { default_idx: 3, open_default: true }) });
  expect(sim.texts()).toContain('Lamp 3.0');
  await sim.steps('relaunch');
  expect(sim.texts()).toContain('Lamp 3.0');
  await sim.steps('back down select');
  expect(sim.texts()).toContain('Lamp 4.0');
  await sim.steps('back back');
  expect(sim.isRunning).toBe(false);
});

test('a held button stops at the end, and a fresh press goes round', async () => {
  const sim = await startSim({ config: rooms(5) });
  await sim.hold('down', 2000);
  await sim.steps('select');
  expect(sim.texts()).toContain('Lamp 4.0');
  await sim.steps('back down select');
  expect(sim.texts()).toContain('Lamp 0.0');
});

test('the Select that opens a tile presses nothing in it', async () => {
  const sim = await startSim({ config: rooms(2) });
  await sim.steps('hold-select settle');
  expect(sim.screen()).toMatchObject({ messages: 3, texts: ['Lamp 0.0', 'Lamp 0.2', 'Lamp 0.4'] });
});

test('a finger opens a row, and scrolls', async () => {
  const sim = await startSim({ platform: 'emery', config: rooms(20) });
  await sim.steps('tap:100,140');
  expect(sim.texts()).toContain('Lamp 2.0');
  await sim.steps('back');
  await sim.drag({ x: 100, y: 200 }, { x: 100, y: 20 });
  expect(sim.texts()).toContain('Room 8');
});

test('says when there are no tiles, or no phone to ask', async () => {
  const sim = await startSim();
  expect(sim.texts()).toContain('No tiles yet');
  await sim.steps('up select down disconnect');
  expect(sim.texts()).toContain('No phone');
});

test("the phone's notice passes, unless it is pending", async () => {
  const sim = await startSim({ config: rooms(1) });
  const phone = scriptedPhone(sim);
  await phone.notice('PENDING', 'Editing');
  await sim.wait(60_000);
  expect(sim.texts()).toEqual(['Room 0', 'Editing']);
  await phone.notice('OK', 'Saved');
  expect(sim.texts()).toEqual(['Room 0', 'Saved']);
  await sim.wait(4000);
  expect(sim.texts()).toEqual(['Room 0']);
});
