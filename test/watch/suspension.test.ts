import { expect, test } from 'vitest';
import { WIRE } from '../../src/pkjs/link/wire';
import { channel, openWidget, reading } from '../pkjs/widgets/support';
import { startBroker } from '../support/broker';
import { startSim, type Sim } from '../support/sim';
import { asked, documentOf, remote } from '../support/tiles';

const SILENT = 'Phone not answering';
const SCREENS = {
  button: remote(['Level'], { up: { type: 2, status: { url: 'level', refresh: 0 } } }),
  menu: documentOf([
    {
      payload: { title: 'Level' },
      widget: { kind: 'text', menu_value: true, read: { url: 'level', refresh: 0 } },
    },
  ]),
  widget: documentOf(
    [{ payload: { title: 'Level' }, widget: { kind: 'text', read: { url: 'level', refresh: 0 } } }],
    { open_default: true },
  ),
};

async function typesSentIn(sim: Sim, ms: number) {
  const before = sim.framesTo('phone').length;
  await sim.wait(ms);
  return sim
    .framesTo('phone')
    .slice(before)
    .map(([type]) => type);
}

test.each(Object.entries(SCREENS))(
  'the value of a %s is kept awake, goes stale, and is read again',
  async (_, config) => {
    let reply = { body: '41', delay: 0 };
    const sim = await startSim({ config, phone: 'ios', http: () => reply });
    const heartbeats = (count: number) => Array(count).fill(WIRE.WATCH.HEARTBEAT);
    expect(await typesSentIn(sim, 58_000)).toEqual(heartbeats(11));
    expect(sim.texts()).not.toContain(SILENT);
    expect(asked(sim)).toEqual(['level']);

    await sim.steps('suspend wait:13000');
    expect(sim.texts()).toEqual(expect.arrayContaining(['41', SILENT]));
    expect(await typesSentIn(sim, 60_000)).toEqual(heartbeats(12));

    reply = { body: '77', delay: 2000 };
    await sim.steps('resume wait:500');
    expect(sim.texts()).not.toContain('41');
    await sim.steps('settle');
    expect(sim.texts()).toContain('77');
    expect(sim.texts()).not.toContain(SILENT);
  },
);

test('after a suspension, a topic shows what the broker retains and not what was last heard', async () => {
  const broker = await startBroker();
  const status = (topic: string) => ({ type: 2, status: { topic, refresh: 0 } });
  const tile = remote(['Kept', '', 'Passing'], { up: status('kept'), mid: status('passing') });
  await broker.publish('kept', '41', { retain: true });
  const sim = await startSim({ config: { ...tile, mqtt: { url: broker.url } } });
  await sim.waitFor('41');
  await broker.publish('passing', '77');
  await sim.waitFor('77');
  await sim.steps('suspend wait:15000 resume wait:200 settle');
  await sim.waitFor('41');
  expect(sim.texts()).not.toContain('77');
});

test('nothing is sent for a screen without live values', async () => {
  const sim = await startSim({ config: remote(['a']) });
  expect(await typesSentIn(sim, 60_000)).toEqual([]);
});

test('nothing is sent while values flow anyway', async () => {
  const widget = { kind: 'text', ...reading('n', { refresh: 2 }) };
  let value = 0;
  const { sim } = await openWidget(widget, {}, { http: () => ({ body: { value: value++ } }) });
  expect(await typesSentIn(sim, 60_000)).toEqual([]);
});

test('one heartbeat that the script misses changes nothing', async () => {
  const sim = await startSim({ config: SCREENS.widget, http: () => ({ body: '41' }) });
  sim.link.faults.ackAndDrop = 1;
  await sim.wait(6000);
  sim.link.faults.ackAndDrop = 0;
  await sim.wait(30_000);
  expect(asked(sim)).toEqual(['level']);
});

test.each([
  [3000, ['level=41']],
  [20_000, []],
])('a press that waits %i ms for the script is now or never', async (ms, writes) => {
  const { sim, device } = await openWidget({ kind: 'slider', ...channel('level') }, { level: 40 });
  await sim.steps(`suspend wait:15000 up wait:${ms} resume wait:500 settle`);
  expect(device.writes).toEqual(writes);
  expect(sim.texts().join()).toContain(`${device.values.level}`);
});

const toggle = {
  type: 1,
  toggle: true,
  url: ['on', 'off'],
  status: { url: 'slow', good: 1, bad: 0 },
};
const login = { type: 'login', request: { url: 'slow' } };
const widget = { kind: 'toggle', read: { url: 'slow' }, write: { url: 'on' } };

test.each([
  [
    'another press',
    remote(['A', '', '', '', 'B'], { up: { url: 'slow' }, down: { url: 'on' } }),
    'up down',
  ],
  ['its status', remote(['A'], { up: toggle }), 'up'],
  ['a login', remote(['A'], { up: { url: 'on', auth: login, timeout: 600 } }), 'up'],
  ['a first value', documentOf([{ payload: { title: 'A' }, widget }]), 'select wait:200 select'],
])('a command that waits for %s does not leave after a suspension', async (_, config, presses) => {
  const sim = await startSim({ config, phone: 'ios', http: () => ({ body: '0', delay: 900 }) });
  await sim.steps(`wait:300 ${presses} wait:100 suspend wait:60000 resume wait:15000`);
  expect(asked(sim)).toContain('slow');
  expect(asked(sim)).not.toContain('on');
});
