import type { HttpReading, Reading, Request } from '../../document/model';
import type { Answer } from '../../values/answer';
import { namesBothStates, NO_VALUE } from '../../values/interpret';
import type { Failure, Observation } from '../../values/result';
import { kindOf } from '../kinds';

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
export function delivered(request: Request): Answer {
  return { outcome: kindOf(request).isDirect ? 'ok' : 'sent' };
}

/** For a value that should have been good or bad. */
export function undecided(seen: Observation): Answer {
  return { outcome: 'failed', text: lineOf(seen) || 'Empty reply' };
}

/** A bare state is a colour and a mark, as in Stateful; its value shows when asked for. */
export function answerFor(reading: Reading, seen: Observation): Answer {
  if (!seen.state) {
    const isUnknown = namesBothStates(reading) || seen.text === NO_VALUE;
    return isUnknown ? undecided(seen) : { outcome: 'ok', text: lineOf(seen) };
  }
  const showsValue = reading.format || reading.labels || isLive(reading);
  return showsValue ? { outcome: seen.state, text: lineOf(seen) } : { outcome: seen.state };
}
