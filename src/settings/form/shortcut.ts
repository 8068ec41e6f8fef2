// The tile and button of a Quick Launch or the glance, chosen by what the watch calls them.
import { tileNamed, nameOf, titlesTo } from '../model/shortcuts';
import {
  BUTTON_TITLES,
  hasButtons,
  isFolder,
  isShown,
  labelOf,
  LAYERS,
  refsWithin,
  tileAt,
} from '../model/tiles';
import { setAt, valueAt } from '../model/tree';
import { labelled, selectInput } from '../ui/inputs';
import type { Entry } from './binding';

export function namedTileField({ binding, label }: Entry): HTMLElement {
  const { app, path } = binding;
  const { tree } = app.draft;
  const refs = refsWithin(tree);
  const chosen = String(tileNamed(tree, binding.value));
  const names = refs.map((ref) => titlesTo(tree, ref).join(' › ') || 'Untitled');
  function choose(index: number): void {
    app.edit(() => {
      setAt(tree, path, index ? nameOf(tree, refs[index - 1]) : undefined);
      setAt(tree, [...path.slice(0, -1), 'button'], undefined);
    });
    app.redraw();
  }
  const place = refs.map(String).indexOf(chosen);
  return labelled(label, selectInput(label, ['Choose a tile', ...names], place + 1, choose));
}

export function namedButtonField({ binding, label }: Entry): HTMLElement {
  const { path } = binding;
  const { tree } = binding.app.draft;
  const ref = tileNamed(tree, valueAt(tree, [...path.slice(0, -1), 'tile']));
  const tile = ref && tileAt(tree, ref);
  const isOffered = !!tile && !isFolder(tile);
  const buttons = LAYERS.flat().filter(
    (name) =>
      name === binding.value ||
      (isOffered && (hasButtons(tile) ? isShown(tile, name) : LAYERS[0].includes(name))),
  );
  const names = buttons.map((name) =>
    tile && hasButtons(tile)
      ? `${labelOf(tile, name)} (${BUTTON_TITLES[name]})`
      : BUTTON_TITLES[name],
  );
  const none = path[0] === 'glance' ? 'Any' : 'None: only open the tile';
  const place = buttons.findIndex((name) => name === binding.value);
  return labelled(
    label,
    selectInput(label, [none, ...names], place + 1, (index) => binding.set(buttons[index - 1])),
  );
}
