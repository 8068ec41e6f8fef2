import { mdiPlus } from '@mdi/js';
import type { ButtonName } from '../../../pkjs/document/model';
import type { App } from '../../app/app';
import { anchor } from '../../form/problems';
import {
  BUTTON_TITLES,
  iconOf,
  iconPath,
  isShown,
  labelOf,
  labelPath,
  LAYERS,
  tileAt,
  tilePath,
  type TileRef,
} from '../../model/tiles';
import { colorOf, iconChip } from '../../preview/tile-icon';
import { type Child, glyph, h } from '../../ui/dom';
import { card, hint, row, section } from '../../ui/parts';

function buttonRow(app: App, at: TileRef, button: ButtonName): HTMLElement {
  const { tree } = app.draft;
  const tile = tileAt(tree, at);
  const open = (): void => app.open({ screen: 'button', tile: at, button });
  const chip = iconChip(
    tree,
    iconOf(tile, button),
    colorOf(tile, LAYERS[0].includes(button) ? 'highlight' : 'color'),
  );
  const opener = isShown(tile, button)
    ? row(chip, labelOf(tile, button), BUTTON_TITLES[button], open)
    : row(
        h('span', { class: 'badge vacant' }, glyph(mdiPlus)),
        BUTTON_TITLES[button],
        'Not used',
        open,
      );
  const paths = [['buttons', button], labelPath(tile, button), iconPath(tile, button)];
  return anchor(h('div', {}, opener), () => paths.map((path) => [...tilePath(at), ...path]));
}

export function buttonRows(app: App, at: TileRef): Child {
  const [first, second] = LAYERS.map((names) =>
    card(names.map((name) => buttonRow(app, at, name))),
  );
  return [
    section('Buttons', first),
    section('Second layer', second, hint('Hold Select on the watch to swap layers.')),
  ];
}
