import type { Json, Reading, Request } from '../document/model';
import type { Cancel } from '../platform/timers';
import type { Done, Observation, Result } from '../values/result';

/** What varies from one send of a request to the next. */
export interface Arguments {
  /** For `<<value>>`. */
  value?: Json;
  /** Which item of a `data` or `url` list to send, modulo its length. Default: 0. */
  index?: number;
  /** Hears "2 of 3" as each step of a sequence begins. */
  onProgress?(text: string): void;
}

/** What came back from a command, where it asks for that: its `reply`, and what `show` made of it. */
export type Delivery = { reply?: string; shown?: Result<Observation> } | null;

/** One way to reach devices. No method calls back at once. */
export interface Source {
  /** Sends a command at most once, now or never. */
  send(request: Request, args: Arguments, done: Done<Delivery>): void;
  /** Reads once. `limit` replaces the usual 1 MB for the reply, in bytes. */
  read(reading: Reading, done: Done<Observation>, limit?: number): Cancel;
  /** Reads now, then at each `refresh` or change. Equal reads are shared. */
  follow(reading: Reading, listener: Done<Observation>): Cancel;
}

const DEFAULT_TIMEOUT_S = 10;

/** In milliseconds. */
export function timeoutOf(request: Request): number {
  return (request.timeout || DEFAULT_TIMEOUT_S) * 1000;
}
