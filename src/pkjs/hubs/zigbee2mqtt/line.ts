// What the two ways to the bridge have in common. Topics are without the base topic.
import type { Json, JsonObject } from '../../text/json';
import type { Done, Failure } from '../../values/result';

export const BRIDGE_STATE = 'bridge/state';
export const DEVICES = 'bridge/devices';
export const GROUPS = 'bridge/groups';

export interface LineEvents {
  /** The three bridge topics above are about to come, as after each `down`. */
  up(): void;
  down(failure: Failure): void;
  message(topic: string, payload: Json): void;
}

/** No event comes before it is returned. */
export interface Line {
  /** Every device's state comes on connecting, unasked. */
  bringsStates: boolean;
  /** What to say when it is up and the bridge says nothing. */
  silence: Failure;
  /** Makes sure that this topic is heard, for as long as the line is open. */
  listen(topic: string): void;
  /** At most once, now or never. */
  send(topic: string, payload: JsonObject, done: Done<null>): void;
  /** Someone is waiting, so a pause between attempts ends. */
  hurry(): void;
  close(): void;
}
