// Quick Launch and the glance name their tiles by title, through folders.
import { LAUNCH_BUTTONS, type Json } from '../../pkjs/document/model';
import { isObject, listOf } from '../../pkjs/text/json';
import { labelOf, refsTo, refsWithin, tileAt, type TileRef } from './tiles';
import { valueAt, type Tree } from './tree';

const PATHS = [
  ['glance'],
  ['quick_launch'],
  ...LAUNCH_BUTTONS.map((name) => ['quick_launch', name]),
];

export function titlesTo(tree: Tree, tile: TileRef): string[] {
  return refsTo(tile).map((ref) => labelOf(tileAt(tree, ref)));
}

/** The value of a shortcut's `tile`. */
export function nameOf(tree: Tree, tile: TileRef): Json {
  const titles = titlesTo(tree, tile);
  return titles.length > 1 ? titles : titles[0];
}

export function tileNamed(tree: Tree, name: Json | undefined): TileRef | undefined {
  const wanted = JSON.stringify(listOf(name));
  const found = refsWithin(tree).filter((ref) => JSON.stringify(titlesTo(tree, ref)) === wanted);
  return found.length === 1 ? found[0] : undefined;
}

/** Remembered, since a title that is being typed may pass through another tile's. */
const targets = new WeakMap<Tree, { name: Json; tile: Tree }>();

/** Makes a change, and keeps each shortcut on its tile if that is renamed or moved. */
export function keepingShortcuts(tree: Tree, change: (tree: Tree) => void): void {
  const shortcuts = PATHS.map((path) => valueAt(tree, path)).filter(isObject);
  for (const shortcut of shortcuts) {
    if (targets.get(shortcut)?.name === shortcut.tile) continue;
    const ref = tileNamed(tree, shortcut.tile);
    if (ref) targets.set(shortcut, { name: shortcut.tile, tile: tileAt(tree, ref) });
  }
  change(tree);
  for (const shortcut of shortcuts) {
    const target = targets.get(shortcut);
    if (!target || target.name !== shortcut.tile) continue;
    const ref = refsWithin(tree).find((each) => tileAt(tree, each) === target.tile);
    if (ref) shortcut.tile = target.name = nameOf(tree, ref);
  }
}
