import { listOf, parseJson, textOf, type Json } from '../text/json';

// Longer runs of digits are identifiers, which a double would round into one another.
const DECIMAL = /^[+-]?(\d{1,15}(\.\d*)?|\.\d+)$/;
const NOTHING = /^\s*(-?nan|null|unavailable|unknown)\s*$/i;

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
  return value === null || (typeof value === 'string' && NOTHING.test(value));
}

/** `*` stands for any text. Stars alone say nothing of a sensor that has no value. */
function fitsPattern(pattern: Json, value: Json): boolean {
  if (typeof pattern !== 'string' || pattern.indexOf('*') < 0) return false;
  if (value === null || (isNoValue(value) && !/[^*]/.test(pattern))) return false;
  const text = textOf(value);
  const parts = pattern.split('*');
  const tail = parts.pop() as string;
  let taken = 0;
  const hasParts = parts.every((part, place) => {
    const at = text.indexOf(part, taken);
    taken = at + part.length;
    return place ? at >= 0 : at === 0;
  });
  return hasParts && text.slice(Math.max(taken, text.length - tail.length)) === tail;
}

/**
 * Where `value` is among `candidates`, or -1. The same spelling wins over the same meaning, and
 * that over a pattern such as `"*PowerOn*"`.
 */
export function indexOfValue(candidates: Json[], value: Json): number {
  if (!candidates.length) return -1;
  let place = candidates.map(textOf).indexOf(textOf(value));
  if (place < 0) place = candidates.map(meaningOf).indexOf(meaningOf(value));
  return place < 0 ? candidates.map((each) => fitsPattern(each, value)).indexOf(true) : place;
}

/** `wanted` is a value or a list of values. */
export function matches(value: Json, wanted: Json | undefined): boolean {
  return indexOfValue(listOf(wanted), value) >= 0;
}
