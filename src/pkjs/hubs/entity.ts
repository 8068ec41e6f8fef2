// What every hub produces. screen/pages.ts turns abilities into widgets, list/rows.ts into rows.
import type { Json, Option, Range } from '../document/model';
import type { IconName } from '../icons/table';
import type { Cancel } from '../platform/timers';
import type { LiveValue } from '../values/answer';
import type { Done } from '../values/result';

/**
 * An ability's part in the entity's first screen: a light (`power`, `level`), a thermostat
 * (`setpoint` to `mode`), a player (`playing` to `next`), a command on each button (`up`, `select`,
 * `down`) or the one widget that is `main`. What that screen leaves over is listed behind it.
 */
export type Role =
  | ('power' | 'level')
  | ('setpoint' | 'temperature' | 'humidity' | 'mode')
  | ('playing' | 'volume' | 'title' | 'artist' | 'previous' | 'next')
  | ('up' | 'select' | 'down')
  | 'main';

interface Common<Kind, Value, Sent = Value> {
  kind: Kind;
  /** Unique within the entity, and never given another meaning. */
  key: string;
  label: string;
  icon?: IconName;
  role?: Role;
  /** A configuration or diagnostic value, which goes on the second page. */
  isSetting?: boolean;
  /** The device never reports it. */
  isWriteOnly?: boolean;
  /** As last reported. Absent while unknown. */
  value?: Value;
  /**
   * Sends once or not at all; absent where it can only be read. Success means that the command
   * was delivered. Only `value` confirms it.
   */
  set?(value: Sent, done: Done<null>): void;
  /** What a screen shows in place of `value`, for what is fetched only then. Never at once. */
  feed?(listener: Done<Json>): Cancel;
}

export interface Item {
  id: string;
  label: string;
  icon?: IconName;
  isDone?: boolean;
}

/**
 * Its `value` is true while the entity is as the command leaves it. A text says the same, but
 * confirms only once it is another, as the time of a scene's last run does. It is sent the code
 * that was entered, or an empty text.
 */
export type Command = Common<'command', boolean | string, string> & {
  /** Ask first. The `label` names the action, so it is a verb: "Unlock". */
  asks?: boolean;
  needsCode?: boolean;
  /** What the entity reports in place of doing it: "Jammed". */
  fault?: string;
};

/** Its `feed` gives the items. It is sent one that was ticked or unticked, or a new one's text. */
export type List = Common<'list', never, Item | string> & { canTick?: boolean; canAdd?: boolean };

export type Ability =
  | Common<'switch', boolean>
  | (Common<'number', number> & Range)
  | (Common<'choice', Json> & { options: Option[]; asks?: boolean })
  /** A number without a range, as a chart. A `feed` gives [time, value] pairs. */
  | (Common<'measure', number> & { unit?: string })
  | Common<'text', string>
  /** `#rrggbb`, `yyyy-MM-dd` and `HH:mm:ss`. */
  | Common<'color' | 'date' | 'time', string>
  | (Common<'picture', never> & {
      /** A PNG or JPEG of about this size. */
      load(width: number, height: number, done: Done<Uint8Array>): Cancel;
    })
  | Command
  | List;

export interface Entity {
  /** Stable, and unique within its hub. */
  id: string;
  name: string;
  icon: IconName;
  /** In words. */
  state: LiveValue;
  abilities: Ability[];
  /** The key of the switch or command that Select works in a list. Without it, Select opens. */
  obvious?: string;
}
