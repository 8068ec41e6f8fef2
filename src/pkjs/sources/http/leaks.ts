// Redirects that took a request's secrets to another site, kept for the settings page.
import { readLines, removeItem, writeItem } from '../../platform/storage';
import { originOf } from '../../text/address';

const KEY = 'v1:leaks';
const MOST_LEAKS = 4;

export function noteLeak(from: string, to: string): void {
  const line = `${originOf(from)} ${originOf(to)}`;
  const lines = readLines(KEY);
  if (lines.indexOf(line) < 0 && lines.length < MOST_LEAKS)
    writeItem(KEY, lines.concat(line).join('\n'));
}

export function leaks(): { from: string; to: string }[] {
  return readLines(KEY).map((line) => ({ from: line.split(' ')[0], to: line.split(' ')[1] }));
}

export function forgetLeaks(): void {
  removeItem(KEY);
}
