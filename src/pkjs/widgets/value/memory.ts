// What widgets know and no device can tell them again: values last sent, and collected readings.
import { readItem, writeItem } from '../../platform/storage';
import { parseJson, type Json } from '../../text/json';

const ITEM = 'v1:widget-memory';
const MOST_ENTRIES = 64;

/** Pairs of a key and a value, the newest last. */
function entries(): Json[][] {
  const stored = parseJson(readItem(ITEM) ?? '');
  return Array.isArray(stored) ? (stored.filter(Array.isArray) as Json[][]) : [];
}

export function recall(key: number): Json | undefined {
  return entries().filter((entry) => entry[0] === key)[0]?.[1];
}

export function remember(key: number, value: Json): void {
  const others = entries().filter((entry) => entry[0] !== key);
  writeItem(ITEM, JSON.stringify(others.concat([[key, value]]).slice(-MOST_ENTRIES)));
}
