import { decodeDictionary, encodeDictionary, TUPLE, type Tuple } from '../link/dictionary';
import { MESSAGE_KEYS } from '../sdk/manifest';
import type { Realm } from './realm';
import type { Runtime } from './runtimes';

function encodeValue(value: unknown, { isPhoneApp }: Runtime): Omit<Tuple, 'key'> {
  const integer = (numbers: Int16Array | Int32Array): Omit<Tuple, 'key'> => ({
    type: TUPLE.int,
    value: new Uint8Array(numbers.buffer),
  });
  if (typeof value === 'string') return { type: TUPLE.text, value: Buffer.from(`${value}\0`) };
  if (typeof value === 'number')
    return integer(Int32Array.of(isPhoneApp ? value : Math.round(value)));
  if (typeof value === 'boolean')
    return integer((isPhoneApp ? Int16Array : Int32Array).of(Number(value)));
  if (!Array.isArray(value)) throw new TypeError('Invalid value data type');
  if (!isPhoneApp && value.some((byte) => byte !== (byte & 0xff))) {
    throw new RangeError('Bytes must be between 0 and 255 inclusive.');
  }
  return { type: TUPLE.bytes, value: Uint8Array.from(value) };
}

/** Throws on what the runtime cannot send. */
export function encodeMessage(payload: object, runtime: Runtime): Buffer {
  const tuples = Object.entries(payload).flatMap(([name, value]) => {
    const key = Object.hasOwn(MESSAGE_KEYS, name) ? MESSAGE_KEYS[name] : Number(name);
    if (Number.isNaN(key) && !runtime.isPhoneApp) throw new Error(`Unknown message key '${name}'`);
    return Number.isNaN(key) || value === null || value === undefined
      ? []
      : [{ key, ...encodeValue(value, runtime) }];
  });
  return encodeDictionary(tuples);
}

/** The watchapp sends only bytes. */
export function decodeMessage(
  message: Buffer,
  { runtime, builtIns }: Realm,
): Record<string, number[] | string> {
  const payload: Record<string, number[] | string> = {};
  for (const { key, value } of decodeDictionary(message)) {
    const name = Object.keys(MESSAGE_KEYS).find((each) => MESSAGE_KEYS[each] === key);
    const bytes = runtime.givesBase64
      ? Buffer.from(value).toString('base64')
      : builtIns.Array.from(value);
    if (name) payload[name] = bytes;
    if (!name || !runtime.isPhoneApp) payload[key] = bytes;
  }
  return payload;
}
