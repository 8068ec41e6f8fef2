// A device that is slow to act, as the watch shows it: for buttons, toggles and lists alike.
import { describe, expect, test } from 'vitest';
import { startBroker } from '../../support/broker';
import { PHONES } from '../../support/remote';
import { startSim, type Sim, type SimOptions } from '../../support/sim';
import { BASE, COLORS, pathOf, remote, VIBRATIONS } from '../../support/tiles';
import { widgetDocument } from '../widgets/support';

const STATUS = { url: 'state', good: 'on', bad: 'off' };
const TOGGLE = { type: 1, toggle: true, url: ['on', 'off'], status: STATUS };
const CHANNEL = { read: STATUS, write: { url: ['on', 'off'] } };

const KINDS = {
  button: {
    config: remote(['Lamp'], { up: TOGGLE }),
    presses: ['up', 'up'],
    isOn: (sim: Sim) => sim.screen().background === COLORS.good,
  },
  toggle: {
    config: widgetDocument({ kind: 'toggle', ...CHANNEL }),
    presses: ['select', 'select'],
    isOn: (sim: Sim) => sim.texts().includes('On'),
  },
  list: {
    config: widgetDocument({ kind: 'select', options: ['on', 'off'], ...CHANNEL }),
    presses: ['up select', 'down select'],
    isOn: (sim: Sim) => sim.texts().filter((text) => text === 'on').length > 1,
  },
};

async function startLamp(config: object, lag: number, options: SimOptions = {}) {
  const lamp = { state: 'off', commands: [] as string[], reads: 0 };
  const sim: Sim = await startSim({
    config,
    http({ url }) {
      const path = pathOf(url);
      if (path === 'state') return { body: (lamp.reads++, lamp.state) };
      lamp.commands.push(path);
      sim.clock.after(lag, () => (lamp.state = path));
      return {};
    },
    ...options,
  });
  await sim.steps('settle');
  return { sim, lamp };
}

describe.each(Object.entries(KINDS))('a %s', (_, { config, presses, isOn }) => {
  test.each(PHONES)('waits for a device of 8 s, and then shows its state (%s)', async (phone) => {
    const { sim } = await startLamp(config, 8000, { phone });
    await sim.steps(`${presses[0]} wait:7000`);
    expect(sim.texts()).toContain('Waiting…');
    expect(sim.screen().background).toBe(COLORS.own);
    expect([isOn(sim), sim.watch.vibrations]).toEqual([false, []]);
    await sim.steps('wait:2500');
    expect(sim.texts()).not.toContain('Waiting…');
    expect(isOn(sim)).toBe(true);
    expect(sim.watch.vibrations).toHaveLength(1);
  });

  test('says after 20 s that it is not confirmed, and still shows a later change', async () => {
    const { sim, lamp } = await startLamp(config, 45_000);
    await sim.steps(`${presses[0]} wait:19500`);
    expect(sim.texts()).toContain('Waiting…');
    await sim.steps('wait:20000');
    expect(sim.texts()).toContain('Not confirmed');
    expect([isOn(sim), sim.watch.vibrations]).toEqual([false, [VIBRATIONS.sent]]);
    await sim.steps('wait:8500');
    expect(sim.texts()).not.toContain('Not confirmed');
    expect(sim.texts().join()).toMatch(/\bon\b/i);
    const { reads } = lamp;
    await sim.wait(20_000);
    expect(lamp).toMatchObject({ reads, commands: ['on'] });
  });

  test('stops asking a device that never confirmed when the tile is left', async () => {
    const { sim, lamp } = await startLamp(config, 1e6);
    await sim.steps(`${presses[0]} wait:26000 back settle`);
    const { reads } = lamp;
    await sim.wait(20_000);
    expect(lamp.reads).toBe(reads);
  });

  test('pressed twice while it lags sends on and off, and takes the old off for nothing', async () => {
    const { sim, lamp } = await startLamp(config, 6000);
    await sim.steps(`${presses[0]} wait:2500 ${presses[1]} wait:5000`);
    expect(lamp).toMatchObject({ commands: ['on', 'off'], state: 'on' });
    expect(sim.texts()).toContain('Waiting…');
    expect(sim.watch.vibrations).toEqual([]);
    await sim.steps('settle');
    expect([lamp.state, isOn(sim), sim.watch.vibrations.length]).toEqual(['off', false, 1]);
  });
});

test('a step that the device follows late is named while it is awaited, and then shown', async () => {
  let level = 40;
  const sim: Sim = await startSim({
    config: widgetDocument({ kind: 'slider', read: { url: 'level' }, write: { url: 'set' } }),
    http({ url, body }) {
      if (url === `${BASE}set`) sim.clock.after(9000, () => (level = Number(body)));
      return { body: String(level) };
    },
  });
  await sim.steps('settle up wait:3000');
  expect(sim.texts()).toEqual(['41', 'Tile', 'Waiting…']);
  await sim.wait(3000);
  expect(sim.texts()).toEqual(['40', 'Tile', 'Waiting for 41']);
  await sim.wait(4500);
  expect(sim.texts()).toEqual(['41', 'Tile']);
});

describe('over MQTT', () => {
  const status = { topic: 'relay', variable: 'relay', good: 'ON', bad: '*' };
  const command = { topic: 'set', data: ['ON', 'OFF'] };
  const configs = {
    up: remote(['Relay'], { up: { type: 1, url: undefined, toggle: true, ...command, status } }),
    select: widgetDocument({ kind: 'toggle', read: status, write: command }),
  };

  async function startRelay(key: keyof typeof configs, retained: string) {
    const broker = await startBroker();
    await broker.publish('relay', retained, { retain: true });
    const sim = await startSim({ config: { ...configs[key], mqtt: { url: broker.url } } });
    await sim.steps('settle wait:2000');
    return { sim, broker };
  }

  describe.each(['up', 'select'] as const)('%s', (key) => {
    test.each([
      ['{"temp":nan,"relay":"ON"}', ['OFF']],
      ['{"temp":21,"relay":"ON"', []],
      ['{"relay":nan}', []],
      ['Offline', []],
    ])('on %s sends %j', async (retained, sent) => {
      const { sim, broker } = await startRelay(key, retained);
      await sim.steps(`${key} settle`);
      expect(broker.payloads('set')).toEqual(sent);
    });

    test('twice while the relay lags sends both, and waits for both', async () => {
      const { sim, broker } = await startRelay(key, '{"relay":"OFF"}');
      await sim.steps(`${key} wait:1500 ${key} wait:5000`);
      expect(broker.payloads('set')).toEqual(['ON', 'OFF']);
      await broker.publish('relay', { relay: 'ON' });
      await sim.wait(1000);
      expect(sim.texts()).toContain('Waiting…');
      await broker.publish('relay', { relay: 'OFF' });
      await sim.wait(1000);
      expect(sim.texts()).not.toContain('Waiting…');
      expect(sim.watch.vibrations).toHaveLength(1);
    });
  });

  test('a message that only the broker has acknowledged is sent, not done', async () => {
    const broker = await startBroker();
    const bell = remote(['Bell'], { up: { url: undefined, topic: 'bell' } });
    const sim = await startSim({ config: { ...bell, mqtt: { url: broker.url } } });
    await sim.steps('up settle');
    expect(sim.texts()).toContain('Sent');
    expect(sim.watch.vibrations).toEqual([VIBRATIONS.sent]);
  });
});
