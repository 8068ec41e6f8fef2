import { mdiClose, mdiPlus } from '@mdi/js';
import type { EitherField, ListField, MapField } from '../../pkjs/document/keys/field';
import { own, type Json } from '../../pkjs/text/json';
import { listAt, treeAt } from '../model/tree';
import { h, reveal, type Child } from '../ui/dom';
import { textControl } from '../ui/inputs';
import { button, errorLine, iconButton } from '../ui/parts';
import { Binding, type Draw, type Entry } from './binding';
import { blankOf } from './blank';
import { framed } from './scalar';

function removable(name: string, remove: () => void, ...content: Child[]): HTMLElement {
  return h('div', { class: 'pair' }, content, iconButton(`Remove ${name}`, mdiClose, remove));
}

function collection(entry: Entry, items: Child, add: () => void): HTMLElement {
  const adder = button('Add', add, 'plain', mdiPlus);
  adder.setAttribute('aria-label', `Add to ${entry.label}`);
  const element = framed(entry, []);
  element.append(
    h('div', { class: 'pairs', role: 'group', 'aria-label': entry.label }, items),
    adder,
  );
  return element;
}

export function listField(entry: Entry<ListField>, draw: Draw): HTMLElement {
  const { binding, field, label } = entry;
  const now = (): Json[] => listAt(binding.value, []);
  const items = now().map((_item, index) => {
    const name = `${label} ${index + 1}`;
    const remove = (): void => binding.set(now().filter((_each, place) => place !== index));
    return removable(
      name,
      remove,
      draw({ binding: binding.at(index), field: field.of, label: name, isItem: true }),
    );
  });
  return collection(entry, items, () => binding.set([...now(), blankOf(field.of)]));
}

function mapEntry(
  { binding, field, label }: Entry<MapField>,
  firstName: string,
  index: number,
  draw: Draw,
): HTMLElement {
  let name = firstName;
  const entries = (): [string, Json][] => Object.entries(treeAt(binding.value, []));
  const clash = errorLine('Another entry has this name.');
  const nameBox = textControl({
    label: `${label} ${index + 1} name`,
    placeholder: 'Name',
    value: name,
    oninput(typed) {
      clash.hidden = typed === name || own(treeAt(binding.value, []), typed) === undefined;
      if (!clash.hidden) {
        // The draft still has the name as it was one key ago.
        binding.app.unsaved = { isPending: () => !clash.hidden, apply: () => reveal(nameBox) };
        return;
      }
      const renamed = entries().map(([key, value]) => [key === name ? typed : key, value]);
      name = typed;
      binding.type(Object.fromEntries(renamed), nameBox);
    },
  });
  nameBox.className = 'name';
  // Once it has its name, the value may turn out to be a secret.
  const valueBinding = new Binding(binding.app, () => [...binding.path, name]);
  const drawValue = (): HTMLElement =>
    draw({
      binding: valueBinding,
      field: field.of,
      label: `${label} ${index + 1} value`,
      isItem: true,
    });
  let value = drawValue();
  nameBox.addEventListener('input', () => value.replaceWith((value = drawValue())));
  return removable(
    name || `${label} ${index + 1}`,
    () => valueBinding.set(undefined),
    nameBox,
    clash,
    value,
  );
}

export function mapField(entry: Entry<MapField>, draw: Draw): HTMLElement {
  const { binding, field } = entry;
  const items = Object.keys(treeAt(binding.value, [])).map((name, index) =>
    mapEntry(entry, name, index, draw),
  );
  return collection(entry, items, () =>
    binding.at('').set(binding.at('').value ?? blankOf(field.of)),
  );
}

/** The plain or the nested form, whichever the value has, and a way to the other. */
export function eitherField(entry: Entry<EitherField>, draw: Draw): HTMLElement {
  const { binding, field } = entry;
  const isNested = typeof binding.value === 'object' && binding.value !== null;
  const isList = field.nested.type === 'list';
  const { required, keepsBlank } = field;
  const element = draw({
    ...entry,
    field: { required, keepsBlank, ...(isNested ? field.nested : field.plain) },
  });
  const toPlain = (): void => binding.set(listAt(binding.value, [])[0] ?? '');
  const toNested = (): void =>
    binding.set(isList ? [binding.value ?? '', ''] : blankOf(field.nested));
  const [plainName, nestedName] = isList
    ? ['Use just one', 'Make it a list']
    : ['Type it here', 'Load it from a URL'];
  element.append(
    isNested ? button(plainName, toPlain, 'minor') : button(nestedName, toNested, 'minor'),
  );
  return element;
}
