import { expect, test } from 'vitest';
import { readDocument } from '../../../../src/pkjs/document/read';
import { brokerDown } from '../../../../src/pkjs/sources/mqtt/causes';
import type { Message } from '../../../../src/pkjs/sources/mqtt/plain-topics';
import { startBroker } from '../../../support/broker';
import { startPhone } from '../../../support/phone';
import { PHONES, tileOf } from '../../../support/remote';

type Exports = typeof import('../../../../src/pkjs/sources/mqtt/plain-topics');
const OFFLINE = { topic: 'plate/LWT', payload: 'offline', retain: true };

async function start(runtime: (typeof PHONES)[number] = 'android') {
  const broker = await startBroker();
  const phone = await startPhone<Exports>('src/pkjs/sources/mqtt/plain-topics.ts', {
    phone: runtime,
  });
  const mqtt = { url: broker.url, client_id: 'wrist' };
  const read = readDocument(JSON.stringify({ ...tileOf({ type: 0, topic: 'a' }), mqtt }));
  if (!read.ok) throw new Error(JSON.stringify(read.errors));
  function open(will?: Message) {
    const statuses: string[] = [];
    const { document } = read as Extract<typeof read, { ok: true }>;
    const connection = phone.exports.openConnection(document, document.tiles[0], {
      will,
      onStatus: (status) => statuses.push(status.ok ? 'online' : status.cause),
    });
    return { ...connection, statuses };
  }
  return { broker, phone, open };
}

test.each(PHONES)('closing on %s sends the last message, and not the will', async (runtime) => {
  const { broker, phone, open } = await start(runtime);
  const panel = open(OFFLINE);
  panel.publish({ topic: 'plate/LWT', payload: 'online' });
  await phone.waitFor(() => panel.statuses.length);
  panel.close({ ...OFFLINE, payload: 'bye' });
  await phone.waitFor(() => !broker.connections(), 1000);
  await phone.wait(100);
  expect(broker.payloads('plate/LWT')).toEqual(['online', 'bye']);
});

test('a cut brings the will, then a new connection with its subscriptions', async () => {
  const { broker, phone, open } = await start();
  await broker.publish('plate/command/page', '2', { retain: true });
  const panel = open(OFFLINE);
  const heard: unknown[] = [];
  panel.subscribe('plate/command/#', (...message) => heard.push(message));
  await phone.waitFor(() => heard.length);
  broker.cut();
  await phone.waitFor(() => heard.length === 2);
  await broker.publish('plate/command', 'idle');
  await phone.waitFor(() => heard.length === 3);
  const retained = ['plate/command/page', '2', true];
  expect(heard).toEqual([retained, retained, ['plate/command', 'idle', false]]);
  expect(panel.statuses).toEqual(['online', 'Broker connection lost', 'online']);
  expect(broker.published).toMatchObject([OFFLINE]);
});

test('only a will gets a connection and a client id of its own', async () => {
  const { broker, phone, open } = await start();
  const first = open();
  await phone.waitFor(() => first.statuses.length);
  const others = [open(), open(OFFLINE)];
  await phone.wait(1000);
  expect(others.map(({ statuses }) => statuses)).toEqual([['online'], ['online']]);
  expect(broker.logins.map(({ clientId }) => clientId)).toEqual(['wrist', 'wrist-panel']);
});

test('the port of plain MQTT is named as the fault', () => {
  expect(brokerDown('ws://broker.local:1883/mqtt').cause).toBe('Use WebSocket port, not 1883');
  expect(brokerDown('ws://broker.local:18830').cause).toBe('Broker unreachable: check URL');
});
