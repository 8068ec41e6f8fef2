import { MAX_FOLDER_DEPTH, MAX_TILES, MAX_TILES_IN_ALL } from '../../../pkjs/document/text/limits';
import type { App } from '../../app/app';
import { TILE } from '../../../pkjs/document/keys';
import { isBlank } from '../../../pkjs/text/json';
import { trailToTile } from '../../app/route';
import {
  deleteTile,
  duplicateTile,
  isFolder,
  moveToFolder,
  refsTo,
  refsWithin,
  tileAt,
  tileRefOf,
  tilesOf,
  tilesWithin,
  titleOf,
  type TileRef,
} from '../../model/tiles';
import type { Tree } from '../../model/tree';
import { detachDevice, forgetUnusedDevices } from '../../sources/device-variables';
import { PRESETS } from '../../sources/presets';

/** `inAll` also counts what is in the new tiles, if they are folders. */
export function hasRoom(app: App, folder: TileRef, more: number, inAll = more): boolean {
  const { tree } = app.draft;
  if (tilesOf(tileAt(tree, folder)).length + more > MAX_TILES) {
    app.say(`${folder.length ? 'A folder' : 'The menu'} holds ${MAX_TILES} tiles at most.`);
  } else if (tilesWithin(tree).length + inAll > MAX_TILES_IN_ALL) {
    app.say(`A document holds ${MAX_TILES_IN_ALL} tiles at most.`);
  } else {
    return true;
  }
  return false;
}

/** The folder from which the user set out to add tiles. */
export function folderInView({ trail }: App): TileRef {
  return trail.flatMap((route) => (route.screen === 'tile' ? [route.tile] : [])).pop() ?? [];
}

/** Makes a change that appends `count` tiles to the menu, moves them into view and opens the first. */
export function addTiles(
  app: App,
  count: number,
  change: (tree: Tree, folder: TileRef) => void,
): void {
  const folder = folderInView(app);
  if (!hasRoom(app, folder, count)) return;
  const first = [...folder, tilesOf(tileAt(app.draft.tree, folder)).length];
  app.edit((tree) => {
    const before = tilesOf(tree).length;
    change(tree, folder);
    const added = tilesOf(tree).splice(before);
    tilesOf(tileAt(tree, folder)).push(...added);
  });
  const { errors } = app.draft.problems;
  const isUnfinished = errors.some(({ segments }) => `${tileRefOf(segments)}` === `${first}`);
  const text = `Added. ${isUnfinished ? 'Fill it in, then save.' : 'Save sends it to the watch.'}`;
  app.go(trailToTile(first), { text, undoable: false });
}

function changeList(
  app: App,
  tile: TileRef,
  verb: string,
  change: (tree: Tree) => void,
  more = '',
): void {
  const text = `${verb} ${titleOf(tileAt(app.draft.tree, tile))}${more}.`;
  app.edit(change);
  app.go(app.trail.slice(0, tile.length), { text, undoable: true });
}

export function duplicate(app: App, tile: TileRef): void {
  const folder = tile.slice(0, -1);
  if (!hasRoom(app, folder, 1, 1 + tilesWithin(tileAt(app.draft.tree, tile)).length)) return;
  changeList(app, tile, 'Duplicated', (tree) => {
    duplicateTile(tree, tile);
    detachDevice(tree, [...folder, tile[folder.length] + 1], PRESETS);
  });
}

/** The connection keys that a tile in `folder` inherits from folders. */
function inheritedIn(tree: Tree, folder: TileRef): string {
  const around = refsTo(folder).map((ref) => tileAt(tree, ref));
  const values = around.flatMap((each) => Object.keys(TILE.keys).map((key) => each[key]));
  return JSON.stringify(
    values.filter((value) => !isBlank(value) && JSON.stringify(value) !== '{}'),
  );
}

/** An empty `folder` is the menu. */
export function moveInto(app: App, tile: TileRef, folder: TileRef): void {
  const { tree } = app.draft;
  const folders = [tile, ...refsWithin(tree, tile)].filter((ref) => isFolder(tileAt(tree, ref)));
  if (folders.some((ref) => folder.length + ref.length - tile.length >= MAX_FOLDER_DEPTH))
    return app.say(`Folders go ${MAX_FOLDER_DEPTH} deep at most.`);
  if (!hasRoom(app, folder, 1, 0)) return;
  const place = folder.length ? titleOf(tileAt(tree, folder)) : 'the menu';
  const isAlike = inheritedIn(tree, folder) === inheritedIn(tree, tile.slice(0, -1));
  const news = ` to ${place}${isAlike ? '' : ', where it inherits another connection'}`;
  changeList(app, tile, 'Moved', () => moveToFolder(tree, tile, folder), news);
}

export function remove(app: App, tile: TileRef): void {
  changeList(app, tile, 'Deleted', (tree) => {
    deleteTile(tree, tile);
    forgetUnusedDevices(tree, PRESETS);
  });
}
