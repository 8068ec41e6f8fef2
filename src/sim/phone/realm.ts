import type { Network } from '../net/network';
import type { Cancel } from '../time/clock';
import type { Runtime } from './runtimes';

/** One run of the script, as the globals that are given to it see it. */
export interface Realm {
  readonly runtime: Runtime;
  readonly network: Network;
  /** The script's own built-ins: what it is handed must pass its `instanceof`. */
  readonly builtIns: Pick<typeof globalThis, 'Array' | 'Uint8Array' | 'JSON' | 'Error'>;
  /** Runs some of the script, unless it has stopped. An exception is a crash. */
  enter(task: () => void): void;
  /** Enters the script later. */
  after(ms: number, task: () => void): Cancel;
  /** The script is busy for so long: whatever else is for it waits. */
  occupy(ms: number): void;
}

/** The bytes of an ArrayBuffer or a view on one, from any realm. */
export function bytesOf(data: unknown): Buffer | undefined {
  if (ArrayBuffer.isView(data))
    return Buffer.from(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  const isBuffer = Object.prototype.toString.call(data) === '[object ArrayBuffer]';
  return isBuffer ? bytesOf(new Uint8Array(data as ArrayBuffer)) : undefined;
}

interface WithBase64 {
  fromBase64(text: string): Uint8Array;
  toBase64(): string;
}

/** The script's own `fromBase64` under `node --jitless`: iOS, too, only interprets. */
const DECODED_BYTES_PER_MS = 3300;

/** iOS hands bytes over with `Uint8Array.fromBase64`, which it lacks before 18.2. */
export function fromBase64InScript(realm: Realm, text: string): Uint8Array {
  const bytes = (realm.builtIns.Uint8Array as unknown as WithBase64).fromBase64(text);
  realm.occupy(Math.floor(bytes.length / DECODED_BYTES_PER_MS));
  return bytes;
}

export function bytesIntoScript(realm: Realm, bytes: Buffer): Uint8Array {
  if (realm.runtime.name !== 'ios') return new realm.builtIns.Uint8Array(bytes);
  return fromBase64InScript(realm, bytes.toString('base64'));
}

/** Likewise with `toBase64`. */
export function bytesOutOfScript({ runtime, builtIns }: Realm, bytes: Buffer): Buffer {
  if (runtime.name !== 'ios') return bytes;
  return Buffer.from(
    (new builtIns.Uint8Array(bytes) as unknown as WithBase64).toBase64(),
    'base64',
  );
}
