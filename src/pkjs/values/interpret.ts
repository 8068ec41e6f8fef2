// From a reply to what the watch shows: pick, match, scale, compare, label, format.
import type { Interpretation } from '../document/model';
import { compiledIcon } from '../icons/keys';
import { listOf, textOf, type Json } from '../text/json';
import { indexOfValue, isNoValue } from './compare';
import { calibrated, isCalibrated, numberIn, rounded, tidied } from './numbers';
import { extract } from './path';
import { fill, namesFor } from './placeholders';
import { trimReply } from './reply-json';
import { refusal, success, type Observation, type Result } from './result';

export const NO_VALUE = 'No value';
const NO_MATCH = refusal('No match in the reply');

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

function entryFor(value: Json, table: Record<string, string> = {}): string | undefined {
  const keys = Object.keys(table);
  const place = indexOfValue(keys, value);
  return place < 0 ? undefined : table[keys[place]];
}

function plainText(value: Json, decimals: number | undefined): string {
  if (typeof value !== 'number') return textOf(value);
  return decimals === undefined
    ? String(tidied(value))
    : rounded(value, decimals).toFixed(decimals);
}

/** A value that is already scaled, as `good`, `bad`, `labels`, `icons` and `format` see it. */
export function observe(reading: Interpretation, value: Json, time: number): Observation {
  const label = entryFor(value, reading.labels);
  const state = stateOf(reading, value);
  const seen: Observation = {
    value,
    state,
    text: label ?? plainText(value, reading.decimals),
    time,
  };
  const icon = compiledIcon(entryFor(value, reading.icons) ?? '');
  if (icon) seen.icon = icon;
  if (isNoValue(value)) {
    const word = /^un/i.exec(textOf(value).trim()) && textOf(value).trim().toLowerCase();
    seen.text = label ?? (word ? `U${word.slice(1)}` : NO_VALUE);
    seen.isAbsent = label === undefined && !state;
    return seen;
  }
  // A word in place of the number that was to be scaled gets no unit either.
  const isWord =
    isCalibrated(reading) && numberIn(value) === undefined && /[a-z]/i.test(textOf(value));
  // The document's variables are left out, because they hold secrets and this goes to the watch.
  if (reading.format && !isWord) seen.text = fill(reading.format, namesFor({}, time, seen.text));
  return seen;
}

function matched(value: Json, pattern: string | undefined): Result<Json> {
  if (!pattern) return success(value);
  try {
    const found = new RegExp(pattern).exec(textOf(value));
    if (found) return success(found[1] ?? found[0]);
    return isNoValue(value) ? success(value) : NO_MATCH;
  } catch {
    // Phones differ in the expressions that they know.
    return refusal('This phone refuses "match"');
  }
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
  const picked = extract(body, reading.variable);
  const found = picked.ok ? matched(picked.value, reading.match) : picked;
  if (!found.ok) return found;
  const number = isCalibrated(reading) ? numberIn(found.value) : undefined;
  const value = number === undefined ? found.value : calibrated(number, reading);
  if (typeof value === 'number' && !isFinite(value)) return refusal('Number too large');
  return success(observe(reading, value, ownTime(body, reading.timestamp) ?? time));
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
  return interpret({ ...reading, variable: '', good: named(good), bad: named(bad) }, text, time);
}
