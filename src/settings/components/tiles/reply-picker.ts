import { VARIABLE } from '../../../pkjs/document/keys/readings';
import type { App } from '../../app/app';
import { bindingAt, type Binding } from '../../form/binding';
import { drawEntry } from '../../form/form';
import { entryFor } from '../../form/object';
import { masked, replyKeyAt } from '../../form/reading';
import { replyParts, type Branch } from '../../model/reply-tree';
import { borrowed } from '../../preview/borrowed';
import { type Child, h } from '../../ui/dom';
import { labelled, textControl } from '../../ui/inputs';
import { button, card, fold, hint, notice, pressable, section } from '../../ui/parts';
import { screen } from '../shell/screen';

const MOST_PARTS = 200;
/** A branch with so few parts starts open. */
const FEW_PARTS = 12;

function branches(app: App, variable: Binding, parts: Branch[], depth = 0): Child {
  const chosen = String(variable.value ?? '');
  const rows = parts.slice(0, MOST_PARTS).map(({ name: ownName, path, text, parts: inside }) => {
    const name = masked(app, '', ownName);
    const inner = inside();
    const pick = (label: string, value: string): HTMLElement =>
      pressable(
        () => variable.set(path),
        { class: 'leaf', 'aria-pressed': path === chosen },
        h('b', {}, label),
        ' ',
        h('span', {}, value.slice(0, 80)),
      );
    const leaf = text !== undefined && pick(name, masked(app, path, text));
    if (!inner.length) return leaf;
    // A chart takes a whole list.
    const whole = leaf || (inner[0].path[path.length] === '[' && pick('All of it', ''));
    const isOpen =
      chosen.startsWith(path) || (depth < 2 && parts.length + inner.length <= FEW_PARTS);
    const element = fold(path, name, isOpen, whole);
    // Filled only when opened: a reply may have thousands of parts.
    const grow = (): void => {
      if (!element.querySelector('div'))
        element.append(h('div', {}, branches(app, variable, inner, depth + 1)));
    };
    if (isOpen) grow();
    element.addEventListener('toggle', grow);
    return element;
  });
  return [rows, parts.length > MOST_PARTS && hint(`And ${parts.length - MOST_PARTS} more.`)];
}

export const replyPicker = screen('reply', (app, { path }) => {
  const { replies } = app.data;
  const key = replyKeyAt(app, path);
  const variable = bindingAt(app, ...path);
  const parseJson = borrowed(app.data)?.parseReplyJson;
  const parts = replies[key] && parseJson && replyParts(replies[key], parseJson);
  const label = parts ? 'Or paste another reply' : 'Paste a reply';
  const pasted = textControl({
    label,
    placeholder: 'JSON or XML',
    rows: 3,
  });
  function show(): void {
    if (pasted.value.trim()) replies[key] = pasted.value;
    app.redraw();
  }
  const holder = bindingAt(app, ...path.slice(0, -1));
  return {
    title: 'Pick a value',
    content: [
      h(
        'div',
        { class: 'pinned' },
        card(drawEntry({ ...entryFor(holder, 'variable', VARIABLE), help: undefined })),
      ),
      parts
        ? section('The reply', h('div', { class: 'card tree' }, branches(app, variable, parts)))
        : notice(
            'info',
            'The phone has seen no reply yet. Save, and use the tile once on the watch.',
          ),
      card(labelled(label, [pasted, button('Show its parts', show)])),
      button('Done', () => app.back(), 'primary'),
    ],
  };
});
