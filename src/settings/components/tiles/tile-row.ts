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
  tilesOf,
  titleOf,
} from '../../model/tiles';
import { textAt } from '../../model/tree';
import { colorOf, iconChip } from '../../preview/tile-icon';
import { glyph, h } from '../../ui/dom';
import { dragToReorder } from '../../ui/drag';
import { button, iconButton, row } from '../../ui/parts';
import { duplicate, remove } from './tile-actions';

/** The tile whose actions show. It is held by identity, so they follow it as it moves. */
let unfolded: Json | undefined;

function summaryOf(tile: Json): string {
  if (!hasButtons(tile)) {
    return choiceLabel(
      undefined,
      textAt(tile, ['widget', 'kind']) || textAt(tile, ['panel', 'dialect']),
    );
  }
  const shown = LAYERS.flat().filter((name) => isShown(tile, name));
  return shown.map((name) => labelOf(tile, name)).join(' · ') || 'No buttons yet';
}

function move(app: App, from: number, to: number): void {
  if (to !== from) app.edit((tree) => moveTile(tree, from, to));
  app.redraw();
}

function actionsFor(app: App, index: number): HTMLElement {
  const step = (label: string, icon: string, to: number): HTMLElement => {
    const stepper = button(
      label,
      () => {
        move(app, index, to);
        document.querySelector<HTMLElement>(`[data-step="${label}"]`)?.focus();
      },
      'plain',
      icon,
    );
    stepper.dataset.step = label;
    stepper.disabled = to < 0 || to === tilesOf(app.draft.tree).length;
    return stepper;
  };
  return h(
    'div',
    { class: 'tools' },
    step('Move up', mdiArrowUp, index - 1),
    step('Move down', mdiArrowDown, index + 1),
    button('Duplicate', () => duplicate(app, index), 'plain', mdiContentCopy),
    button('Delete', () => remove(app, index), 'plain', mdiTrashCanOutline),
  );
}

export function tileRow(app: App, tile: Json, index: number): HTMLElement {
  const isUnfolded = unfolded === tile;
  const chip = iconChip(app.draft.tree, iconOf(tile), colorOf(tile, 'color'));
  const opener = row(chip, titleOf(tile), summaryOf(tile), () =>
    app.open({ screen: 'tile', tile: index }),
  );
  const more = iconButton(`Actions for ${titleOf(tile)}`, mdiDotsVertical, () => {
    unfolded = isUnfolded ? undefined : tile;
    app.redraw();
  });
  more.setAttribute('aria-expanded', String(isUnfolded));
  const handle = h('span', { class: 'icon-button handle' }, glyph(mdiDragHorizontalVariant));
  const item = h(
    'div',
    { class: 'tile', role: 'listitem' },
    h('div', {}, opener, handle, more),
    isUnfolded && actionsFor(app, index),
  );
  dragToReorder(handle, item, (to) => move(app, index, to));
  return anchor(item, () => [['tiles', index]]);
}
