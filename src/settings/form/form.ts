// The form is drawn from the document's key table, so a new key needs no change here.
import { DOCUMENT } from '../../pkjs/document/keys';
import type { Field, Shape } from '../../pkjs/document/keys/field';
import type { App } from '../app/app';
import { bindingAt, type Binding, type Draw, type Entry } from './binding';
import { eitherField, listField, mapField } from './collections';
import { entryFor, objectField, shapeFields } from './object';
import { anchor } from './problems';
import { choiceField, flagField, jsonField, numberField, textField } from './scalar';

type Controls = {
  [Type in Field['type']]: (entry: Entry<Field & { type: Type }>, draw: Draw) => HTMLElement;
};

const CONTROLS: Controls = {
  text: textField,
  number: numberField,
  flag: flagField,
  choice: (entry) => choiceField(entry),
  json: jsonField,
  list: listField,
  map: mapField,
  either: eitherField,
  object: objectField,
};

export function drawEntry(entry: Entry): HTMLElement {
  const control = CONTROLS[entry.field.type] as (entry: Entry, draw: Draw) => HTMLElement;
  return anchor(control(entry, drawEntry), () => [entry.binding.path]);
}

export function fieldsOf(binding: Binding, shape: Shape, except?: string[]): HTMLElement[] {
  return shapeFields(binding, shape, drawEntry, except);
}

/** The shape of the object that `shape` has under `key`. */
export function shapeUnder(keys: Shape['keys'], key: string): Shape {
  const field = keys[key];
  return field.type === 'object' ? field.shape : { keys: {} };
}

/** The field for one of the document's own keys. */
export function documentField(app: App, key: string): HTMLElement {
  return drawEntry(entryFor(bindingAt(app), key, DOCUMENT.shape.keys[key]));
}
