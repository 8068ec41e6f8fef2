import type { Field } from '../../../pkjs/document/keys/field';
import { without } from '../../../pkjs/text/json';
import type { App } from '../../app/app';
import { bindingAt } from '../../form/binding';
import { drawEntry } from '../../form/form';
import { isFolder, tileAt, tilesWithin, type TileRef } from '../../model/tiles';
import { originOf, variablesIn } from '../../sources/device-variables';
import { PRESETS } from '../../sources/presets';
import type { Child } from '../../ui/dom';
import { card, counted, inWords, section } from '../../ui/parts';

/** The variables that a tile uses, such as its device's address and token. */
export function deviceFields(app: App, at: TileRef): Child {
  const { tree } = app.draft;
  const own = tileAt(tree, at);
  const names = variablesIn(tree, without(own, ['tiles']));
  if (names.length === 0) return undefined;
  const others = tilesWithin(tree)
    .filter((tile) => tile !== own && !isFolder(tile))
    .map((tile) => JSON.stringify(tile));
  const fields = names.map((name) => {
    const binding = bindingAt(app, 'variables', name);
    const field: Field = {
      type: typeof binding.value === 'string' ? 'text' : 'json',
      required: true,
      keepsBlank: true,
    };
    const sharers = others.filter((tile) => tile.includes(`<<${name}>>`)).length;
    const help = sharers ? `Shared with ${counted(sharers, 'other tile')}.` : undefined;
    return drawEntry({
      binding,
      field,
      label: inWords(originOf(name, PRESETS)?.name ?? name),
      help,
    });
  });
  return section('Device', card(fields));
}
