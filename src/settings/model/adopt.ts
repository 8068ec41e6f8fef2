// Brings tiles into a document so that neither they nor its own tiles change what they send.
import { isBlank, isObject, own, type Json } from '../../pkjs/text/json';
import { isFolder, refsTo, tileAt, tilesOf, tilesWithin, type TileRef } from './tiles';
import { copyOf, treeAt, type Tree } from './tree';

const INHERITED = ['fallback_url', 'auth', 'mqtt'];
const PER_TILE = ['base_url', 'headers'];
const SHARED = ['variables', 'icons', 'files'];

/** A tile's own base URL and headers had no effect so far, and must not begin to. */
function turnOnTileGlobals(tree: Tree): void {
  if (tree.tile_globals === true) return;
  for (const tile of tilesWithin(tree).filter(isObject)) {
    if (isFolder(tile)) continue;
    for (const key of PER_TILE) Reflect.deleteProperty(tile, key);
  }
  tree.tile_globals = true;
}

/** A tile of `source` with all that it inherits there as its own. */
function selfContained(source: Tree, tile: Tree, ownsBase: boolean): Tree {
  const scope: Tree = {};
  for (const key of INHERITED) if (own(source, key)) scope[key] = source[key];
  const base = { base_url: source.base_url ?? '', headers: source.headers ?? {} };
  return { ...(ownsBase && base), ...scope, ...tile };
}

export function appendTiles(tree: Tree, tiles: Json[]): void {
  tree.tiles = [...tilesOf(tree), ...tiles];
}

/** Adds the tiles of `source`, a document for another device, to `tree`, fit to go in `folder`. */
export function adopt(tree: Tree, source: Tree, folder: TileRef = []): void {
  const around = [tree, ...refsTo(folder).map((ref) => tileAt(tree, ref))];
  const settings = [source.base_url, source.headers, ...around.map(({ headers }) => headers)];
  const ownsBase = settings.some((each) => !isBlank(each));
  if (ownsBase || source.tile_globals) turnOnTileGlobals(tree);
  for (const key of SHARED) {
    if (!isBlank(source[key])) tree[key] = { ...treeAt(source, [key]), ...treeAt(tree, [key]) };
  }
  const tiles = tilesOf(source).map((tile) => selfContained(source, tile as Tree, ownsBase));
  appendTiles(tree, copyOf(tiles));
}
