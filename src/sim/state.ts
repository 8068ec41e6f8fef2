import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What the watch and the phone have stored. */
export interface State {
  watch: Map<number, Uint8Array>;
  phone: Map<string, string>;
  /** The template of the launcher's line for the app. */
  glance?: string;
}

const WATCH_FILE = 'watch.json';
const PHONE_FILE = 'phone.json';
const LAUNCHER_FILE = 'launcher.json';

export function emptyState(): State {
  return { watch: new Map(), phone: new Map() };
}

/** A file that cannot be read counts as storage that came back empty. */
function readEntries(path: string, warn: (message: string) => void): [string, string][] {
  if (!existsSync(path)) return [];
  try {
    return Object.entries(JSON.parse(readFileSync(path, 'utf8'))).map(([key, value]) => [
      key,
      String(value),
    ]);
  } catch {
    warn(`${path} is not readable, so that storage starts empty`);
    return [];
  }
}

function writeEntries(path: string, entries: [string | number, string][]): void {
  writeFileSync(`${path}.new`, JSON.stringify(Object.fromEntries(entries), null, 2) + '\n', {
    mode: 0o600,
  });
  renameSync(`${path}.new`, path);
}

export function loadState(folder: string, warn: (message: string) => void): State {
  const watch = readEntries(join(folder, WATCH_FILE), warn);
  return {
    watch: new Map(watch.map(([key, value]) => [Number(key), Buffer.from(value, 'base64')])),
    phone: new Map(readEntries(join(folder, PHONE_FILE), warn)),
    glance: new Map(readEntries(join(folder, LAUNCHER_FILE), warn)).get('glance'),
  };
}

export function saveState(folder: string, { watch, phone, glance }: State): void {
  mkdirSync(folder, { recursive: true });
  writeEntries(
    join(folder, WATCH_FILE),
    [...watch].map(([key, value]) => [key, Buffer.from(value).toString('base64')]),
  );
  writeEntries(join(folder, PHONE_FILE), [...phone]);
  if (glance) writeEntries(join(folder, LAUNCHER_FILE), [['glance', glance]]);
  else rmSync(join(folder, LAUNCHER_FILE), { force: true });
}
