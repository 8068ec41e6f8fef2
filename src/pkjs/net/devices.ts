import type { Reading, Request } from '../document/request';
import type { Cancel } from '../platform/timers';
import type { Arguments, Done, Observation } from './types';

/** How one tile reaches its devices, over HTTP or MQTT, with all that the tile inherits. */
export interface Devices {
  /** Sends a command at most once, now or never. */
  send(request: Request, args: Arguments, done: Done<null>): void;
  /** Reads once. `limit` replaces the usual 1 MB for the reply, in bytes. */
  read(reading: Reading, done: Done<Observation>, limit?: number): Cancel;
  /** Reads now, then every `refresh` seconds or as MQTT messages arrive. Equal reads are shared. */
  follow(reading: Reading, listener: Done<Observation>): Cancel;
  /**
   * GETs a file or picture; a relative `url` joins the base URL. Takes data: URIs too. A `url`
   * that is not the document's own must come with the reading that it was `namedBy`.
   */
  download(url: string, done: Done<Uint8Array>, namedBy?: Reading): Cancel;
  /** Fills the document's `variables` into plain text, such as a topic. */
  fill(text: string): string;
}
