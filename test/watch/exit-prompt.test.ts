import { expect, test } from 'vitest';
import { startSim, type SimOptions } from '../support/sim';
import { asked, remote } from '../support/tiles';
import { scriptedPhone } from './scripted-phone';

const NOTICE = 'Not sent yet';
const start = (options: SimOptions = {}) =>
  startSim({
    config: remote(['a', '', 'b'], { up: { exit: true } }),
    http: () => ({}),
    ...options,
  });

test('a slow request that has left does not ask', async () => {
  const sim = await start({ http: () => ({ delay: 3000 }) });
  await sim.steps('select wait:200 back back');
  expect(sim.isRunning).toBe(false);
});

test('without the phone it asks once, and a second Back leaves', async () => {
  const sim = await start();
  await sim.steps('disconnect select back back');
  expect(sim.texts()).toContain(NOTICE);
  await sim.steps('back');
  expect(sim.isRunning).toBe(false);
});

test('another button stays, and does nothing else', async () => {
  const sim = await start();
  await sim.steps('disconnect select back back hold-select');
  expect(sim.texts()).toEqual(['Remote', 'No phone']);
});

test('the notice goes when the press has left', async () => {
  const sim = await start();
  await sim.steps('disconnect select back back connect settle');
  expect(asked(sim)).toEqual(['b']);
  expect(sim.texts()).toEqual(['Remote']);
});

test('the notice goes when the press has failed, and the failure shows', async () => {
  const sim = await start();
  await sim.steps('disconnect select back back wait:10000');
  expect(sim.texts()).toEqual(['Remote', 'No phone', 'No phone']);
});

test('a press that the phone holds up asks, and shows its progress, until it leaves', async () => {
  const sim = await start();
  const phone = scriptedPhone(sim);
  await sim.steps('select');
  await phone.answer('PENDING', '1 of 3', 'UNSENT');
  await sim.steps('wait:4000 back back');
  await phone.answer('PENDING', '2 of 3', 'UNSENT');
  expect(sim.texts()).toEqual(expect.arrayContaining([NOTICE, '2 of 3']));
  await phone.answer('PENDING');
  expect(sim.texts()).not.toContain(NOTICE);
  await sim.steps('back');
  expect(sim.isRunning).toBe(false);
});

test('exit does not cut a press that was made after its result', async () => {
  const sim = await start({ http: () => ({ delay: 100 }) });
  await sim.steps('up');
  sim.app!.setButton('select', true);
  await sim.steps('wait:200 disconnect');
  sim.app!.setButton('select', false);
  await sim.steps('wait:1000 connect settle');
  expect(asked(sim)).toEqual(['a', 'b']);
});
