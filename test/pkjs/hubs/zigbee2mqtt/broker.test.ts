// The way through the tile's broker.
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { pipeline } from 'node:stream';
import { expect, test } from 'vitest';
import { addressOf, smallNetwork } from '../../../../src/sim/demo/zigbee2mqtt/devices';
import { startMosquitto } from '../../../support/mosquitto';
import { describeWithProgram } from '../../../support/programs';
import { afterThisTest } from '../../../support/sim';
import { contract } from './contract';
import { BASE, brokerBridge, largeNetwork, openZigbee, startOnBroker } from './support';

/** Passes the phone's bytes on, so that its connection alone can be cut. */
async function startRelay(port: number) {
  const open = new Set<Socket>();
  const server = createServer((phone) => {
    open.add(phone);
    pipeline(phone, connect(port, '127.0.0.1'), phone, () => open.delete(phone));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cut = () => open.forEach((phone) => phone.destroy());
  afterThisTest(() => [cut(), server.close()]);
  const url = `ws://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { document: { mqtt: { url } }, cut, connections: () => open.size };
}

describeWithProgram('Zigbee2MQTT on Mosquitto', 'mosquitto', (path) => {
  contract(async (network = smallNetwork()) => {
    const { client, port, stop } = await startMosquitto(path);
    await client.subscribeAsync([`${BASE}/+/set`, `${BASE}/+/get`, `${BASE}/bridge/request/#`]);
    const { hear, ...way } = brokerBridge(network, (topic, payload, retain) =>
      client.publish(topic, payload, { retain }),
    );
    client.on('message', (topic, payload) => hear(String(payload), topic));
    return { ...way, ...(await startRelay(port)), stop };
  }, 'real');
});

test('only the rows at hand are asked and listened to, and each once', async () => {
  const way = await startOnBroker(largeNetwork(60));
  const { sim, gets } = await openZigbee(way);
  await sim.waitFor('Lamp 1');
  await sim.steps('down down wait:1000 up up wait:30000');
  const asked = gets();
  expect(asked.length).toBeLessThan(15);
  expect(asked).toEqual(
    asked.map((_, place) => [`${addressOf(place + 1)}/get`, { state: '', brightness: '' }]),
  );
  expect(way.filters()).toHaveLength(3 + 2 * asked.length);
  expect(way.filters().join()).not.toMatch(/[#+]|definitions/);
});

test('what allows no /get is not asked, and has no state until it reports', async () => {
  const way = await startOnBroker();
  const { sim, gets } = await openZigbee(way, { hub: { entities: ['Cellar', 'Window'] } });
  await sim.waitFor('No state yet');
  way.bridge.report(way.bridge.device('Window')!);
  await sim.waitFor('Closed');
  expect(gets()).toEqual([]);
});

test('a value that the cache lacks is asked for when its screen opens', async () => {
  const way = await startOnBroker();
  const { sim, choose, gets } = await openZigbee(way, { hub: { entity: 'Lounge/Reading lamp' } });
  await sim.waitFor('Off');
  await sim.steps('hold-select settle');
  await choose('Settings');
  expect(gets()).toHaveLength(1);
  way.bridge.device('Lounge/Reading lamp')!.state.power_on_behavior = 'previous';
  await choose('Power on behavior');
  await sim.waitFor(() => sim.texts().filter((text) => text === 'Previous').length === 2);
  expect(gets()[1]).toEqual([`${addressOf(2)}/get`, { power_on_behavior: '' }]);
});

test('a press before the state has come waits for it, and then does the opposite', async () => {
  const way = await startOnBroker();
  const { bridge } = way;
  bridge.receive = () => undefined;
  const { sim, sets } = await openZigbee(way, { hub: { entities: ['Lounge/Floor lamp'] } });
  await sim.waitFor('Lounge Floor lamp');
  await sim.steps('select wait:500');
  expect(sets()).toEqual([]);
  bridge.report(bridge.devices[0]);
  await sim.waitFor(() => sets().length);
  expect(sets()).toEqual([[`${addressOf(1)}/set`, { state: 'OFF' }]]);
});

test('a wrong base topic says so, and sends nothing', async () => {
  const way = await startOnBroker();
  const { sim } = await openZigbee(way, { hub: { topic: 'zigbee2mqtt' } });
  await sim.waitFor('Wrong base topic?');
  expect(way.published).toEqual([]);
});

test('an unreadable list at the start says so, and leaves the stored one', async () => {
  const way = await startOnBroker();
  const { sim } = await openZigbee(way, { hub: { topic: `${BASE}/` } });
  await sim.waitFor('Bedroom');
  await way.publish(`${BASE}/bridge/devices`, '[{"ieee', { retain: true });
  await sim.steps('relaunch');
  await sim.waitFor('Unreadable device list');
  expect(sim.texts()).toContain('Bedroom');
});
