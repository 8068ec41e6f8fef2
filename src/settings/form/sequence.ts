// A command's `then`: numbered steps, each after its wait.
import { mdiArrowUp, mdiClose, mdiPlus } from '@mdi/js';
import type { ListField, ObjectField } from '../../pkjs/document/keys/field';
import { listAt } from '../model/tree';
import { glyph, h } from '../ui/dom';
import { iconButton, lines, pressable } from '../ui/parts';
import type { Draw, Entry } from './binding';
import { blankOf, keysInUse } from './blank';
import { entryFor, shapeFields } from './object';

export function sequenceField({ binding, field, label, help }: Entry, draw: Draw): HTMLElement {
  const kind = (field as ListField).of as ObjectField;
  const { delay } = keysInUse(kind.shape, {});
  const steps = listAt(binding.value, []);
  function take(index: number, newPlace?: number): void {
    const rest = steps.filter((_, place) => place !== index);
    if (newPlace !== undefined) rest.splice(newPlace, 0, steps[index]);
    binding.set(rest.length ? rest : undefined);
  }
  const groups = steps.map((_, index) => {
    // The command itself is the first.
    const name = `Step ${index + 2}`;
    const step = binding.at(index);
    return h(
      'div',
      { role: 'group', 'aria-label': name },
      h(
        'div',
        { class: 'group-head' },
        lines(name),
        index > 0 && iconButton(`Move ${name} up`, mdiArrowUp, () => take(index, index - 1)),
        iconButton(`Remove ${name}`, mdiClose, () => take(index)),
      ),
      h(
        'div',
        { class: 'group' },
        draw(entryFor(step, 'delay', delay)),
        shapeFields(step, kind.shape, draw, ['delay']),
      ),
    );
  });
  const adder = pressable(
    () => binding.set([...steps, blankOf(kind)]),
    { class: 'group-head', 'aria-label': 'Add a step' },
    lines(label, help),
    glyph(mdiPlus),
  );
  return h('div', { class: 'object' }, groups, adder);
}
