import { mdiContentCopy, mdiTrashCanOutline } from '@mdi/js';
import { TILE } from '../../../pkjs/document/keys';
import { type Binding, bindingAt } from '../../form/binding';
import { keysInUse } from '../../form/blank';
import { documentField, drawEntry, fieldsOf, shapeUnder } from '../../form/form';
import { entryFor, unknownFields } from '../../form/object';
import { anchor } from '../../form/problems';
import { hasButtons } from '../../model/tiles';
import { treeAt } from '../../model/tree';
import { preview } from '../../preview/preview';
import { type Child, h } from '../../ui/dom';
import { actions, button, card, fold, inWords, lines, section } from '../../ui/parts';
import { screen } from '../shell/screen';
import { colorChooser, iconChooser, labelField } from './appearance';
import { buttonRows } from './button-rows';
import { deviceFields } from './device-fields';
import { duplicate, remove } from './tile-actions';

const BESPOKE_PAYLOAD = ['color', 'highlight', 'texts', 'icon_keys', 'title', 'icon'];

function connectionFields(tile: Binding): Child {
  const fields = Object.entries(TILE.keys).map(([key, field]) =>
    drawEntry(entryFor(tile, key, field)),
  );
  return card(
    fold('connection', lines('Connection', 'Base URL, headers, sign-in, MQTT'), false, fields),
  );
}

export const tileEditor = screen('tile', (app, { tile: index }) => {
  const binding = bindingAt(app, 'tiles', index);
  const tile = treeAt(binding.value, []);
  const keys = keysInUse(TILE, tile);
  const part = ['widget', 'panel'].find((key) => key in keys) ?? 'buttons';
  const shape = shapeUnder(keys, part);
  const choosers = [
    iconChooser(app, index),
    colorChooser(app, index, 'color'),
    colorChooser(app, index, 'highlight'),
  ];
  const others = [
    ...fieldsOf(binding.at('payload'), shapeUnder(keys, 'payload'), BESPOKE_PAYLOAD),
    ...unknownFields(binding, TILE, drawEntry),
    ...(hasButtons(tile) ? unknownFields(binding.at(part), shape, drawEntry) : []),
  ];
  return {
    title: 'Edit tile',
    content: [
      preview(app, index),
      anchor(card(labelField(app, index), h('div', { class: 'choosers' }, choosers)), () => [
        binding.path,
      ]),
      deviceFields(app, index),
      hasButtons(tile)
        ? buttonRows(app, index)
        : section(
            inWords(part),
            anchor(card(fieldsOf(binding.at(part), shape)), () => [binding.at(part).path]),
          ),
      // A panel's files are the document's, but are edited where they are used, too.
      part === 'panel' && card(documentField(app, 'files')),
      connectionFields(binding),
      others.length > 0 && section('Other keys', card(others)),
      actions(
        button('Duplicate', () => duplicate(app, index), 'tonal', mdiContentCopy),
        button('Delete', () => remove(app, index), 'danger', mdiTrashCanOutline),
      ),
    ],
  };
});
