// What the form knows about tiles, and what it does to their list.
import { TILE } from '../../pkjs/document/keys';
import { BUTTON_NAMES, TITLE_SLOT, type ButtonName, type Json } from '../../pkjs/document/model';
import { copyOf, listAt, setAt, textAt, treeAt, valueAt, type Path, type Tree } from './tree';

export const BUTTON_TITLES: Record<ButtonName, string> = {
  up: 'Up',
  mid: 'Select',
  down: 'Down',
  up_hold: 'Second Up',
  mid_hold: 'Second Select',
  down_hold: 'Second Down',
};

/** Top to bottom: the first layer, then the one behind a held Select. */
export const LAYERS = [0, 1].map((layer) =>
  BUTTON_NAMES.filter((_name, slot) => slot % 2 === layer),
);

export function tilesOf(tree: Tree): Json[] {
  return listAt(tree, ['tiles']);
}

/** A tile's place in the menu, or its folders' places and then its own. Empty for the document. */
export type TileRef = number[];

export function tilePath(tile: TileRef): Path {
  return tile.flatMap((place) => ['tiles', place]);
}

/** The innermost tile on a path. */
export function tileRefOf([key, place, ...rest]: Path): TileRef {
  return key === 'tiles' && typeof place === 'number' ? [place, ...tileRefOf(rest)] : [];
}

export function tileAt(tree: Tree, tile: TileRef): Tree {
  return treeAt(tree, tilePath(tile));
}

/** The folders around a tile, the outermost first, and then the tile. */
export function refsTo(tile: TileRef): TileRef[] {
  return tile.map((_, depth) => tile.slice(0, depth + 1));
}

/** The list that holds a tile, and its place there. */
export function listAround(tree: Tree, tile: TileRef): { tiles: Json[]; index: number } {
  return { tiles: tilesOf(tileAt(tree, tile.slice(0, -1))), index: tile[tile.length - 1] };
}

export function isFolder(tile: Json): boolean {
  return Array.isArray(valueAt(tile, ['tiles']));
}

/** Every tile in a document or a folder, at any depth. Folders too. */
export function tilesWithin(holder: Json): Json[] {
  return listAt(holder, ['tiles']).flatMap((tile) => [tile, ...tilesWithin(tile)]);
}

/** The same as references, each folder before what it holds. */
export function refsWithin(tree: Tree, folder: TileRef = []): TileRef[] {
  return tilesOf(tileAt(tree, folder)).flatMap((_, place) => [
    [...folder, place],
    ...refsWithin(tree, [...folder, place]),
  ]);
}

export function hasButtons(tile: Json): boolean {
  return !Object.keys(TILE.fork?.options ?? {}).some(
    (kind) => kind !== 'buttons' && valueAt(tile, [kind]),
  );
}

function slotOf(button?: ButtonName): number {
  return button ? BUTTON_NAMES.indexOf(button) : TITLE_SLOT;
}

/** Where in a tile a button's label is, or without a button, the tile's title. */
export function labelPath(tile: Json, button?: ButtonName): Path {
  return hasButtons(tile) ? ['payload', 'texts', slotOf(button)] : ['payload', 'title'];
}

export function iconPath(tile: Json, button?: ButtonName): Path {
  return hasButtons(tile) ? ['payload', 'icon_keys', slotOf(button)] : ['payload', 'icon'];
}

export function labelOf(tile: Json, button?: ButtonName): string {
  return textAt(tile, labelPath(tile, button));
}

export function iconOf(tile: Json, button?: ButtonName): string {
  return textAt(tile, iconPath(tile, button));
}

export function titleOf(tile: Json): string {
  return labelOf(tile) || 'Untitled';
}

/** Whether the watch shows the button. */
export function isShown(tile: Json, button: ButtonName): boolean {
  return labelOf(tile, button) !== '' && valueAt(tile, ['buttons', button, 'type']) !== 3;
}

/** Rearranges the list around `tile`, and keeps `default_idx` on the tile it named. */
function rearrange(
  tree: Tree,
  tile: TileRef,
  change: (tiles: Json[], index: number) => void,
): void {
  const first = tilesOf(tree)[Number(tree.default_idx)];
  const { tiles, index } = listAround(tree, tile);
  change(tiles, index);
  tree.default_idx = Math.max(0, tilesOf(tree).indexOf(first));
}

export function moveTile(tree: Tree, tile: TileRef, to: number): void {
  rearrange(tree, tile, (tiles, from) => tiles.splice(to, 0, ...tiles.splice(from, 1)));
}

export function moveToFolder(tree: Tree, tile: TileRef, folder: TileRef): void {
  const target = tilesOf(tileAt(tree, folder));
  rearrange(tree, tile, (tiles, from) => target.push(...tiles.splice(from, 1)));
}

export function deleteTile(tree: Tree, tile: TileRef): void {
  rearrange(tree, tile, (tiles, index) => tiles.splice(index, 1));
}

export function duplicateTile(tree: Tree, tile: TileRef): void {
  const copy = copyOf(tileAt(tree, tile));
  setAt(copy, labelPath(copy), `${titleOf(copy)} copy`);
  rearrange(tree, tile, (tiles, index) => tiles.splice(index + 1, 0, copy));
}

/** A button with what the watch shows for it. */
export interface NewButton {
  label: string;
  icon: string;
  button: Json;
}

export function putButton(tile: Tree, name: ButtonName, { label, icon, button }: NewButton): void {
  setAt(tile, labelPath(tile, name), label);
  setAt(tile, iconPath(tile, name), icon);
  setAt(tile, ['buttons', name], button);
}

// Colour and highlight, taken in turn so that neighbours differ.
const COLORS = [
  '0055aa 00aaff',
  '005555 00aaaa',
  '5500aa aa55ff',
  'aa5500 ffaa55',
  '550055 aa55aa',
];

export function nextColors(tree: Tree): Tree {
  const [color, highlight] = COLORS[tilesOf(tree).length % COLORS.length].split(' ');
  return { color: `#${color}`, highlight: `#${highlight}` };
}

/** A tile of up to six buttons, which fill the first layer first. */
export function buttonTile(title: string, icon: string, colors: Tree, buttons: NewButton[]): Tree {
  const blanks = BUTTON_NAMES.map(() => '');
  const tile: Tree = {
    payload: { ...colors, texts: [...blanks, title], icon_keys: [...blanks, icon] },
    buttons: Object.fromEntries(BUTTON_NAMES.map((name) => [name, { type: 3 }])),
  };
  buttons.forEach((button, place) => putButton(tile, LAYERS.flat()[place], button));
  return tile;
}
