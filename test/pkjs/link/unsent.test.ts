// The phone tells the watch of a press that it still holds, so that leaving can warn of it.
import { expect, test } from 'vitest';
import { WIRE } from '../../../src/pkjs/link/wire';
import { startSim, type Sim } from '../../support/sim';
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

/** The script gets a widget's press at the launch, and then `onView` meets the frame that opens it. */
async function pressAheadOfView(onView: (sim: Sim) => boolean) {
  const { sim, arrived } = await startSlow(
    widgetDocument({ kind: 'button', write: { url: 'unlock' } }),
  );
  await sim.steps('settle');
  sim.phoneStartMs = 1000;
  await sim.steps('relaunch select');
  const isSent = (type: number) => sim.framesTo('phone').some(([first]) => first === type);
  sim.link.sent.length = 0;
  sim.link.faults.drop = ({ to, frame }) =>
    to === 'phone' && frame[0] === WIRE.WATCH.VIEW && onView(sim);
  await sim.waitFor(() => isSent(WIRE.WATCH.PRESS) && isSent(WIRE.WATCH.VIEW));
  sim.link.faults.drop = undefined;
  return { sim, arrived };
}

test('a press that waits for its screen is not run after a suspension', async () => {
  const { sim, arrived } = await pressAheadOfView(({ phone }) => {
    phone.suspend();
    return false;
  });
  await sim.steps('wait:60000 resume wait:5000');
  expect(arrived).toEqual([]);
});

test('the app stays for a press that waits for its screen', async () => {
  const { sim } = await pressAheadOfView(() => true);
  await sim.steps('wait:700 back back wait:100');
  expect(sim.isRunning).toBe(true);
});
