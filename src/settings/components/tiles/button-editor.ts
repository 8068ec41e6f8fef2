import { mdiConsoleLine } from '@mdi/js';
import { BUTTONS } from '../../../pkjs/document/keys/buttons';
import type { App } from '../../app/app';
import type { ButtonRef } from '../../app/route';
import { type Binding, bindingAt } from '../../form/binding';
import { fieldsOf, shapeUnder } from '../../form/form';
import { anchor } from '../../form/problems';
import { BUTTON_TITLES, labelOf, tileAt, tilePath } from '../../model/tiles';
import { treeAt } from '../../model/tree';
import { preview } from '../../preview/preview';
import { fill, h } from '../../ui/dom';
import { actions, button, card, notice, section } from '../../ui/parts';
import { screen } from '../shell/screen';
import { iconChooser, labelField } from './appearance';

function shortcuts(app: App, target: ButtonRef): HTMLElement {
  return actions(
    button('From cURL', () => app.open({ screen: 'curl', target }), 'tonal', mdiConsoleLine),
  );
}

function isUnused(binding: Binding): boolean {
  return binding.at('type').value === 3;
}

export const buttonEditor = screen('button', (app, { tile, button: name }) => {
  const binding = bindingAt(app, ...tilePath(tile), 'buttons', name);
  const shape = shapeUnder(BUTTONS.keys, name);
  const label = (): string => labelOf(tileAt(app.draft.tree, tile), name);
  const fields = anchor(card(fieldsOf(binding, shape)), () => [binding.path]);

  // Naming a free button puts it to use. Only its fields are redrawn, so the keyboard stays up.
  const labelBox = labelField(app, tile, name);
  let isFree = isUnused(binding) && !label();
  labelBox.addEventListener('input', () => {
    if (!isFree) return;
    isFree = false;
    binding.type({ url: '', ...treeAt(binding.value, []), type: 0 });
    fill(fields, fieldsOf(binding, shape));
  });
  const hidden = notice('info', 'The watch hides a button that has no label.');
  app.whileShown(() => (hidden.hidden = isUnused(binding) || label() !== ''));

  return {
    title: `${BUTTON_TITLES[name]} button`,
    content: [
      preview(app, tile, name),
      card(h('div', { class: 'naming' }, labelBox, iconChooser(app, tile, name))),
      hidden,
      shortcuts(app, { tile, button: name }),
      section('When pressed', fields),
    ],
  };
});
