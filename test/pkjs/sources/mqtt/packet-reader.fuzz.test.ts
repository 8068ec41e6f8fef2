import fc from 'fast-check';
import { generate, parser, type Packet } from 'mqtt-packet';
import { isUtf8 } from 'node:buffer';
import { expect, test } from 'vitest';
import { LARGEST_PACKET, packetReader } from '../../../../src/pkjs/sources/mqtt/packet-reader';
import { decodeText } from '../../../../src/pkjs/text/charset';
import { bytesSpent, fuzzRuns, mutatedBytes, randomBytes } from '../../../support/fuzz';

const text = fc.string({ unit: 'binary', maxLength: 40, size: 'max' });
const messageId = fc.integer({ min: 1, max: 0xffff });
const named = (...names: string[]) => fc.constantFrom(...names);
const answer = fc.oneof(
  fc.record({ cmd: named('connack'), returnCode: fc.nat(5), sessionPresent: fc.boolean() }),
  fc.record({ cmd: named('puback', 'pubrec', 'pubrel', 'pubcomp'), messageId }),
  fc.record({ cmd: named('suback'), messageId, granted: fc.tuple(fc.constantFrom(0, 1, 2, 128)) }),
);
const fromBroker = fc.oneof(
  answer,
  fc.constantFrom({ cmd: 'pingresp' }, { cmd: 'unsuback', messageId: 1 }),
  fc.record({
    cmd: named('publish'),
    topic: text,
    payload: text,
    qos: fc.nat(2),
    retain: fc.boolean(),
    dup: fc.boolean(),
    messageId,
  }),
);
const valid = fc
  .array(fromBroker, { minLength: 1, maxLength: 5 })
  .map((all) => Buffer.concat(all.map((each) => generate(each as Packet))));
const streams = fc.oneof(valid, mutatedBytes(valid), mutatedBytes(valid), randomBytes());

/** The packets, if mqtt-packet reads the stream and writes the very same bytes back. */
function reference(stream: Uint8Array) {
  const found: Packet[] = [];
  try {
    parser()
      .on('packet', (packet) => found.push(packet))
      .parse(Buffer.from(stream));
    return Buffer.concat(found.map((each) => generate(each))).equals(stream) ? found : undefined;
  } catch {
    return undefined;
  }
}

function expectedOf(packet: Packet) {
  const type = generate(packet)[0] >> 4;
  if (packet.cmd === 'connack') {
    return { type, id: 256 * Number(packet.sessionPresent) + packet.returnCode! };
  }
  if (packet.cmd === 'suback') return { type, id: packet.messageId, code: packet.granted[0] };
  if (packet.cmd !== 'publish') return { type, ...(packet.messageId && { id: packet.messageId }) };
  const { topic, qos, retain: retained, messageId: id = 0 } = packet;
  const bytes = packet.payload as Buffer;
  const payload = isUtf8(bytes) ? bytes.toString() : decodeText(bytes);
  return { type, qos, id, arrival: { topic, payload, retained } };
}

test('what mqtt-packet finds valid reads the same', () => {
  const runs = fuzzRuns(2000);
  let compared = 0;
  const property = fc.property(streams, (stream) => {
    const expected = reference(stream);
    if (!expected) return;
    compared++;
    expect(packetReader()(stream)).toMatchObject(expected.map(expectedOf));
  });
  fc.assert(property, runs);
  expect(compared).toBeGreaterThan(runs.numRuns / 5);
});

test('any bytes, however they are cut, give the same packets or the same refusal', () => {
  const cuts = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });
  const property = fc.property(streams, cuts, (stream, sizes) => {
    const read = packetReader();
    let found: ReturnType<typeof read> = [];
    for (let at = 0, i = 0; found && at < stream.length; i++) {
      const more = read(stream.subarray(at, (at += sizes[i % sizes.length])));
      found = more && found.concat(more);
    }
    expect(found).toEqual(packetReader()(stream));
  });
  fc.assert(property, fuzzRuns(2000));
});

test('no declared length takes more memory than the largest packet', () => {
  const property = fc.property(fc.oneof(streams, randomBytes([0x30, 0xff, 0xff])), (stream) => {
    const spent = bytesSpent(() => packetReader()(stream));
    expect(spent).toBeLessThanOrEqual(LARGEST_PACKET + 2 * stream.length);
  });
  fc.assert(property, fuzzRuns(1000));
});

test('an answer that lacks its number or its code is not MQTT, rather than a yes', () => {
  const property = fc.property(answer, fc.nat(), (whole, place) => {
    const [first, length, ...body] = generate(whole as Packet);
    const kept = body.slice(0, place % length);
    expect(packetReader()(Uint8Array.of(first, kept.length, ...kept))).toBeUndefined();
  });
  fc.assert(property, fuzzRuns(100));
});
