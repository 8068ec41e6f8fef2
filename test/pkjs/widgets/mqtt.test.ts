import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startBroker } from '../../support/broker';
import { startSim, type SimOptions } from '../../support/sim';
import { widgetDocument } from './support';

const RETAIN = { retain: true };

async function open(widget: object, retained: Record<string, unknown>, options?: SimOptions) {
  const broker = await startBroker();
  for (const topic in retained) await broker.publish(topic, retained[topic], RETAIN);
  const config = widgetDocument(widget, {}, { mqtt: { url: broker.url } });
  return { broker, sim: await startSim({ config, ...options }) };
}

const SLIDER = { kind: 'slider', unit: '%', read: { topic: 'a' }, write: { topic: 'a/set' } };
const ROOM = { 'room/setpoint/state': '20', 'room/temperature/state': '18.5' };

test.each(['android', 'ios', 'emulator'] as const)(
  'a thermostat derives its topics on %s',
  async (phone) => {
    const { broker, sim } = await open({ kind: 'thermostat', topic: 'room', qos: 1 }, ROOM, {
      phone,
    });
    await sim.waitFor('20.0 °C');
    await sim.waitFor(() => broker.filters().length === 4);
    expect(broker.filters().sort()).toEqual(
      ['humidity', 'mode', 'setpoint', 'temperature'].map((name) => `room/${name}/state`),
    );
    await sim.steps('up settle');
    expect(broker.published).toEqual([
      { topic: 'room/setpoint/command', payload: '20.5', qos: 1, retain: false },
    ]);
  },
);

test.each([
  [true, '20.5 °C'],
  [false, '20.0 °C'],
])(
  'with update_locally %s, a device that stays silent ends on %s',
  async (update_locally, text) => {
    const parameters = { setpoint: { write: { topic: 'furnace' }, update_locally } };
    const { broker, sim } = await open({ kind: 'thermostat', topic: 'room', parameters }, ROOM);
    await sim.waitFor('20.0 °C');
    await sim.steps('up settle wait:6000');
    expect(broker.payloads('furnace')).toEqual(['20.5']);
    expect(sim.texts()).toContain(text);
    await broker.publish('room/setpoint/state', '17');
    await sim.waitFor('17.0 °C');
  },
);

test('update_locally outlasts the old message that a topic repeats, but not a new one', async () => {
  const { broker, sim } = await open({ ...SLIDER, update_locally: true }, { a: '40' });
  await sim.waitFor('40%');
  await sim.steps('up settle up settle');
  for (const away of [0, 20_000]) {
    await sim.steps(`wait:6000 back wait:${away} select settle`);
    await sim.waitFor('42%', 2000);
  }
  await broker.stop();
  await sim.waitFor('--');
  await broker.start();
  await sim.waitFor('42%', 120_000);
  await broker.publish('a', '40');
  await sim.waitFor('40%');
  await sim.steps('back settle select settle');
  expect(sim.texts()).toContain('40%');
});

test('with update_locally, a toggle whose topic never speaks goes on from what it sent', async () => {
  const toggle = { ...SLIDER, kind: 'toggle', unit: undefined, update_locally: true };
  const { broker, sim } = await open(toggle, {});
  await sim.steps('select settle wait:6000 back wait:20000 select settle');
  expect(sim.texts()).toContain('On');
  await sim.steps('select settle');
  await expect.poll(() => broker.payloads('a/set')).toEqual(['ON', 'OFF']);
});

test('a text shows the whole message until one holds its variable', async () => {
  const read = { topic: 'a', variable: 'v' };
  const { broker, sim } = await open({ kind: 'text', read }, { a: { w: 1 } });
  await sim.waitFor('Variable not found');
  expect(sim.texts()).toContain('{"w":1}');
  await broker.publish('a', { v: 'found' });
  await broker.publish('a', { w: 2 });
  await sim.steps('wait:3000');
  expect(sim.texts()).toEqual(['found', 'Tile']);
});

test.each(['text', 'progress', 'toggle'])('a %s shows the time of its reading', async (kind) => {
  const read = { topic: 'a', variable: 'v', timestamp: 't' };
  const t = new Date(2001, 1, 3, 4, 5).getTime();
  const { broker, sim } = await open({ kind, read }, { a: { v: 1, t } });
  await sim.waitFor('2001-02-03 04:05');
  await broker.publish('a', { v: 1, t: 'unreadable' });
  await sim.waitFor(/^At \d\d:\d\d$/);
  await broker.publish('a', { v: 1, t: 1e18 });
  await sim.waitFor(() => sim.texts().length === 2);
});

