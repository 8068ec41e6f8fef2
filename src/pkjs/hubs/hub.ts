// What a kind of hub must do. It knows nothing of rows, screens or storage.
import type { HubSettings } from '../document/model';
import type { IconName } from '../icons/table';
import type { Cancel } from '../platform/timers';
import type { Inherited } from '../sources/scope';
import type { Done, Result } from '../values/result';
import type { Entity } from './entity';

/** Which list: one key, or none for the top of the hub. All but `place` come from the user. */
export interface Query {
  /** The `id` of an entry that `isPlace`. */
  place?: string;
  area?: string;
  label?: string;
  /** Gives one entry for each, in this order. One that is not found has what was typed as id. */
  entities?: string[];
}

/** An entity or a place in a list. The phone stores it, so it holds no state. */
export interface Entry {
  id: string;
  name: string;
  icon: IconName;
  isPlace?: boolean;
  /** Its obvious ability asks nothing, so Select need not wait for the entity to be known. */
  isQuick?: boolean;
  needsMicrophone?: boolean;
}

/** Connected while anything is listed or followed. No method calls back at once. */
export interface Hub {
  /** Tells the list now and whenever it may have changed. A failure leaves the last in use. */
  list(query: Query, listener: Done<Entry[]>): Cancel;
  /** Tells how much it holds, in words such as "127 entities", or why it cannot be reached. */
  count(listener: Done<string>): Cancel;
  /** Keeps the entity current, and tells whenever `entity` may give something else. */
  follow(id: string, listener: () => void): Cancel;
  /** Of one that is followed: undefined at first, and a failure while it cannot be vouched for. */
  entity(id: string): Result<Entity> | undefined;
}

export interface HubKind<Settings extends HubSettings> {
  /** Names the server and the account for stored lists and pins, so it holds no secret. */
  nameOf(settings: Settings, inherited: Inherited): string;
  /** `settings` has its variables filled in. Tiles that differ only in narrowing share the hub. */
  open(settings: Settings, inherited: Inherited): Hub;
}
