import type { Interpretation, Json } from '../document/model';
import { listOf, textOf } from '../text/json';
import { indexOfValue, isNoValue } from './compare';
import { extract } from './path';
import { fill, namesFor } from './placeholders';
import { trimReply } from './reply-json';
import { success, type Observation, type Result } from './result';

export const NO_VALUE = 'No value';

/** Stateful's exports spell an unused pair as two empty strings. */
function statesOf({ good, bad }: Interpretation): { good: Json[]; bad: Json[] } {
  return good === '' && bad === ''
    ? { good: [], bad: [] }
    : { good: listOf(good), bad: listOf(bad) };
}

/** Whether it names both states, so that any other value is in between or unknown. */
export function namesBothStates(reading: Interpretation): boolean {
  const { good, bad } = statesOf(reading);
  return good.length > 0 && bad.length > 0;
}

function stateOf(reading: Interpretation, value: Json): Observation['state'] {
  const { good, bad } = statesOf(reading);
  const place = indexOfValue(good.concat(bad), value);
  if (place < 0) return undefined;
  return place < good.length ? 'good' : 'bad';
}

/** Without the noise of binary fractions, as in 21.400000000000002. */
function plainText(value: Json): string {
  return textOf(typeof value === 'number' && value % 1 ? Number(value.toPrecision(12)) : value);
}

/** A value as `good`, `bad`, `labels` and `format` see it. */
export function observe(reading: Interpretation, value: Json, time: number): Observation {
  const labels = reading.labels ?? {};
  const labelled = Object.keys(labels);
  const place = indexOfValue(labelled, value);
  const state = stateOf(reading, value);
  if (isNoValue(value) && place < 0 && !state) return { value, text: NO_VALUE, time };
  const label = place < 0 ? plainText(value) : labels[labelled[place]];
  // The document's variables are left out, because they hold secrets and this goes to the watch.
  const text = reading.format ? fill(reading.format, namesFor({}, time, label)) : label;
  return { value, state, text, time };
}

function ownTime(body: string, path: string | undefined): number | undefined {
  const found = path ? extract(body, path) : undefined;
  if (!found?.ok) return undefined;
  return Number(found.value) || Date.parse(textOf(found.value)) || undefined;
}

/** `time` is when the reply arrived. */
export function interpret(
  reading: Interpretation,
  body: string,
  time: number,
): Result<Observation> {
  const found = extract(body, reading.variable);
  if (!found.ok) return found;
  return success(observe(reading, found.value, ownTime(body, reading.timestamp) ?? time));
}

/**
 * A bare message such as `ON` has no parts for a `variable` to pick from, and is the value itself.
 * But it may be about something else, so it is never one of "all other values".
 */
export function interpretMessage(
  reading: Interpretation,
  payload: string,
  time: number,
): Result<Observation> {
  const result = interpret(reading, payload, time);
  const text = trimReply(payload);
  if (result.ok || !text || /[{}[\]<=\0]|"\s*:|^null$/.test(text)) return result;
  const named = (values: Json[]): Json[] => values.filter((each) => each !== '*');
  const { good, bad } = statesOf(reading);
  return success(observe({ ...reading, good: named(good), bad: named(bad) }, text, time));
}
