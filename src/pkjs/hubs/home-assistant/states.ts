// The states of the entities that are followed, each on a subscription of its own.
import type { Json } from '../../document/model';
import { after, nothing, type Cancel } from '../../platform/timers';
import { unreachable } from '../../sources/causes';
import { mayLinger } from '../../sources/lingering';
import { remove, isObject, listOf, merged, without, type JsonObject } from '../../text/json';
import { success, type Result } from '../../values/result';
import { NOT_FOUND } from '../causes';
import type { Connection } from './connection';
import { isMoment } from './domains/words';

export const STARTING = unreachable('Starting up');
export const ENTITY_ID = /^[a-z\d]+(_[a-z\d]+)*\.[a-z\d]+(_+[a-z\d]+)*$/;

/** A subscription outlasts its row, so that the entity's screen starts with its state. */
const LINGER_MS = 1000;

export interface State {
  state: string;
  attributes: JsonObject;
  /** How many decimals the server shows. */
  precision?: number;
}

interface Followed {
  known?: Result<State>;
  listeners: (() => void)[];
  stop: Cancel;
  stopLinger: Cancel;
  stopTicking: Cancel;
}

/** What lies under `keys`, or an empty object. */
export function objectAt(value: Json | undefined, ...keys: string[]): JsonObject {
  const object = isObject(value) ? value : {};
  return keys.length ? objectAt(object[keys[0]], ...keys.slice(1)) : object;
}

/** An event holds a whole state under `a`, what has changed under `c`, and removals under `r`. */
function stateAfter(event: JsonObject, id: string, before?: State): State | undefined {
  const whole = objectAt(event, 'a', id);
  if (whole.s !== undefined) return { state: String(whole.s), attributes: objectAt(whole, 'a') };
  if (!before || listOf(event.r).indexOf(id) >= 0) return undefined;
  const added = objectAt(event, 'c', id, '+');
  const kept = without(before.attributes, listOf(objectAt(event, 'c', id, '-').a) as string[]);
  return { state: String(added.s ?? before.state), attributes: merged(kept, objectAt(added, 'a')) };
}

/** How soon its words change with no news: a timer counts down, and "5 min ago" ages. */
function tickOf(id: string, { state }: State): number {
  return /^timer\./.test(id) && state === 'active' ? 1000 : isMoment(state) ? 30000 : 0;
}

export class States {
  private followed: Record<string, Followed | undefined> = Object.create(null);
  private precisions: Record<string, number | undefined> = Object.create(null);

  constructor(private connection: Connection) {}

  get(id: string): Result<State> | undefined {
    return this.connection.trouble ?? this.followed[id]?.known;
  }

  follow(id: string, listener: () => void): Cancel {
    const entry = (): void => listener();
    const followed = (this.followed[id] ??= this.start(id));
    followed.stopLinger();
    followed.listeners = followed.listeners.concat(entry);
    const end = (): void => {
      followed.stopTicking();
      followed.stop();
      remove(this.followed, id);
    };
    return () => {
      if (followed.listeners.indexOf(entry) < 0) return;
      followed.listeners = followed.listeners.filter((each) => each !== entry);
      if (followed.listeners.length) return;
      if (mayLinger()) followed.stopLinger = after(LINGER_MS, end);
      else end();
    };
  }

  private start(id: string): Followed {
    const followed: Followed = {
      listeners: [],
      stop: nothing,
      stopLinger: nothing,
      stopTicking: nothing,
    };
    const take = (known: Result<State> | undefined): void => {
      const tick = known?.ok && tickOf(id, known.value);
      followed.known = known;
      followed.stopTicking();
      if (tick) followed.stopTicking = after(tick, () => take(known));
      for (const each of followed.listeners) if (followed.listeners.indexOf(each) >= 0) each();
    };
    followed.stop = this.connection.use(() => this.subscribe(id, take), take);
    return followed;
  }

  private subscribe(id: string, take: (known: Result<State>) => void): Cancel {
    const { connection, precisions } = this;
    if (!ENTITY_ID.test(id)) return after(0, () => take(NOT_FOUND));
    if (/^sensor\./.test(id) && !(id in precisions)) {
      // Its answer comes ahead of the state.
      connection.ask({ type: 'config/entity_registry/get_entries', entity_ids: [id] }, (reply) => {
        if (!reply.ok) return;
        const options = objectAt(reply.value, id, 'options', 'sensor');
        const precision = options.display_precision ?? options.suggested_display_precision;
        precisions[id] = typeof precision === 'number' ? precision : undefined;
      });
    }
    let state: State | undefined;
    return connection.ask(
      { type: 'subscribe_entities', entity_ids: [id] },
      (reply) => reply.ok || take(reply),
      (event) => {
        state = stateAfter(event, id, state);
        const absence = connection.config?.isRunning ? NOT_FOUND : STARTING;
        take(state ? success({ ...state, precision: precisions[id] }) : absence);
      },
    );
  }
}