test('late echoes do not move a slider', async () => {
  const { broker, sim } = await open(SLIDER, { a: '40' });
  await sim.waitFor('40%');
  await sim.steps('up settle up settle up settle wait:1000');
  for (const echo of broker.payloads('a/set')) {
    await broker.publish('a', echo);
    await sim.wait(600);
    expect(sim.texts()).toContain('43%');
  }
  await broker.publish('a', '41');
  await sim.waitFor('41%', 1000);
});

test('a silent topic is said to be so, and a toggle then sends on', async () => {
  const { broker, sim } = await open({ ...SLIDER, kind: 'toggle', unit: undefined }, {});
  broker.on('a/set', (payload) => broker.publish('a', payload));
  await sim.waitFor('No value yet');
  await sim.steps('select');
  await sim.waitFor(/^On$/);
  expect(broker.payloads('a/set')).toEqual(['ON']);
});

test('a lost broker takes the value away, and nothing stale follows its return', async () => {
  const { broker, sim } = await open(SLIDER, { a: '40' });
  await sim.waitFor('40%');
  await broker.stop();
  await sim.waitFor('--');
  await sim.steps('up settle');
  await broker.start();
  await sim.waitFor('40%', 120_000);
  await sim.wait(5000);
  expect(broker.published).toEqual([]);
});

test('100 messages a second cost five small frames, and delay no press', async () => {
  const { broker, sim } = await open({ kind: 'thermostat', topic: 'room' }, ROOM);
  await sim.waitFor('20.0 °C');
  await sim.steps('settle');
  const before = sim.framesTo('watch').length;
  async function flood(from: number, to: number) {
    for (let i = from; i < to; i++) {
      await broker.publish('room/temperature/state', String(i));
      await sim.wait(10);
    }
  }
  await flood(100, 300);
  const frames = sim.framesTo('watch').slice(before);
  expect(frames.length).toBeGreaterThan(5);
  expect(frames.length).toBeLessThanOrEqual(11);
  expect(Math.max(...frames.slice(1).map((frame) => frame.length))).toBeLessThan(100);
  await sim.press('up', 10);
  await flood(300, 306);
  // The watch's and the phone's clock stands still meanwhile.
  await expect
    .poll(() => broker.payloads('room/setpoint/command'), { timeout: 20_000 })
    .toEqual(['20.5']);
  await sim.waitFor('305 °C');
});

test('a chart places readings by their own timestamps', async () => {
  const read = { topic: 'meter/+', variable: 'w', timestamp: 't' };
  const at = (hour: number) => new Date(2031, 0, 1, hour).getTime();
  const { broker, sim } = await open({ kind: 'chart', read }, { 'meter/a': { w: 5, t: at(9) } });
  await sim.waitFor('09:00');
  await broker.publish('meter/b', { w: 8, t: at(7) });
  await sim.waitFor('07:00');
  expect(sim.texts().filter((text) => text.includes(':'))).toEqual(['07:00', '08:00', '09:00']);
});

test.each([
  [
    'zigbee2mqtt-light',
    ['zigbee2mqtt/living_room/lamp/get', 'zigbee2mqtt/living_room/lamp'],
    { state: 'ON', brightness: 64, color: { x: 0.64, y: 0.33 }, color_temp: 153 },
    ['set {"brightness":80}', 'set {"color":{"r":255,"g":128,"b":0}}', 'set {"state":"OFF"}'],
  ],
  [
    'tasmota-light',
    ['cmnd/tasmota_1A2B3C/POWER', 'stat/tasmota_1A2B3C/RESULT'],
    { POWER: 'ON', Dimmer: 64, Color: 'FF00000000', CT: 153 },
    ['Dimmer 65', 'Color2 #ff8000', 'POWER OFF'],
  ],
])('the %s example asks for the state and sets it', async (name, [ask, tell], state, sent) => {
  const broker = await startBroker();
  broker.on(ask, () => broker.publish(tell, state));
  const config = JSON.parse(readFileSync(`examples/${name}.json`, 'utf8'));
  config.variables.address = broker.url;
  const sim = await startSim({ config: { ...config, open_default: true } });
  await sim.waitFor(/^64/);
  await sim.steps('settle');
  broker.published.length = 0;
  await sim.steps('up settle hold-select settle select settle up select settle');
  await sim.steps('back settle back settle select settle');
  const all = broker.published.map(({ topic, payload }) => `${topic.split('/').pop()} ${payload}`);
  const commands = all.filter((each) => !/^get | $/.test(each));
  expect(commands).toEqual(sent);
  // This lamp never follows, so it is asked again, but ever more rarely.
  expect(all.length - commands.length).toBeLessThanOrEqual(9 * sent.length);
});
