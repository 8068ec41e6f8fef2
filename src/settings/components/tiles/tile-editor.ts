import { mdiContentCopy, mdiPlus, mdiStar, mdiTrashCanOutline } from '@mdi/js';
import { TILE } from '../../../pkjs/document/keys';
import type { App } from '../../app/app';
import { type Binding, bindingAt } from '../../form/binding';
import { keysInUse } from '../../form/blank';
import { documentField, drawEntry, fieldsOf, shapeUnder } from '../../form/form';
import { entryFor, unknownFields } from '../../form/object';
import { anchor } from '../../form/problems';
import { hasButtons, isFolder, tilePath, type TileRef } from '../../model/tiles';
import { treeAt } from '../../model/tree';
import { preview } from '../../preview/preview';
import { type Child, h } from '../../ui/dom';
import { actions, button, card, fold, inWords, lines, section } from '../../ui/parts';
import { entityListerOf } from '../add/hub-access';
import { screen } from '../shell/screen';
import { colorChooser, iconChooser, labelField } from './appearance';
import { buttonRows } from './button-rows';
import { deviceFields } from './device-fields';
import { duplicate, remove } from './tile-actions';
import { tileRows } from './tile-row';

const BESPOKE_PAYLOAD = ['color', 'highlight', 'texts', 'icon_keys', 'title', 'icon'];

function connectionFields(tile: Binding): Child {
  const fields = Object.entries(TILE.keys).map(([key, field]) =>
    drawEntry(entryFor(tile, key, field)),
  );
  return card(
    fold('connection', lines('Connection', 'Base URL, headers, sign-in, MQTT'), false, fields),
  );
}

function folderTiles(app: App, folder: TileRef): Child {
  const rows = tileRows(app, folder, 'Tiles in this folder');
  return section(
    'Tiles',
    rows && [h('p', { class: 'exit takes-drops' }, 'Drag a tile here to take it out'), rows],
    actions(button('Add a tile', () => app.open({ screen: 'add' }), 'tonal', mdiPlus)),
  );
}

export const tileEditor = screen('tile', (app, { tile: at }) => {
  const binding = bindingAt(app, ...tilePath(at));
  const tile = treeAt(binding.value, []);
  const keys = keysInUse(TILE, tile);
  const part = ['widget', 'panel', 'hub'].find((key) => key in keys) ?? 'buttons';
  const choosers = [
    iconChooser(app, at),
    colorChooser(app, at, 'color'),
    colorChooser(app, at, 'highlight'),
  ];
  const others = [
    ...fieldsOf(binding.at('payload'), shapeUnder(keys, 'payload'), BESPOKE_PAYLOAD),
    ...unknownFields(binding, TILE, drawEntry),
    ...(hasButtons(tile) ? unknownFields(binding.at(part), shapeUnder(keys, part), drawEntry) : []),
  ];
  return {
    title: isFolder(tile) ? 'Edit folder' : 'Edit tile',
    content: [
      preview(app, at),
      anchor(card(labelField(app, at), h('div', { class: 'choosers' }, choosers)), () => [
        binding.path,
      ]),
      entityListerOf(app, at) &&
        button(
          'Pick favourites',
          () => app.open({ screen: 'favourites', tile: at }),
          'tonal',
          mdiStar,
        ),
      deviceFields(app, at),
      hasButtons(tile)
        ? buttonRows(app, at)
        : isFolder(tile)
          ? folderTiles(app, at)
          : section(
              inWords(part),
              anchor(card(fieldsOf(binding.at(part), shapeUnder(keys, part))), () => [
                binding.at(part).path,
              ]),
            ),
      // A panel's files are the document's, but are edited where they are used, too.
      part === 'panel' && card(documentField(app, 'files')),
      connectionFields(binding),
      others.length > 0 && section('Other keys', card(others)),
      actions(
        button('Duplicate', () => duplicate(app, at), 'tonal', mdiContentCopy),
        button('Delete', () => remove(app, at), 'danger', mdiTrashCanOutline),
      ),
    ],
  };
});
