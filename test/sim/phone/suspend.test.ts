import { expect, test } from 'vitest';
import { startPhone } from '../../support/phone';
import { startSim } from '../../support/sim';

test('timers wait for the script to wake, and one cleared on waking never runs', async () => {
  const phone = await startPhone<{ run(code: string): unknown }>('export const run = (0, eval);');
  phone.exports.run(`var late = setTimeout(() => console.log('late'), 20);
    setTimeout(() => { console.log('early'); clearTimeout(late); }, 10)`);
  phone.run.suspend();
  await phone.wait(1000);
  expect(phone.log).toEqual([]);
  phone.run.resume();
  expect(phone.log).toEqual(['early']);
});

test.each([
  [1000, 1],
  [15_000, 0],
])('a press that the script hears %i ms late sends %i requests', async (ms, count) => {
  const tile = { payload: { texts: ['On'] }, buttons: { up: { type: 0, url: 'http://a.test/' } } };
  const config = { open_default: true, tiles: [tile] };
  const sim = await startSim({ config, phone: 'ios', http: () => ({}) });
  sim.phone.suspend();
  await sim.steps(`up wait:${ms}`);
  expect(sim.exchanges).toEqual([]);
  sim.phone.resume();
  await sim.wait(2000);
  expect(sim.exchanges).toHaveLength(count);
});
