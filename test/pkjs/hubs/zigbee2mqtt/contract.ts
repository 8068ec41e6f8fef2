// What holds by either way in.
import { expect, test } from 'vitest';
import { addressOf, smallNetwork } from '../../../../src/sim/demo/zigbee2mqtt/devices';
import type { SimOptions } from '../../../support/sim';
import { largeNetwork, openZigbee, type Network, type Way } from './support';

const [LAMP, , BLIND, RADIATOR, FAN, SWITCH, KETTLE, LOCK] = smallNetwork().devices.map(
  ({ address }) => `${address}/set`,
);

export function contract(start: (network?: Network) => Promise<Way>, clock: SimOptions['clock']) {
  async function open(options: Parameters<typeof openZigbee>[1] = {}, network?: Network) {
    const way = await start(network);
    const visit = await openZigbee(way, { clock, ...options });
    const { bridge } = way;
    const sets = async (count: number) => {
      await visit.sim.waitFor(() => visit.sets().length >= count);
      return visit.sets();
    };
    const report = (name: string, news: Record<string, unknown>) =>
      bridge.report(bridge.device(name)!, news);
    return { ...visit, way, bridge, sets, report };
  }
  const openEntity = (entity: string) => open({ hub: { entity } });

  test.each(['android', 'ios', 'emulator'] as const)(
    'on %s, Select switches one endpoint, once',
    async (phone) => {
      const { sim, expectRow, sets } = await open({ phone });
      await sim.waitFor('Bedroom');
      await expectRow('Hall switch left', 'Off (left)');
      await sim.press('select');
      await expectRow('Hall switch left', 'On (left)');
      await expectRow('Hall switch right', 'On (right)');
      await sim.press('select');
      await expectRow('Hall switch right', 'Off (right)');
      expect(await sets(2)).toEqual([
        [SWITCH, { state_left: 'ON' }],
        [SWITCH, { state_right: 'OFF' }],
      ]);
    },
  );

  test('lists folders first, then devices by kind, each with its state', async () => {
    const { sim, row, report } = await open();
    await sim.waitFor('Bedroom');
    const rows: unknown[] = [];
    expect(row()).toBe('Bedroom: Lounge');
    await sim.select('Hall switch left');
    for (let place = 0; place < 6; place++) {
      await sim.steps('wait:700 settle');
      if (place === 4) report('Cellar', { humidity: 72 });
      if (place === 5) report('Window', { contact: false });
      await sim.steps('wait:200 settle');
      rows.push(row());
      await sim.press('down');
    }
    expect(rows).toEqual([
      'Hall switch left: Off (left)',
      'Hall switch right: On (right)',
      'Kettle: Off',
      'Back door: Locked',
      'Cellar: 12.4 °C, 72%',
      'Window: Open',
    ]);
  });

  test('a light takes brightness in per cent, warmth in kelvin, and a colour', async () => {
    const { sim, choose, sets } = await openEntity('lounge/floor lamp');
    await sim.waitFor('60%');
    await sim.steps('up wait:2000 settle hold-select settle');
    await choose('Warmth: 2700 K');
    await sim.steps('up wait:2000 settle back settle');
    await choose('Colour');
    await sim.steps('down select settle back settle');
    await choose('Settings', 'Power on behavior: Previous', 'Off');
    expect(await sets(4)).toEqual([
      [LAMP, { state: 'ON', brightness: 165 }],
      [LAMP, { color_temp: 364 }],
      [LAMP, { color: { x: expect.closeTo(0.44, 0), y: expect.closeTo(0.33, 0) } }],
      [LAMP, { power_on_behavior: 'off' }],
    ]);
  });

  test('configuration and diagnostic values are on a page of their own', async () => {
    const { sim, choose } = await open({ platform: 'emery', hub: { entity: 'Kettle' } });
    await sim.waitFor('Off');
    await sim.steps('hold-select settle');
    await sim.waitFor('Power: 0 W');
    expect(sim.texts()).toContain('Settings');
    expect(sim.texts().join()).not.toContain('Linkquality');
    await choose('Settings');
    await sim.waitFor('Linkquality: 120 lqi');
    expect(sim.texts().join()).not.toContain('Power');
  });

  test('a lock asks first, and only its bolt confirms', async () => {
    const { sim, bridge, expectRow, agree, sets, way, report } = await open();
    await sim.waitFor('Bedroom');
    await expectRow('Back door', 'Locked');
    await sim.press('select');
    await sim.waitFor('Unlock Back door?');
    await sim.steps('wait:700 back settle');
    expect(way.received.filter(([topic]) => topic === LOCK)).toEqual([]);
    await sim.press('select');
    await agree('Unlock Back door?');
    await expectRow('Back door', 'Unlocked');

    bridge.receive = () => report('Back door', { state: 'LOCK', lock_state: 'not_fully_locked' });
    await sim.press('select');
    await agree('Lock Back door?');
    await expectRow('Back door', 'Not fully locked');
    expect(await sets(2)).toEqual([
      [LOCK, { state: 'UNLOCK' }],
      [LOCK, { state: 'LOCK' }],
    ]);
  });

  test('a cover has its three buttons', async () => {
    const { sim, sets } = await openEntity('Lounge Blind');
    await sim.waitFor('Open, 70%');
    await sim.steps('select settle down');
    await sim.waitFor('Closed');
    expect(await sets(2)).toEqual([
      [BLIND, { state: 'STOP' }],
      [BLIND, { state: 'CLOSE' }],
    ]);
  });

  test('a thermostat has its dial and modes, and a binary value its own words', async () => {
    const { sim, choose, sets } = await openEntity('Bedroom/Radiator');
    await sim.waitFor('18.5 °C');
    await sim.steps('up wait:2000 settle select settle');
    await choose('Auto');
    await sim.steps('hold-select settle');
    await choose('Child lock: Off');
    expect(await sets(3)).toEqual([
      [RADIATOR, { occupied_heating_setpoint: 20.5 }],
      [RADIATOR, { system_mode: 'auto' }],
      [RADIATOR, { child_lock: 'LOCK' }],
    ]);
  });

  test('a fan goes down to off, and never below its least speed', async () => {
    const { sim, sets } = await openEntity('Bedroom/Fan');
    await sim.waitFor('0 of 5');
    await sim.steps('up wait:2000 settle down');
    expect(await sets(2)).toEqual([
      [FAN, { fan_state: 'ON', speed: 1 }],
      [FAN, { fan_state: 'OFF' }],
    ]);
  });

  test("a group shows its members' state, and its scene runs from the list", async () => {
    const { sim, choose, expectRow, sets } = await open({ hub: { area: 'lounge' } });
    await sim.waitFor('Lamps');
    await expectRow('Lamps', 'On, 60%');
    await sim.press('select');
    await expectRow('Floor lamp', 'Off');
    await choose('Film (Lounge Lamps)');
    await expectRow('Reading lamp', 'On, 10%');
    expect(await sets(2)).toEqual([
      ['1/set', { state: 'OFF' }],
      ['1/set', { scene_recall: 1 }],
    ]);
  });

  test('availability, a rename, a join and a bridge that goes offline show by themselves', async () => {
    const { sim, bridge, expectRow, row, sets } = await open();
    const shows = (text: string) => sim.waitFor(() => row() === text, 1000);
    await sim.waitFor('Bedroom');
    await expectRow('Kettle', 'Off');
    bridge.publish('Kettle/availability', { state: 'offline' }, true);
    await shows('Kettle: Unavailable');
    bridge.publish('Kettle/availability', 'online', true);
    await expectRow('Kettle', 'Off');

    // The name is one that the bridge would take for a request.
    bridge.device('Kettle')!.name = 'bridge';
    bridge.devices.push({ address: addressOf(77), name: 'Kettle', state: {} });
    bridge.publishLists();
    await shows('Bridge: Off');
    await sim.press('select');
    await expectRow('Bridge', 'On, 0 W');
    await expectRow('Kettle', 'Not supported');

    await expectRow('Bridge', 'On, 0 W');
    bridge.publish('bridge/state', { state: 'offline' }, true);
    await shows('Bridge: Bridge offline');
    bridge.start();
    bridge.report(bridge.device('bridge')!, { state: 'OFF' });
    await expectRow('Bridge', 'Off');
    expect(await sets(1)).toEqual([[KETTLE, { state: 'ON' }]]);
  });

  test.each([
    ['Kettle/availability', 'Unavailable'],
    ['bridge/state', 'Bridge offline'],
  ])('a press while %s says offline is never sent', async (topic, cause) => {
    const { sim, bridge, way } = await openEntity('Kettle');
    await sim.waitFor('Off');
    bridge.publish(topic, { state: 'offline' }, true);
    await sim.waitFor(cause);
    await sim.steps('select settle');
    bridge.publish(topic, { state: 'online' }, true);
    await sim.wait(1000);
    expect(way.received.filter(([each]) => each === KETTLE)).toEqual([]);
  });

  test('no malformed message empties the list', async () => {
    const { sim, bridge, expectRow, report } = await open();
    await sim.waitFor('Bedroom');
    await expectRow('Kettle', 'Off');
    const junk = ['', '[{"ieee_address":', 7, null, {}, [null, 3, { friendly_name: 'x' }]];
    for (const topic of ['bridge/devices', 'bridge/groups', 'bridge/state', 'Kettle']) {
      for (const payload of junk) bridge.publish(topic, payload, false);
    }
    report('Kettle', { state: 'ON', power: 1800 });
    await expectRow('Kettle', 'On, 1800 W');
    await sim.select('Lounge');
    await sim.press('select');
    await sim.waitFor('Lamps');
  });

  test('a lost connection is said, and what changed meanwhile shows after it', async () => {
    const { sim, way, bridge, expectRow } = await open();
    await sim.waitFor('Bedroom');
    await expectRow('Kettle', 'Off');
    way.cut();
    bridge.device('Kettle')!.state.state = 'ON';
    await sim.waitFor(/connection lost/i);
    await expectRow('Kettle', 'On, 0 W');
    expect(way.connections()).toBe(1);
  });

  test('a device list of over 1 MB is read, and a change is one message', async () => {
    const network = largeNetwork(300);
    expect(JSON.stringify(network.devices).length).toBeGreaterThan(2 ** 20);
    const { sim, choose, expectRow, report, gets, bridge } = await open(
      { platform: 'aplite' },
      network,
    );
    await sim.waitFor('Lamp 101…');
    await choose('Lamp 201…');
    await expectRow('Lamp 201', 'Off');
    await sim.steps('wait:1000 settle');
    const before = sim.framesTo('watch').length;
    report('Lamp 7', { state: 'ON' });
    report('Lamp 201', { linkquality: 3 });
    report('Lamp 201', { state: 'ON' });
    await sim.waitFor('On, 60%');
    await sim.wait(1000);
    expect(sim.framesTo('watch').length - before).toBe(1);
    expect(gets().length).toBeLessThan(15);
    bridge.device('Lamp 202')!.name = 'Lamp 202 new';
    bridge.publishLists();
    await sim.waitFor('Lamp 202 new', 15_000);
  });
}
