import { listOf, parseJson, textOf, type Json } from '../text/json';

// Longer runs of digits are identifiers, which a double would round into one another.
const DECIMAL = /^[+-]?(\d{1,15}(\.\d*)?|\.\d+)$/;

/** One spelling for all the ways to write a value: `1`, `"1.0"`, `true` and `"True"` give `1`. */
function meaningOf(value: Json): string {
  const typed = textOf(value).trim();
  const spelled = /^["[{]/.test(typed) ? parseJson(typed) : undefined;
  const text = (spelled === undefined ? typed : textOf(spelled)).toLowerCase();
  if (text === 'true' || text === 'false') return text === 'true' ? '1' : '0';
  return DECIMAL.test(text) ? String(Number(text)) : text;
}

/** What a sensor says when it has measured nothing. */
export function isNoValue(value: Json): boolean {
  return value === null || (typeof value === 'string' && /^-?nan$/i.test(value));
}

function startsAs(pattern: Json, value: Json): boolean {
  if (typeof pattern !== 'string' || pattern.slice(-1) !== '*' || isNoValue(value)) return false;
  return textOf(value).slice(0, pattern.length - 1) === pattern.slice(0, -1);
}

/**
 * Where `value` is among `candidates`, or -1. The same spelling wins over the same meaning, and
 * that over a beginning such as `"Set Level*"`.
 */
export function indexOfValue(candidates: Json[], value: Json): number {
  if (!candidates.length) return -1;
  let place = candidates.map(textOf).indexOf(textOf(value));
  if (place < 0) place = candidates.map(meaningOf).indexOf(meaningOf(value));
  return place < 0 ? candidates.map((each) => startsAs(each, value)).indexOf(true) : place;
}

/** `wanted` is a value or a list of values. */
export function matches(value: Json, wanted: Json | undefined): boolean {
  return indexOfValue(listOf(wanted), value) >= 0;
}
