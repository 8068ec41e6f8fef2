// Round robin. Positions are stored under the command itself, so reordering or editing the rest of
// the document keeps them.
import { listLengths } from '../document/keys/sequences';
import {
  BUTTON_NAMES,
  TITLE_SLOT,
  type ButtonTile,
  type Document,
  type LocalButton,
  type StatefulButton,
} from '../document/model';
import { everyTile, foldersAround, titleOf } from '../document/model/tree';
import { readItem, writeItem } from '../platform/storage';
import { kindOf } from '../sources/kinds';
import { hashText } from '../text/hash';
import { isObject, parseJson } from '../text/json';

export type Command = LocalButton | StatefulButton;

/** By the place of each button that has this command. */
type Positions = Record<string, number | undefined>;

interface RoundRobin {
  current: number;
  /** Makes `index` the one that the next press takes. */
  set(index: number): void;
}

const loaded: Record<string, Positions | undefined> = {};

function fingerprint(parts: unknown[]): string {
  return hashText(JSON.stringify(parts)).toString(36);
}

function placeOf(document: Document, tile: ButtonTile, slot: number): string {
  const { texts } = tile.payload;
  const base = (document.tile_globals && tile.base_url) || document.base_url;
  const folders = foldersAround(tile).map(titleOf);
  return fingerprint([texts[TITLE_SLOT], slot, texts[slot], base, ...folders]);
}

/** A place that the document no longer has was this button's, before it was renamed or moved. */
function adopt(positions: Positions, document: Document): number | undefined {
  let orphans = Object.keys(positions).filter((place) => positions[place] !== undefined);
  for (const { tile } of everyTile(document)) {
    if (!orphans.length) return undefined;
    if (!('buttons' in tile)) continue;
    const places = BUTTON_NAMES.map((_, slot) => placeOf(document, tile, slot));
    orphans = orphans.filter((place) => places.indexOf(place) < 0);
  }
  if (!orphans.length) return undefined;
  const position = positions[orphans[0]];
  positions[orphans[0]] = undefined;
  return position;
}

function load(key: string): Positions {
  const stored = parseJson(readItem(key) ?? '');
  return isObject(stored) ? (stored as Positions) : {};
}

function wholeNumber(value: unknown): number {
  return Math.abs(Math.floor(Number(value)) % 0x7fffffff) || 0;
}

export function roundRobinOf(
  document: Document,
  tile: ButtonTile,
  slot: number,
  command: Command,
): RoundRobin {
  const [items, urls] = listLengths(command);
  const exported = command.index ?? 0;
  const target = command[kindOf(command).key as keyof Command];
  const key = `v1:turn:${fingerprint([target, command.data, exported])}`;
  const positions = (loaded[key] ??= load(key));
  const place = placeOf(document, tile, slot);
  positions[place] ??= adopt(positions, document) ?? exported;
  return {
    current: wholeNumber(positions[place]),
    set(index) {
      positions[place] = index % (items * urls);
      writeItem(key, JSON.stringify(positions));
    },
  };
}
