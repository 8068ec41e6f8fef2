import { compiledIcon } from '../../../pkjs/icons/keys';
import { ICON_NAMES, ICONS } from '../../../pkjs/icons/table';
import { bindingAt } from '../../form/binding';
import { iconPath, tileAt, tilePath } from '../../model/tiles';
import { treeAt } from '../../model/tree';
import { preview } from '../../preview/preview';
import { iconFor } from '../../preview/tile-icon';
import { h } from '../../ui/dom';
import { searchBox } from '../../ui/inputs';
import { button, hint, inWords } from '../../ui/parts';
import { screen } from '../shell/screen';
import { customIconForm } from './custom-icon';

export const iconPicker = screen('icon', (app, { tile, button: name }) => {
  const { tree } = app.draft;
  const binding = bindingAt(app, ...tilePath(tile), ...iconPath(tileAt(tree, tile), name));
  const chosen = compiledIcon(String(binding.value || 'default')) ?? binding.value;
  const icons = [
    ...Object.keys(treeAt(tree, ['icons'])).map((key) => ({
      key,
      label: key,
      words: `custom ${key}`,
    })),
    // An icon's name in its source often holds the word that people try: "lightbulb", "television".
    ...ICON_NAMES.map((key) => ({
      key,
      label: inWords(key),
      words: `${inWords(key)} ${ICONS[key].slice(3)}`,
    })),
  ];
  const options = icons.map(({ key, label }) =>
    h(
      'label',
      {},
      h('input', {
        type: 'radio',
        name: 'icon',
        checked: key === chosen,
        onchange: () => binding.type(key),
      }),
      h('span', {}, iconFor(tree, key), label),
    ),
  );
  const none = hint('No icon by that name. Any PNG can be your own icon.');
  none.hidden = true;
  const search = searchBox('Search icons', (query) => {
    icons.forEach(
      ({ words }, at) =>
        (options[at].hidden = !words.toLowerCase().includes(query.trim().toLowerCase())),
    );
    none.hidden = options.some((option) => !option.hidden);
  });
  const done = (): unknown => (app.unsaved?.isPending() ? app.unsaved.apply() : app.back());
  const bar = h('div', { class: 'search' }, search, button('Done', done, 'tonal'));
  return {
    title: 'Icon',
    content: [
      h('div', { class: 'pinned' }, preview(app, tile, name), bar),
      customIconForm(binding),
      none,
      h('div', { class: 'icons', role: 'radiogroup', 'aria-label': 'Icons' }, options),
    ],
  };
});
