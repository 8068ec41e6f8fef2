import fc from 'fast-check';
import { generate, parser, type Packet } from 'mqtt-packet';
import { expect, test } from 'vitest';
import { LARGEST_PACKET, packetReader } from '../../../../src/pkjs/sources/mqtt/packet-reader';
import * as packets from '../../../../src/pkjs/sources/mqtt/packets';
import { isFilter, isTopic, matches } from '../../../../src/pkjs/sources/mqtt/topics';

const SEEDED = { seed: 6, numRuns: 150 };
const text = fc.string({ unit: 'binary', maxLength: 60 });
const id = fc.integer({ min: 1, max: 0xffff });
const message = fc.record({
  topic: text.map((each) => `t${each}`),
  payload: text,
  qos: fc.constantFrom(0 as const, 1 as const, 2 as const),
  retain: fc.boolean(),
});

function parsed(bytes: number[]) {
  const found: Packet[] = [];
  const left = parser()
    .on('packet', (packet) => found.push(packet))
    .parse(Buffer.from(bytes));
  expect([found.length, left]).toEqual([1, 0]);
  return found[0];
}

const fromBroker = (sent: Required<packets.Message>, messageId = 1) =>
  generate({ cmd: 'publish', dup: false, messageId, ...sent });

test('CONNECT holds the login and the will, and asks for a clean session', () => {
  const will = fc.option(message, { nil: undefined });
  const logins = fc.record({ clientId: text, username: text, password: text, will });
  fc.assert(
    fc.property(logins, (login) => {
      const { clientId, username, password, will } = login;
      expect(parsed(packets.connectPacket(login, 30))).toMatchObject({
        protocolId: 'MQTT',
        protocolVersion: 4,
        clean: true,
        keepalive: 30,
        clientId,
        ...((username || password) && { username }),
        ...(password && { password: Buffer.from(password) }),
        ...(will && { will: { ...will, payload: Buffer.from(will.payload) } }),
      });
    }),
    SEEDED,
  );
  const anonymous = packets.connectPacket({ clientId: 'a', username: '', password: '' }, 30);
  expect(parsed(anonymous)).not.toHaveProperty('username');
});

test('PUBLISH is byte for byte what mqtt-packet makes', () => {
  fc.assert(
    fc.property(message, id, (sent, number) => {
      expect(packets.publishPacket(sent, number)).toEqual([...fromBroker(sent, number)]);
    }),
    SEEDED,
  );
});

test.each([124, 125, 16380, 16381, 300_000])('a payload of %i bytes goes both ways', (length) => {
  const sent = { topic: 't', payload: 'x'.repeat(length), qos: 0 as const, retain: false };
  expect(Buffer.from(packets.publishPacket(sent, 0)).equals(fromBroker(sent))).toBe(true);
  expect(packetReader()(fromBroker(sent))?.[0].arrival?.payload).toBe(sent.payload);
});

test('the other packets parse', () => {
  expect(
    [
      packets.subscribePacket('a/+', 2, 300),
      packets.unsubscribePacket('a/+', 301),
      packets.ackPacket(packets.PUBACK, 1),
      packets.ackPacket(packets.PUBREC, 2),
      packets.ackPacket(packets.PUBREL, 3),
      packets.ackPacket(packets.PUBCOMP, 65535),
      packets.PING_PACKET,
      packets.DISCONNECT_PACKET,
    ].map(parsed),
  ).toMatchObject([
    { cmd: 'subscribe', messageId: 300, subscriptions: [{ topic: 'a/+', qos: 2 }] },
    { cmd: 'unsubscribe', messageId: 301, unsubscriptions: ['a/+'] },
    { cmd: 'puback', messageId: 1 },
    { cmd: 'pubrec', messageId: 2 },
    { cmd: 'pubrel', messageId: 3 },
    { cmd: 'pubcomp', messageId: 65535 },
    { cmd: 'pingreq' },
    { cmd: 'disconnect' },
  ]);
});

test('packets come out the same however frames split or join them', () => {
  const cuts = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 });
  fc.assert(
    fc.property(fc.array(message, { maxLength: 5 }), id, cuts, (sent, number, sizes) => {
      const pong = generate({ cmd: 'pingresp' });
      const stream = Buffer.concat(sent.flatMap((each) => [fromBroker(each, number), pong]));
      const read = packetReader();
      const found = [];
      for (let at = 0, i = 0; at < stream.length; i++) {
        found.push(...read(stream.subarray(at, (at += sizes[i % sizes.length])))!);
      }
      expect(found).toMatchObject(
        sent.flatMap(({ topic, payload, qos, retain }) => [
          { qos, id: qos ? number : 0, arrival: { topic, payload, retained: retain } },
          { type: packets.PINGRESP },
        ]),
      );
    }),
    SEEDED,
  );
});

test('a message over the limit keeps its topic and number, and the next one is read', () => {
  const huge = {
    topic: 'big',
    payload: 'x'.repeat(LARGEST_PACKET),
    qos: 1 as const,
    retain: false,
  };
  const stream = Buffer.concat([fromBroker(huge, 7), fromBroker({ ...huge, payload: 'ok' }, 8)]);
  const read = packetReader();
  expect([...read(stream.subarray(0, 100_000))!, ...read(stream.subarray(100_000))!]).toMatchObject(
    [
      { id: 7, arrival: { topic: 'big', payload: undefined } },
      { id: 8, arrival: { payload: 'ok' } },
    ],
  );
});

test.each([
  ['an endless length', [0x30, 0x80, 0x80, 0x80, 0x80, 1]],
  ['a topic longer than its packet', [0x30, 3, 0, 9, 97]],
  ['QoS 3', [0x36, 5, 0, 1, 97, 0, 1]],
])('%s is not MQTT', (_, bytes) => {
  expect(packetReader()(new Uint8Array(bytes))).toBeUndefined();
});

test.each([
  ['a/+/c', 'a/b/c', true],
  ['a/+/c', 'a//c', true],
  ['a/+', 'a/b/c', false],
  ['a/+', 'a', false],
  ['a/#', 'a', true],
  ['a/#', 'a/b/c', true],
  ['a/#', 'ab', false],
  ['+/+/#', 'a', false],
  ['#', '$SYS/load', false],
  ['$SYS/#', '$SYS/load', true],
  ['a.c', 'abc', false],
])('%s matching %s is %s', (filter, topic, expected) => {
  expect(matches(filter, topic)).toBe(expected);
});

test('wildcards stand only for whole levels of a filter', () => {
  expect(['#', '+', 'a/+/b/#', '+/+', 'Küche/💡'].filter((each) => !isFilter(each))).toEqual([]);
  expect(['', 'a#', '#/a', 'a/+b', 'a+/b', '++', 'a\nb', 'a\0'].filter(isFilter)).toEqual([]);
  expect(['a/b', 'a/+', 'a/#', '', 'x'.repeat(70_000)].filter(isTopic)).toEqual(['a/b']);
});
