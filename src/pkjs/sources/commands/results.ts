import type { HttpReading, Reading, Request } from '../../document/model';
import type { Answer } from '../../values/answer';
import { namesBothStates } from '../../values/interpret';
import { isCalibrated } from '../../values/numbers';
import type { Failure, Observation } from '../../values/result';
import { kindOf } from '../kinds';
import type { Delivery } from '../source';

const LONGEST_TEXT = 120;

/** A reply may be a whole page; the watch has room for a line. */
export function lineOf({ text }: Observation): string {
  return text.slice(0, LONGEST_TEXT).replace(/\s+/g, ' ');
}

export function isLive(reading: Reading): boolean {
  return !kindOf(reading).isDirect || (reading as HttpReading).refresh !== undefined;
}

export function failed({ cause }: Failure): Answer {
  return { outcome: 'failed', text: cause };
}

/** A device answers an HTTP request itself. For a message, only the broker does. */
export function delivered(command: Request): Answer {
  const steps = [command].concat(command.then ?? []);
  return { outcome: steps.every((step) => kindOf(step).isDirect) ? 'ok' : 'sent' };
}

/** A reply that `show` cannot read does not undo that the command was sent. */
export function answerToCommand(command: Request, delivery: Delivery): Answer {
  const shown = delivery?.shown;
  if (!shown) return delivered(command);
  if (!shown.ok) return { outcome: 'sent', text: shown.cause };
  const { state, isAbsent, icon } = shown.value;
  return {
    ...delivered(command),
    ...((state || isAbsent) && { outcome: state ?? 'sent' }),
    text: lineOf(shown.value),
    icon,
  };
}

/** The steps that are left would be lost with the app. */
export function inSequence(text?: string): Answer {
  return { outcome: 'pending', text, unsent: true };
}

/** For a value that should have been good or bad. */
export function undecided(seen: Observation): Answer {
  return { outcome: 'failed', text: lineOf(seen) || 'Empty reply' };
}

/** A bare state is a colour and a mark, as in Stateful; its value shows when asked for. */
export function answerFor(reading: Reading, seen: Observation): Answer {
  if (!seen.state) {
    const isUnknown = namesBothStates(reading) || seen.isAbsent;
    return isUnknown ? undecided(seen) : { outcome: 'ok', text: lineOf(seen), icon: seen.icon };
  }
  const showsValue = reading.format || reading.labels || isCalibrated(reading) || isLive(reading);
  return { outcome: seen.state, text: showsValue ? lineOf(seen) : undefined, icon: seen.icon };
}
