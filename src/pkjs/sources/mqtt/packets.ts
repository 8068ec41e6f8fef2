// The MQTT 3.1.1 packets that a client sends.
import { joinBytes } from '../../text/bytes';
import { encodeUtf8 } from '../../text/utf8';

export const CONNACK = 2;
export const PUBLISH = 3;
export const PUBACK = 4;
export const PUBREC = 5;
export const PUBREL = 6;
export const PUBCOMP = 7;
export const SUBACK = 9;
export const PINGRESP = 13;
const CONNECT = 1;
const SUBSCRIBE = 8;
const UNSUBSCRIBE = 10;

export const PING_PACKET = [0xc0, 0];
export const DISCONNECT_PACKET = [0xe0, 0];

const PROTOCOL_LEVEL = 4;
const CLEAN_SESSION = 2;
/** The flags that the standard fixes for PUBREL, SUBSCRIBE and UNSUBSCRIBE. */
const RESERVED_FLAGS = 2;

export type Qos = 0 | 1 | 2;

export interface Message {
  topic: string;
  payload: string;
  qos?: Qos;
  retain?: boolean;
}

export interface Login {
  clientId: string;
  username: string;
  password: string;
  /** What the broker publishes if the connection is cut. */
  will?: Message;
}

function word(value: number): number[] {
  return [value >> 8, value & 0xff];
}

function text(value: string): number[] {
  const bytes = encodeUtf8(value);
  return word(bytes.length).concat(bytes);
}

function packet(type: number, flags: number, parts: number[][]): number[] {
  const body = joinBytes(parts);
  const head = [(type << 4) | flags];
  let left = body.length;
  for (; left > 0x7f; left >>= 7) head.push(0x80 | (left & 0x7f));
  return head.concat(left, body);
}

/** Always a clean session, so the broker holds nothing back for a later connection. */
export function connectPacket(login: Login, keepAliveS: number): number[] {
  const { clientId, username, password, will } = login;
  const fields = [clientId];
  let flags = CLEAN_SESSION;
  function add(flag: number, ...values: string[]): void {
    flags |= flag;
    fields.push(...values);
  }
  if (will) add(4 | ((will.qos ?? 0) << 3) | (will.retain ? 0x20 : 0), will.topic, will.payload);
  // A password may not stand without a user name, though that may be empty.
  if (username || password) add(0x80, username);
  if (password) add(0x40, password);
  const head = [text('MQTT'), [PROTOCOL_LEVEL, flags], word(keepAliveS)];
  return packet(CONNECT, 0, head.concat(fields.map(text)));
}

export function publishPacket({ topic, payload, qos = 0, retain }: Message, id: number): number[] {
  const parts = [text(topic), qos ? word(id) : [], encodeUtf8(payload)];
  return packet(PUBLISH, (qos << 1) | (retain ? 1 : 0), parts);
}

/** PUBACK, PUBREC, PUBREL or PUBCOMP. */
export function ackPacket(type: number, id: number): number[] {
  return packet(type, type === PUBREL ? RESERVED_FLAGS : 0, [word(id)]);
}

export function subscribePacket(filter: string, qos: Qos, id: number): number[] {
  return packet(SUBSCRIBE, RESERVED_FLAGS, [word(id), text(filter), [qos]]);
}

export function unsubscribePacket(filter: string, id: number): number[] {
  return packet(UNSUBSCRIBE, RESERVED_FLAGS, [word(id), text(filter)]);
}
