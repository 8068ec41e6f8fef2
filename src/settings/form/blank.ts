import {
  optionOf,
  shapesOf,
  type Field,
  type Keys,
  type Shape,
} from '../../pkjs/document/keys/field';
import { own, type Json } from '../../pkjs/text/json';
import { copyOf, type Tree } from '../model/tree';

/** The keys that apply to `value` as it is now. */
export function keysInUse(shape: Shape, value: Tree): Keys {
  return Object.assign({}, ...shapesOf(shape, value).map(({ keys }) => keys));
}

/** What a field starts as when the user adds it. */
export function blankOf(field: Field): Json {
  if (field.type === 'object') return completed(field.shape, {});
  if (field.default !== undefined) return copyOf(field.default);
  if (field.type === 'choice') return field.choices[0];
  if (field.type === 'list') return [blankOf(field.of)];
  return field.type === 'map' ? {} : '';
}

/** Adds the required keys that `value` lacks, so that the form has them to show. */
export function completed(shape: Shape, value: Tree): Tree {
  for (const [key, field] of Object.entries(shape.keys)) {
    if (field.required && own(value, key) === undefined) value[key] = blankOf(field);
  }
  const option = shape.fork && own(shape.fork.options, optionOf(shape.fork, value));
  return option ? completed(option, value) : value;
}

/** `value` at another option of the fork in `forked`, without the keys that only the old one used. */
export function switched(shape: Shape, forked: Shape, value: Tree, option: Json): Tree {
  const { by, strict, options } = forked.fork ?? { options: {} };
  const next = { ...value };
  if (by) next[by] = option;
  else {
    for (const name of Object.keys(options)) Reflect.deleteProperty(next, name);
    next[String(option)] = '';
  }
  // A button keeps what it had, for when it is switched back.
  if (strict || !by) {
    const used = keysInUse(shape, next);
    for (const key of Object.keys(keysInUse(shape, value))) {
      if (!own(used, key)) Reflect.deleteProperty(next, key);
    }
  }
  return completed(shape, next);
}
