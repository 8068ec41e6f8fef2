import {
  mdiArrowDown,
  mdiArrowUp,
  mdiContentCopy,
  mdiDotsVertical,
  mdiDragHorizontalVariant,
  mdiTrashCanOutline,
} from '@mdi/js';
import type { Json } from '../../../pkjs/document/model';
import type { App } from '../../app/app';
import { choiceLabel } from '../../form/choices';
import { anchor } from '../../form/problems';
import {
  hasButtons,
  iconOf,
  isShown,
  labelOf,
  LAYERS,
  moveTile,
  refsWithin,
  tileAt,
  tilePath,
  tilesOf,
  isFolder,
  listAround,
  type TileRef,
  titleOf,
} from '../../model/tiles';
import { textAt, type Tree } from '../../model/tree';
import { colorOf, iconChip } from '../../preview/tile-icon';
import { titlesTo } from '../../model/shortcuts';
import { selectInput } from '../../ui/inputs';
import { type Child, glyph, h } from '../../ui/dom';
import { dragToReorder } from '../../ui/drag';
import { button, counted, iconButton, row } from '../../ui/parts';
import { duplicate, moveInto, remove } from './tile-actions';

/** The tile whose actions show. It is held by identity, so they follow it as it moves. */
let unfolded: Json | undefined;

function summaryOf(tile: Json): string {
  if (isFolder(tile)) return `Folder · ${counted(tilesOf(tile as Tree).length, 'tile')}`;
  if (!hasButtons(tile)) {
    return choiceLabel(
      undefined,
      textAt(tile, ['widget', 'kind']) ||
        textAt(tile, ['panel', 'dialect']) ||
        textAt(tile, ['hub', 'kind']),
    );
  }
  const shown = LAYERS.flat().filter((name) => isShown(tile, name));
  return shown.map((name) => labelOf(tile, name)).join(' · ') || 'No buttons yet';
}

function move(app: App, at: TileRef, to: number): void {
  if (to !== at[at.length - 1]) app.edit((tree) => moveTile(tree, at, to));
  app.redraw();
}

function actionsFor(app: App, at: TileRef): HTMLElement {
  const { tiles, index } = listAround(app.draft.tree, at);
  const step = (label: string, icon: string, to: number): HTMLElement => {
    const stepper = button(
      label,
      () => {
        move(app, at, to);
        document.querySelector<HTMLElement>(`[data-step="${label}"]`)?.focus();
      },
      'plain',
      icon,
    );
    stepper.dataset.step = label;
    stepper.disabled = to < 0 || to === tiles.length;
    return stepper;
  };
  return h(
    'div',
    { class: 'tools' },
    step('Move up', mdiArrowUp, index - 1),
    step('Move down', mdiArrowDown, index + 1),
    button('Duplicate', () => duplicate(app, at), 'plain', mdiContentCopy),
    button('Delete', () => remove(app, at), 'plain', mdiTrashCanOutline),
  );
}

/** For those who cannot drag, and for a folder that is not beside the tile. */
function folderChooser(app: App, at: TileRef): Child {
  const { tree } = app.draft;
  const folders = [[], ...refsWithin(tree).filter((ref) => isFolder(tileAt(tree, ref)))].filter(
    (ref) => `${ref}` !== `${at.slice(0, -1)}` && !`${ref},`.startsWith(`${at},`),
  );
  const names = folders.map((ref) => titlesTo(tree, ref).join(' › ') || 'The menu');
  const choose = (index: number): void => moveInto(app, at, folders[index - 1]);
  return (
    names.length > 0 &&
    h('div', { class: 'field' }, selectInput('Move to', ['Move to…', ...names], 0, choose))
  );
}

function tileRow(app: App, tile: Json, at: TileRef): HTMLElement {
  const isUnfolded = unfolded === tile;
  const chip = iconChip(app.draft.tree, iconOf(tile), colorOf(tile, 'color'));
  const opener = row(chip, titleOf(tile), summaryOf(tile), () =>
    app.open({ screen: 'tile', tile: at }),
  );
  const more = iconButton(`Actions for ${titleOf(tile)}`, mdiDotsVertical, () => {
    unfolded = isUnfolded ? undefined : tile;
    app.redraw();
  });
  more.setAttribute('aria-expanded', String(isUnfolded));
  const handle = h('span', { class: 'icon-button handle' }, glyph(mdiDragHorizontalVariant));
  const item = h(
    'div',
    { class: isFolder(tile) ? 'tile takes-drops' : 'tile', role: 'listitem' },
    h('div', {}, opener, handle, more),
    isUnfolded && [actionsFor(app, at), folderChooser(app, at)],
  );
  dragToReorder(handle, item, (drop) => {
    if (drop === 'out') moveInto(app, at, at.slice(0, -2));
    else if (drop.isInto) moveInto(app, at, [...at.slice(0, -1), drop.place]);
    else move(app, at, drop.place);
  });
  return anchor(item, () => [tilePath(at)]);
}

/** The tiles of a folder, or without one, of the menu. Undefined if there are none. */
export function tileRows(app: App, folder: TileRef, label: string): HTMLElement | undefined {
  const tiles = tilesOf(tileAt(app.draft.tree, folder));
  const rows = tiles.map((tile, index) => tileRow(app, tile, [...folder, index]));
  return rows.length
    ? h('div', { class: 'card', role: 'list', 'aria-label': label }, rows)
    : undefined;
}
