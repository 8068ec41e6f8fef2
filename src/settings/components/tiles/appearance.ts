// The fields for what the watch shows of a tile or a button.
import type { ButtonName } from '../../../pkjs/document/model';
import { compiledIcon } from '../../../pkjs/icons/keys';
import { colorToHex } from '../../../pkjs/scene/color';
import type { App } from '../../app/app';
import { bindingAt } from '../../form/binding';
import { anchor } from '../../form/problems';
import {
  iconOf,
  iconPath,
  labelOf,
  labelPath,
  tileAt,
  tilePath,
  type TileRef,
} from '../../model/tiles';
import { colorOf, iconFor, paint } from '../../preview/tile-icon';
import type { Child } from '../../ui/dom';
import { labelled, textInput } from '../../ui/inputs';
import { badge, inWords, pressable } from '../../ui/parts';

export const COLOR_TITLES = { color: 'Colour', highlight: 'Highlight' };

function chooser(label: string, value: string, sample: Child, onclick: () => void): HTMLElement {
  return pressable(
    onclick,
    { class: 'chooser', 'aria-label': `${label}: ${value}` },
    sample,
    label,
  );
}

export function labelField(app: App, at: TileRef, button?: ButtonName): HTMLElement {
  const tile = tileAt(app.draft.tree, at);
  const binding = bindingAt(app, ...tilePath(at), ...labelPath(tile, button));
  const label = button ? 'Label' : 'Title';
  const input = textInput({
    label,
    value: labelOf(tile, button),
    mode: 'prose',
    oninput: (text) => binding.type(text),
  });
  return anchor(labelled(label, input), () => [
    binding.path,
    [...tilePath(at), ...iconPath(tile, button)],
  ]);
}

export function iconChooser(app: App, at: TileRef, button?: ButtonName): HTMLElement {
  const { tree } = app.draft;
  const key = iconOf(tileAt(tree, at), button);
  const sample = badge(iconFor(tree, key));
  const name = inWords(key ? (compiledIcon(key) ?? 'custom') : 'default');
  return chooser('Icon', name, sample, () => app.open({ screen: 'icon', tile: at, button }));
}

export function colorChooser(app: App, at: TileRef, key: 'color' | 'highlight'): HTMLElement {
  const color = colorOf(tileAt(app.draft.tree, at), key);
  const sample = badge(undefined, paint(color));
  return chooser(COLOR_TITLES[key], colorToHex(color), sample, () =>
    app.open({ screen: 'color', tile: at, key }),
  );
}
