// The variables that a preset leaves in a document: `wled_address`, then `wled_2_address`.
import { own, type Json } from '../../pkjs/text/json';
import { placeholdersIn, renamePlaceholders } from '../model/placeholders';
import { listAround, type TileRef } from '../model/tiles';
import { setAt, treeAt, type Tree } from '../model/tree';

/** What names a preset's variables. */
export interface Device {
  /** Its example's file name, without `.json`. */
  file: string;
  /** Each variable's example value. An empty one is optional. */
  examples: Record<string, string>;
}

function stemOf({ file }: Device): string {
  return file.replace(/\W+/g, '_') + '_';
}

export function freePrefix(tree: Tree, device: Device): string {
  const taken = treeAt(tree, ['variables']);
  for (let count = 1; ; count++) {
    const prefix = stemOf(device) + (count > 1 ? `${count}_` : '');
    const isFree = Object.keys(device.examples).every(
      (name) => own(taken, prefix + name) === undefined,
    );
    if (isFree) return prefix;
  }
}

/** The preset that a variable came from, and its name there. */
export function originOf(
  variable: string,
  devices: Device[],
): { device: Device; name: string } | undefined {
  for (const device of devices) {
    const name = variable.slice(stemOf(device).length).replace(/^\d+_/, '');
    if (variable.startsWith(stemOf(device)) && own(device.examples, name) !== undefined)
      return { device, name };
  }
  return undefined;
}

/** The document's variables that `part` of it uses. */
export function variablesIn(tree: Tree, part: Json): string[] {
  const variables = treeAt(tree, ['variables']);
  return placeholdersIn(JSON.stringify(part)).filter((name) => own(variables, name) !== undefined);
}

/** Gives a tile copies of its preset's variables, so that a new address moves no other tile. */
export function detachDevice(tree: Tree, tile: TileRef, devices: Device[]): void {
  const { tiles, index } = listAround(tree, tile);
  const renamed = new Map<string, string>();
  for (const variable of variablesIn(tree, tiles[index])) {
    const origin = originOf(variable, devices);
    const copy = origin && freePrefix(tree, origin.device) + origin.name;
    // A tile with two devices of one kind goes on sharing the second.
    if (copy && ![...renamed.values()].includes(copy)) renamed.set(variable, copy);
  }
  renamed.forEach((copy, variable) =>
    setAt(tree, ['variables', copy], treeAt(tree, ['variables'])[variable]),
  );
  tiles[index] = renamePlaceholders(tiles[index], renamed);
}

/** Removes the presets' variables that nothing uses any more, and their secrets with them. */
export function forgetUnusedDevices(tree: Tree, devices: Device[]): void {
  const used = new Set(variablesIn(tree, tree));
  for (const variable of Object.keys(treeAt(tree, ['variables']))) {
    if (!used.has(variable) && originOf(variable, devices))
      setAt(tree, ['variables', variable], undefined);
  }
}
