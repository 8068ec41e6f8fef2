// What the form knows about tiles, and what it does to their list.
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

export function hasButtons(tile: Json): boolean {
  return !valueAt(tile, ['widget']) && !valueAt(tile, ['panel']);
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

/** Rearranges the tiles, and keeps `default_idx` on the tile it named. */
function rearrange(tree: Tree, change: (tiles: Json[]) => void): void {
  const tiles = tilesOf(tree);
  const first = tiles[Number(tree.default_idx)];
  change(tiles);
  tree.default_idx = Math.max(0, tiles.indexOf(first));
}

export function moveTile(tree: Tree, from: number, to: number): void {
  rearrange(tree, (tiles) => tiles.splice(to, 0, ...tiles.splice(from, 1)));
}

export function deleteTile(tree: Tree, index: number): void {
  rearrange(tree, (tiles) => tiles.splice(index, 1));
}

export function duplicateTile(tree: Tree, index: number): void {
  const copy = copyOf(treeAt(tree, ['tiles', index]));
  setAt(copy, labelPath(copy), `${titleOf(copy)} copy`);
  rearrange(tree, (tiles) => tiles.splice(index + 1, 0, copy));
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
