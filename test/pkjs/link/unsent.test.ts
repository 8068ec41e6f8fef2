// The phone tells the watch of a press that it still holds, so that leaving can warn of it.
import { expect, test } from 'vitest';
import { startSim } from '../../support/sim';
import { BASE, pathOf, remote } from '../../support/tiles';
import { channel, widgetDocument } from '../widgets/support';

const status = { url: 'state', good: 1, bad: 0 };
const login = { type: 'login', request: { url: `${BASE}login` }, variable: 'value' };

async function startSlow(config: object) {
  const arrived: string[] = [];
  const sim = await startSim({
    config,
    http({ url }) {
      arrived.push(pathOf(url));
      return { delay: 2500, body: pathOf(url) === 'state' ? '0' : { value: 5 } };
    },
  });
  return { sim, arrived };
}

test.each([
  ['behind another', remote(['a']), 'up up', ['a', 'a']],
  [
    'for its status',
    remote(['a'], { up: { type: 1, toggle: true, status } }),
    'up',
    ['state', 'a'],
  ],
  ['for a login', remote(['a'], { up: { auth: login } }), 'up', ['login', 'a']],
  [
    'for a first value',
    widgetDocument({ kind: 'slider', ...channel('a') }, {}, { open_default: false }),
    'select up',
    ['a', 'a'],
  ],
])('the app stays for a press that waits %s', async (_, config, presses, requests) => {
  const { sim, arrived } = await startSlow(config);
  await sim.steps(`${presses} wait:700 back back wait:100`);
  expect(sim.isRunning).toBe(true);
  await sim.waitFor(() => arrived.length === 2);
  await sim.steps('wait:200 back');
  expect([sim.isRunning, arrived]).toEqual([false, requests]);
});

test('a slow request that has left costs no more messages, and holds nobody', async () => {
  const { sim } = await startSlow(remote(['a']));
  await sim.steps('settle');
  const { messages } = sim.screen();
  await sim.steps('up wait:1000');
  expect(sim.screen().messages).toBe(messages + 1);
  await sim.steps('back back');
  expect(sim.isRunning).toBe(false);
});
