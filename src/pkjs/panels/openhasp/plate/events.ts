// What a plate publishes, or does, when one of its objects is worked.
import { isObject, own, type Json, type JsonObject } from '../../../text/json';
import type { Reply } from '../../../values/answer';
import type { Result } from '../../../values/result';
import type { HaspObject } from '../tree/objects';
import { shareWithGroup, valOf } from '../tree/value';
import { executeJson } from './commands';
import { noteActivity } from './idle';
import { interpret } from './interpreter';
import { publishState, topicOf, type Plate } from './plate';

/** What one control event comes to. */
export interface Gesture {
  plate: Plate;
  object: HaspObject;
  send(event: string, details?: JsonObject): void;
  /** Runs the command that an `action` or `swipe` has for this event or direction. */
  perform(handlers: Json | undefined, name: string): void;
}

/**
 * Replies once, when every event has reached the broker and every command has run. If an event did
 * not, the object goes back to its value, since nothing has heard of the new one.
 */
export function respond(
  plate: Plate,
  object: HaspObject,
  reply: Reply,
  quiet: boolean,
  handle: (gesture: Gesture) => void,
): void {
  const commands: Json[] = [];
  let open = 1;
  let failure: string | undefined;
  let outcome: 'ok' | 'sent' = 'ok';
  const before = object.values.val;

  function settle(cause: string | undefined): void {
    failure ??= cause;
    if (--open === 0) reply(failure ? { outcome: 'failed', text: failure } : { outcome, quiet });
  }

  function published(result: Result<null>): void {
    if (!result.ok && object.values.val === after && after !== before) {
      object.values.val = before;
      shareWithGroup(plate.state.pages, object, valOf(object));
    }
    settle(result.ok ? undefined : result.cause);
  }

  function ended(cause: string | undefined): void {
    plate.unanswered = plate.unanswered.filter((each) => each !== ended);
    settle(cause);
  }

  noteActivity(plate);
  handle({
    plate,
    object,
    send(event, details) {
      const { tag } = object.values;
      const payload = { event, ...details, ...(tag === undefined || tag === null ? {} : { tag }) };
      const summary = object.serial + JSON.stringify(details ?? '');
      if (event === 'changed' && summary === plate.state.lastEvent) return;
      plate.state.lastEvent = summary;
      open++;
      outcome = 'sent';
      publishState(plate, topicOf(plate, object), payload, published);
    },
    perform: (handlers, name) => commands.push((isObject(handlers) && own(handlers, name)) || null),
  });
  const after = object.values.val;
  plate.unanswered.push(ended);
  interpret(plate, (interpreter) => executeJson(interpreter, commands), ended);
}
