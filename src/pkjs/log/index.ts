import type { Document } from '../document/model';
import { printLine } from '../platform/log';
import { readItem, readLines, removeItem, writeItem } from '../platform/storage';
import { after, now } from '../platform/timers';
import { maskSecrets, takeSecretsFrom } from './secrets';

const KEY = 'v1:log';
const MOST_LINES = 200;
const LONGEST_LINE = 300;
// Far beyond what is kept, so that a secret cut in two here is never shown.
const LONGEST_INPUT = 8192;
const FLUSH_AFTER_MS = 100;

let enabled = false;
/** Not yet masked or stored: that work waits until the press is on its way. */
let fresh: { time: number; text: string }[] = [];

function lineOf({ time, text }: { time: number; text: string }): string {
  const local = new Date(time - new Date(time).getTimezoneOffset() * 60000);
  const stamp = local.toISOString().slice(5, 23).replace('T', ' ');
  const line = `${stamp} ${maskSecrets(text).replace(/\s+/g, ' ')}`;
  if (line.length <= LONGEST_LINE) return line;
  return line.slice(0, LONGEST_LINE - 1).replace(/[\ud800-\udbff]$/, '') + '…';
}

/** Writes out what is waiting, as before the app closes. */
export function flushLog(): void {
  if (!fresh.length) return;
  const lines = fresh.map(lineOf);
  fresh = [];
  lines.forEach((line) => printLine(line));
  writeItem(KEY, readLines(KEY).concat(lines).slice(-MOST_LINES).join('\n'));
}

/** Turning `debug_logging` off also erases the log. */
export function configureLog(document: Document): void {
  flushLog();
  takeSecretsFrom(document);
  enabled = document.debug_logging;
  if (!enabled && readItem(KEY) !== undefined) removeItem(KEY);
}

export function logEvent(text: string): void {
  if (!enabled) return;
  if (!fresh.length) after(FLUSH_AFTER_MS, flushLog);
  fresh.push({ time: now(), text: text.slice(0, LONGEST_INPUT) });
}

/** Oldest first. */
export function readLog(): string[] {
  flushLog();
  return readLines(KEY);
}
