import { mdiClose, mdiPlus } from '@mdi/js';
import {
  everyKey,
  optionOf,
  shapesOf,
  type Field,
  type ObjectField,
  type Shape,
} from '../../pkjs/document/keys/field';
import { wordsFor } from '../../pkjs/document/keys/words';
import { isBlank, isObject, own, type Json } from '../../pkjs/text/json';
import { treeAt } from '../model/tree';
import { glyph, h } from '../ui/dom';
import { labelled, selectInput } from '../ui/inputs';
import { fold, iconButton, lines, pressable } from '../ui/parts';
import type { Binding, Draw, Entry } from './binding';
import { blankOf, switched } from './blank';
import { choiceLabel } from './choices';
import { anchor } from './problems';
import { choiceField } from './scalar';

const UNKNOWN: Field = { type: 'json' };

export function entryFor(holder: Binding, key: string, field: Field): Entry {
  return { binding: holder.at(key), field, ...wordsFor(key, field) };
}

/** The choice between options that no key names: `url` or `topic`. */
function transportField(
  binding: Binding,
  { fork }: Shape,
  choose: (option: Json) => void,
): HTMLElement[] {
  if (!fork || fork.by) return [];
  const names = Object.keys(fork.options);
  const chosen = names.indexOf(optionOf(fork, treeAt(binding.value, [])));
  const labels = names.map((name) => choiceLabel(undefined, name));
  return [
    labelled(
      'Protocol',
      selectInput('Protocol', labels, chosen, (index) => choose(names[index])),
    ),
  ];
}

/** An object that is always there, such as a thermostat's parameters. */
function foldsItself(field: Field): boolean {
  return field.type === 'object' && !!field.default;
}

function isSet(value: Json | undefined, field: Field): boolean {
  return !isBlank(value) && value !== false && value !== field.default;
}

/** Keys that the table does not know. Emptying one removes it. */
export function unknownFields(binding: Binding, shape: Shape, draw: Draw): HTMLElement[] {
  const known = everyKey(shape);
  return Object.keys(treeAt(binding.value, []))
    .filter((key) => !own(known, key))
    .map((key) => draw({ binding: binding.at(key), field: UNKNOWN, label: key }));
}

/** A field for each key that applies now, but those in `except`. Rare ones are folded away. */
export function shapeFields(
  binding: Binding,
  shape: Shape,
  draw: Draw,
  except: string[] = [],
): HTMLElement[] {
  const usual: HTMLElement[] = [];
  const nested: HTMLElement[] = [];
  const rare: HTMLElement[] = [];
  const inUse: string[] = [];
  for (const part of shapesOf(shape, treeAt(binding.value, []))) {
    const choose = (option: Json): void =>
      binding.set(switched(shape, part, treeAt(binding.value, []), option));
    for (const [key, field] of Object.entries(part.keys)) {
      if (field.internal || except.includes(key)) continue;
      const entry = entryFor(binding, key, field);
      const element =
        key === part.fork?.by && field.type === 'choice'
          ? anchor(choiceField({ ...entry, field }, choose), () => [entry.binding.path])
          : draw(entry);
      const isLast = foldsItself(field) || key === 'then';
      const isRare = field.rare && !isLast;
      (isRare ? rare : isLast || field.type === 'object' ? nested : usual).push(element);
      if (isRare && isSet(entry.binding.value, field)) inUse.push(entry.label);
    }
    if (!except.some((key) => own(part.fork?.options ?? {}, key)))
      usual.push(...transportField(binding, part, choose));
  }
  const more = rare.length
    ? [fold(`more ${binding.path}`, lines('More', inUse.join(', ')), false, rare)]
    : [];
  return [...usual, ...unknownFields(binding, shape, draw), ...more, ...nested];
}

export function objectField(entry: Entry<ObjectField>, draw: Draw): HTMLElement {
  const { binding, field, label, help, isItem } = entry;
  const group = (): HTMLElement =>
    h('div', { class: 'group' }, shapeFields(binding, field.shape, draw));
  if (isItem) return h('div', { class: 'field item', role: 'group', 'aria-label': label }, group());
  if (foldsItself(field)) return fold(`${binding.path}`, lines(label, help), false, group());

  const present = isObject(binding.value) || field.required;
  const add = (): void => binding.set(blankOf(field));
  const adding = { class: 'group-head', 'aria-label': `Add ${label}` };
  const remover =
    !field.required && iconButton(`Remove ${label}`, mdiClose, () => binding.set(undefined));
  const head = present
    ? h('div', { class: 'group-head' }, lines(label, help), remover)
    : pressable(add, adding, lines(label, help), glyph(mdiPlus));
  return h(
    'div',
    { class: 'object', role: 'group', 'aria-label': label },
    head,
    present && group(),
  );
}
