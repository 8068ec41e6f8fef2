import type { ButtonTile, Document } from '../document/model';
import { now } from '../platform/timers';
import type { Devices } from '../sources';
import { inSequence } from '../sources/commands/results';
import type { Delivery } from '../sources/source';
import type { Reply } from '../values/answer';
import { itemCount } from '../values/body';
import { success, type Done, type Failure } from '../values/result';
import { roundRobinOf, type Command } from './round-robin';

/** A press whose turn in the queue has come. */
export interface Press {
  document: Document;
  tile: ButtonTile;
  slot: number;
  devices: Devices;
  reply: Reply;
  /** Lets the next press go. */
  release(failure?: Failure): void;
}

const history = { count: 0, lastActiveAt: -Infinity };
let lastRefused: Command | undefined;

/** How many commands have left, and when one last left or was answered. */
export function commandHistory(): Readonly<typeof history> {
  return history;
}

/**
 * Sends item `forced`, or else the next in turn, and tells which it was. A failed item keeps its
 * turn, so "on" is not skipped; but a second refusal in a row moves on, so a list cannot get stuck.
 */
export function sendCommand(
  { document, tile, slot, devices, reply }: Press,
  command: Command,
  forced: number | undefined,
  done: Done<{ index: number; delivery: Delivery }>,
): void {
  const cycles = forced === undefined && itemCount(command) > 1;
  const roundRobin = cycles ? roundRobinOf(document, tile, slot, command) : undefined;
  const index = forced ?? roundRobin?.current ?? 0;
  // Stored first, because the app may be closed before the reply comes.
  roundRobin?.set(index + 1);
  history.count++;
  history.lastActiveAt = now();
  devices.send(command, { index, onProgress: (text) => reply(inSequence(text)) }, (result) => {
    history.lastActiveAt = now();
    const refused = !result.ok && result.kind === 'refused';
    const stuck = refused && lastRefused === command;
    lastRefused = refused && !stuck ? command : undefined;
    if (!result.ok && !stuck) roundRobin?.set(index);
    done(result.ok ? success({ index, delivery: result.value }) : result);
  });
}
