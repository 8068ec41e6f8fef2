import { DOCUMENT } from '../../../pkjs/document/keys';
import type { App } from '../../app/app';
import { bindingAt } from '../../form/binding';
import { documentField, fieldsOf } from '../../form/form';
import { entryFor } from '../../form/object';
import { anchor } from '../../form/problems';
import { tilesOf, titleOf } from '../../model/tiles';
import { labelled, selectInput } from '../../ui/inputs';
import { card, section } from '../../ui/parts';
import { screen } from '../shell/screen';

const { keys } = DOCUMENT.shape;
const CONNECTION = ['base_url', 'headers', 'auth', 'mqtt'];
const AT_LAUNCH = ['open_default', 'quick_launch', 'glance'];
const SHOWN_APART = ['default_idx', ...AT_LAUNCH, ...CONNECTION, 'variables', 'tiles'];

function firstTileField(app: App): HTMLElement {
  const { binding, label } = entryFor(bindingAt(app), 'default_idx', keys.default_idx);
  const titles = tilesOf(app.draft.tree).map(titleOf);
  const select = selectInput(
    label,
    titles.length ? titles : ['No tiles yet'],
    Number(binding.value),
    (index) => binding.set(index),
  );
  return anchor(labelled(label, select), () => [binding.path]);
}

export const options = screen('options', (app) => {
  const field = (key: string): HTMLElement => documentField(app, key);
  const others = fieldsOf(bindingAt(app), DOCUMENT.shape, SHOWN_APART);
  return {
    title: 'Options',
    content: [
      section('At launch', card(firstTileField(app), AT_LAUNCH.map(field))),
      section('For all tiles', card(CONNECTION.map(field))),
      card(field('variables')),
      card(others),
    ],
  };
});
