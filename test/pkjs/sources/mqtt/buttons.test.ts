// MQTT buttons from the watch's keys to the broker and back.
import { expect, test } from 'vitest';
import { startBroker } from '../../../support/broker';
import { startSim } from '../../../support/sim';
import { COLORS, VIBRATIONS } from '../../../support/tiles';
import { mqttRemote } from './fixtures';

const STATUS = { topic: 'lamp', variable: 'state', good: 'ON', bad: 'OFF' };

async function start(button: object, { reports = true } = {}) {
  const broker = await startBroker();
  let state = 'OFF';
  const report = () => broker.publish('lamp', { state });
  broker.on('lamp/get', report);
  broker.on('lamp/set', (payload) => {
    state = payload === 'TOGGLE' ? { ON: 'OFF', OFF: 'ON' }[state]! : payload;
    if (reports) void report();
  });
  const sim = await startSim({ config: mqttRemote({ url: broker.url }, button) });
  const color = async () => {
    await sim.steps('up settle');
    return sim.screen().background;
  };
  return { broker, sim, color };
}

const ASKED = { ...STATUS, request: { topic: 'lamp/get' } };

test('a local button connects at its first press, and cycles its list', async () => {
  const { broker, sim } = await start({
    type: 0,
    topic: 'lamp/set',
    data: ['ON', { at: '<<timestamp>>' }],
  });
  expect(broker.logins).toEqual([]);
  await sim.steps('up up up settle');
  const [first, second, third] = broker.payloads('lamp/set');
  expect([first, third]).toEqual(['ON', 'ON']);
  expect(sim.clock.now() - JSON.parse(second).at).toBeLessThan(5000);
});

test('twenty quick presses arrive as twenty commands', async () => {
  const data = Array.from({ length: 20 }, (_, i) => `step ${i}`);
  const { broker, sim } = await start({ type: 0, topic: 'volume', data });
  await sim.steps(`${'up '.repeat(20)} settle`);
  expect(broker.payloads('volume')).toEqual(data);
});

test.each([
  ['by itself', true],
  ['only when asked', false],
])('a stateful button ends on the state that a device reports %s', async (_, reports) => {
  const { broker, color } = await start(
    { type: 1, topic: 'lamp/set', data: 'TOGGLE', status: ASKED },
    { reports },
  );
  expect([await color(), await color()]).toEqual([COLORS.good, COLORS.bad]);
  expect(broker.payloads('lamp/set')).toHaveLength(2);
});

test('a report that changes the known state ends the press at once, with one vibration', async () => {
  const { broker, sim } = await start({ type: 1, topic: 'slow', status: ASKED });
  await sim.steps('up wait:100');
  await broker.publish('lamp', { state: 'ON' });
  const reportedAt = sim.clock.now();
  await sim.steps('settle');
  expect(sim.clock.now() - reportedAt).toBeLessThan(2000);
  expect(sim.watch.vibrations).toEqual([VIBRATIONS.good]);
});

test('a stateful button whose device is silent is sent, but not confirmed', async () => {
  const { sim, color } = await start({ type: 1, topic: 'nobody', status: STATUS });
  expect(await color()).toBe(COLORS.own);
  expect(sim.texts()).toContain('Not confirmed');
  expect(sim.watch.vibrations).toEqual([VIBRATIONS.sent]);
});

test('a toggle sends the opposite of the state', async () => {
  const button = { type: 1, toggle: true, topic: 'lamp/set', data: ['ON', 'OFF'], status: ASKED };
  const { broker, color } = await start(button);
  expect([await color(), await color()]).toEqual([COLORS.good, COLORS.bad]);
  expect(broker.payloads('lamp/set')).toEqual(['ON', 'OFF']);
});

test('a status button is live without refresh, and asks once for each press', async () => {
  const { broker, sim, color } = await start({ type: 2, status: ASKED });
  await sim.waitFor('OFF');
  await broker.publish('lamp', { state: 'ON' });
  await sim.waitFor('ON');
  expect(await color()).toBe(COLORS.bad);
  expect(broker.payloads('lamp/get')).toHaveLength(2);
});

test('a topic that updates 100 times a second neither floods the link nor delays a press', async () => {
  const { broker, sim } = await start({ type: 0, topic: 'bell' });
  await sim.paste(
    mqttRemote(
      { url: broker.url },
      { type: 0, topic: 'bell' },
      { type: 2, status: { topic: 'meter' } },
    ),
  );
  await sim.waitFor(() => broker.filters().length);
  const before = sim.link.sent.length;
  let watts = 0;
  async function tenth() {
    for (let i = 0; i < 10; i++) await broker.publish('meter', `${++watts} W`);
    await sim.wait(100);
  }
  for (let i = 0; i < 10; i++) await tenth();
  expect(sim.link.sent.length - before).toBeLessThanOrEqual(12);
  await sim.press('up');
  await tenth();
  expect(broker.payloads('bell')).toHaveLength(1);
  await sim.waitFor(`${watts} W`, 1000);
});
