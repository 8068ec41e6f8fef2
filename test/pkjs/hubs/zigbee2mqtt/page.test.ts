// The way through the web page's WebSocket.
import { expect, test } from 'vitest';
import { startSocketServer } from '../../../support/broker';
import { closedUrl } from '../../../support/http';
import { startPhone } from '../../../support/phone';
import { startSim } from '../../../support/sim';
import { VIBRATIONS } from '../../../support/tiles';
import { contract } from './contract';
import { largeNetwork, openZigbee, startPage, zigbeeDocument } from './support';

const TOKEN = 'sé&cret #1+';

contract(startPage, 'virtual');

test('an address copied from the browser will do, and the token stays secret', async () => {
  const page = await startPage(undefined, TOKEN, '/zigbee');
  const way = { ...page, document: { debug_logging: true } };
  const { sim, expectRow, gets } = await openZigbee(way, {
    hub: { url: `${page.url}/#/devices/0` },
  });
  await sim.waitFor('Bedroom');
  await expectRow('Cellar', '12.4 °C, 71%');
  expect(gets()).toEqual([]);
  const frames = sim.framesTo('watch').map((frame) => Buffer.from(frame).toString());
  expect(sim.log.join()).toContain('Zigbee2MQTT: connected');
  expect([...sim.log, ...frames].join()).not.toContain('cret');
});

test.each([
  ['android', 'wrong', 'Token refused'],
  ['ios', '', 'Needs a token'],
] as const)('on %s, the token %j is tried once', async (phone, token, cause) => {
  const page = await startPage(undefined, TOKEN);
  const { sim } = await openZigbee(page, { phone, hub: { token } });
  await sim.waitFor(cause);
  await sim.wait(60_000);
  expect(page.attempts).toBe(1);
});

test('the emulator, which tells no close code, still points to the token', async () => {
  const page = await startPage(undefined, TOKEN);
  const { sim } = await openZigbee(page, { phone: 'emulator', hub: { token: 'wrong' } });
  await sim.waitFor('Hung up: check the token');
});

test('a wrong address says so', async () => {
  const mute = await startSocketServer(() => undefined);
  const { url } = await startPage(undefined, '', '/zigbee');
  for (const [address, cause] of [
    [await closedUrl(), 'Unreachable: check address'],
    [url.replace('/zigbee', ''), 'Unreachable: check address'],
    [mute.url.replace('ws', 'http'), 'No Zigbee2MQTT at this address'],
  ]) {
    const sim = await startSim({ config: zigbeeDocument({ hub: { url: address } }) });
    await sim.waitFor(cause);
  }
});

test('away from home, the fallback address is used', async () => {
  const page = await startPage();
  const way = { ...page, document: { fallback_url: page.url } };
  const { sim } = await openZigbee(way, { hub: { url: await closedUrl() } });
  await sim.waitFor('Bedroom');
});

test('frames that are not messages are skipped', async () => {
  const page = await startPage();
  const { sim, expectRow } = await openZigbee(page);
  await sim.waitFor('Bedroom');
  const frames = ['', '{"topic":', 'null', '{"topic":3}', '{"topic":"bridge/devices"}'];
  [...frames, Buffer.of(1, 2)].forEach(page.sendRaw);
  page.sendRaw('{"topic":"__proto__","payload":{"state":"ON"}}');
  page.sendRaw('{"topic":"Kettle","payload":{"state":"ON","topic":"bridge/info"}}');
  await expectRow('Kettle', 'On, 0 W');
});

test('bridge/definitions is not parsed, at whichever end its topic stands', async () => {
  const page = await startPage();
  const phone = await startPhone<typeof import('../../../../src/pkjs/hubs/zigbee2mqtt/page-line')>(
    'src/pkjs/hubs/zigbee2mqtt/page-line.ts',
  );
  const topics: string[] = [];
  const events = { up() {}, down() {}, message: (topic: string) => void topics.push(topic) };
  const line = phone.exports.pageLine({ base: page.url }, '', events);
  await phone.waitFor(() => topics.includes('Cellar'));
  const [topic, payload] = ['bridge/definitions', { clusters: 'x'.repeat(500_000) }];
  page.sendRaw(JSON.stringify({ topic, payload }));
  page.sendRaw(JSON.stringify({ payload, topic }));
  page.bridge.publish('Last', payload, false);
  await phone.waitFor(() => topics.includes('Last'));
  expect(topics).not.toContain(topic);
  line.close();
});

test('a list opens from the stored copy, with the server away', async () => {
  const page = await startPage(largeNetwork(300));
  const { sim, choose } = await openZigbee(page);
  await sim.waitFor('Lamp 101…');
  await page.stop();
  await sim.steps('relaunch settle');
  await choose('Lamp 101…');
  await sim.waitFor('Lamp 102', 100);
  await sim.waitFor('Unreachable');
});

test('a socket that died in silence is replaced, and its command is not sent again', async () => {
  const page = await startPage();
  const { sim, expectRow, sets } = await openZigbee(page);
  await sim.waitFor('Bedroom');
  await expectRow('Kettle', 'Off');
  page.freeze();
  await sim.press('select');
  await sim.waitFor('Not confirmed');
  expect([page.attempts, sets()]).toEqual([2, []]);

  page.freeze();
  page.bridge.device('Hall switch')!.state.state_right = 'OFF';
  await sim.wait(60_000);
  await expectRow('Hall switch right', 'Off (right)');
  await sim.press('select');
  await expectRow('Hall switch right', 'On (right)');
  expect(sets()).toHaveLength(1);
});

test('a lock that was last heard to be locked confirms "Lock" only by a new report', async () => {
  const page = await startPage();
  const { sim, agree } = await openZigbee(page, { hub: { entity: 'Back door' } });
  async function lock() {
    await sim.press('up');
    await agree('Lock?');
    await sim.waitFor(() => sim.watch.vibrations.length);
    return sim.watch.vibrations.splice(0);
  }
  await sim.waitFor('Locked');
  expect(await lock()).toEqual([VIBRATIONS.ok]);
  page.freeze();
  Object.assign(page.bridge.device('Back door')!.state, { lock_state: 'unlocked' });
  expect(await lock()).toEqual([VIBRATIONS.sent]);
});

test('a press while a silent socket is being replaced waits for the new one', async () => {
  const page = await startPage();
  const { sim, sets } = await openZigbee(page, { hub: { entity: 'Kettle' } });
  await sim.waitFor('Off');
  page.isMute = true;
  await sim.waitFor(() => page.attempts === 2, 70_000);
  await sim.steps('select wait:1000');
  expect(sets()).toEqual([]);
  page.bridge.start();
  await sim.waitFor(() => sets().length === 1, 1000);
});

test('tiles of one server share a socket', async () => {
  const page = await startPage();
  const tiles = ['Kettle', 'Window', 'Nowhere', 'Hall switch'].map((entity) => ({
    ...zigbeeDocument(page, { entity }).tiles[0],
    payload: { title: entity },
  }));
  const sim = await startSim({ config: { tiles }, platform: 'emery' });
  for (const text of ['Off', 'Closed', 'Not found']) await sim.waitFor(text);
  expect(page.attempts).toBe(1);
});
