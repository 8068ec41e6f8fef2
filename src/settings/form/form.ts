// The form is drawn from the document's key table, so a new key needs no change here.
import { DOCUMENT } from '../../pkjs/document/keys';
import type { Field, Shape } from '../../pkjs/document/keys/field';
import { own } from '../../pkjs/text/json';
import type { App } from '../app/app';
import { bindingAt, type Binding, type Draw, type Entry } from './binding';
import { eitherField, listField, mapField } from './collections';
import { entryFor, objectField, shapeFields } from './object';
import { anchor } from './problems';
import { choiceField, flagField, jsonField, numberField, textField } from './scalar';
import { variableField } from './reading';
import { sequenceField } from './sequence';
import { namedButtonField, namedTileField } from './shortcut';

type Control = (entry: Entry, draw: Draw) => HTMLElement;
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

/** Keys that have a plainer form than their type's, by their entry in the words. */
const BY_WORDS: Record<string, Control> = {
  variable: variableField,
  then: sequenceField,
  named_tile: namedTileField,
  named_button: namedButtonField,
};

export function drawEntry(entry: Entry): HTMLElement {
  const { field, binding } = entry;
  // The key of an item, or of an unknown field, is the user's own.
  const key = entry.isItem || field.type === 'json' ? '' : binding.path[binding.path.length - 1];
  const control = own(BY_WORDS, field.words ?? `${key}`) ?? (CONTROLS[field.type] as Control);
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
