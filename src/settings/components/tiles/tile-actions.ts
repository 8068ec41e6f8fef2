import { MAX_TILES } from '../../../pkjs/document/text/limits';
import type { App } from '../../app/app';
import type { Route } from '../../app/route';
import { deleteTile, duplicateTile, tilesOf, titleOf } from '../../model/tiles';
import type { Tree } from '../../model/tree';
import { detachDevice, forgetUnusedDevices } from '../../sources/device-variables';
import { PRESETS } from '../../sources/presets';

function hasRoom(app: App, more: number): boolean {
  const fits = tilesOf(app.draft.tree).length + more <= MAX_TILES;
  if (!fits) app.say(`A document holds ${MAX_TILES} tiles at most.`);
  return fits;
}

/** Makes a change that appends `count` tiles, and opens the first of them. */
export function addTiles(app: App, count: number, change: (tree: Tree) => void): void {
  if (!hasRoom(app, count)) return;
  const tile = tilesOf(app.draft.tree).length;
  app.edit(change);
  const trail: Route[] = [{ screen: 'tiles' }, { screen: 'tile', tile }];
  app.go(trail, {
    text: 'Added. Save sends it to the watch.',
    undoable: false,
  });
}

function changeList(app: App, index: number, verb: string, change: (tree: Tree) => void): void {
  const text = `${verb} ${titleOf(tilesOf(app.draft.tree)[index])}.`;
  app.edit(change);
  app.go(app.trail.slice(0, 1), { text, undoable: true });
}

export function duplicate(app: App, index: number): void {
  if (!hasRoom(app, 1)) return;
  changeList(app, index, 'Duplicated', (tree) => {
    duplicateTile(tree, index);
    detachDevice(tree, index + 1, PRESETS);
  });
}

export function remove(app: App, index: number): void {
  changeList(app, index, 'Deleted', (tree) => {
    deleteTile(tree, index);
    forgetUnusedDevices(tree, PRESETS);
  });
}
