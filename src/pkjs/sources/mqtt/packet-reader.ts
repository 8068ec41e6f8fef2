// Packets out of a stream of bytes, however the frames cut it.
import { decodeText } from '../../text/charset';
import { decodeUtf8 } from '../../text/utf8';
import { CONNACK, PUBLISH, SUBACK } from './packets';

export const LARGEST_PACKET = 1024 * 1024;
/** Of a larger one, only room for the longest topic and the packet's number is kept. */
const LONGEST_HEAD = 2 + 0xffff + 2;
const MOST_LENGTH_BYTES = 4;

export interface Arrival {
  topic: string;
  /** Absent when the message was too large. */
  payload?: string;
  retained: boolean;
}

export interface Packet {
  type: number;
  /** The packet's number; for a CONNACK, its return code is the low byte. */
  id: number;
  qos: number;
  /** A SUBACK's return code. */
  code?: number;
  /** A PUBLISH's content. */
  arrival?: Arrival;
}

function parse(first: number, body: Uint8Array, isWhole: boolean): Packet | undefined {
  const wordAt = (place: number): number => (body[place] << 8) | body[place + 1];
  const type = first >> 4;
  const qos = (first >> 1) & 3;
  // A missing code would read as consent.
  if (type >= CONNACK && type <= SUBACK && body.length < (type === SUBACK ? 3 : 2))
    return undefined;
  if (type !== PUBLISH) return { type, qos, id: wordAt(0), code: body[2] };
  const topicEnd = 2 + wordAt(0);
  const start = topicEnd + (qos ? 2 : 0);
  if (qos > 2 || start > body.length) return undefined;
  const arrival = {
    topic: decodeUtf8(body.subarray(2, topicEnd)),
    payload: isWhole ? decodeText(body.subarray(start)) : undefined,
    retained: (first & 1) === 1,
  };
  return { type, qos, id: qos ? wordAt(topicEnd) : 0, arrival };
}

/** The reader gives the packets that `bytes` completes, or undefined if they are not MQTT. */
export function packetReader(
  largest = (): number => LARGEST_PACKET,
): (bytes: Uint8Array) => Packet[] | undefined {
  let head: number[] = [];
  let body: Uint8Array | undefined;
  let length = 0;
  let filled = 0;
  return (bytes) => {
    const packets: Packet[] = [];
    for (let at = 0; at < bytes.length;) {
      if (!body) {
        const byte = bytes[at++];
        if (head.push(byte) === 1) continue;
        length |= (byte & 0x7f) << (7 * (head.length - 2));
        if (byte & 0x80) {
          if (head.length > MOST_LENGTH_BYTES) return undefined;
          continue;
        }
        body = new Uint8Array(length > largest() ? LONGEST_HEAD : length);
      }
      const count = Math.min(length - filled, bytes.length - at);
      const kept = Math.min(count, body.length - filled);
      if (kept > 0) body.set(bytes.subarray(at, at + kept), filled);
      at += count;
      filled += count;
      if (filled < length) break;
      const packet = parse(head[0], body, length === body.length);
      if (!packet) return undefined;
      packets.push(packet);
      head = [];
      body = undefined;
      length = filled = 0;
    }
    return packets;
  };
}
