// The entities that the user has put at the top of a hub's list.
import { readItem, writeItem } from '../../platform/storage';
import type { Cancel } from '../../platform/timers';
import { parseJson } from '../../text/json';
import type { Server } from '../server';

const PINS = 'v1:hub-pins';

/** Pairs of a server's name and an entity's id, the oldest first. */
function allPins(): string[][] {
  const stored = parseJson(readItem(PINS) ?? '');
  return Array.isArray(stored) ? (stored.filter(Array.isArray) as string[][]) : [];
}

let pinListeners: (() => void)[] = [];

export function pinsOf({ name }: Server): string[] {
  return allPins()
    .filter(([server]) => server === name)
    .map(([, id]) => id);
}

/** False when the phone's storage is full. */
export function setPinned({ name }: Server, id: string, isPinned: boolean): boolean {
  const others = allPins().filter((pin) => pin[0] !== name || pin[1] !== id);
  const isKept = writeItem(PINS, JSON.stringify(others.concat(isPinned ? [[name, id]] : [])));
  for (const listener of pinListeners) listener();
  return isKept;
}

export function watchPins(listener: () => void): Cancel {
  pinListeners = pinListeners.concat(listener);
  return () => (pinListeners = pinListeners.filter((each) => each !== listener));
}
