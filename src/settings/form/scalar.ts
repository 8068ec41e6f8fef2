import { DECIMAL } from '../../pkjs/document/check/scalars';
import type {
  ChoiceField,
  FlagField,
  JsonField,
  NumberField,
  TextField,
} from '../../pkjs/document/keys/field';
import type { Json } from '../../pkjs/document/model';
import { clamp } from '../../pkjs/scene/clamp';
import { holdsSecret } from '../model/secrets';
import { h, type Child } from '../ui/dom';
import { labelled, selectInput, switchField, textInput, type InputOptions } from '../ui/inputs';
import type { Entry } from './binding';
import { choiceLabel } from './choices';
import { readJsonText, showJsonText } from './json-text';

export function framed({ label, help, isItem }: Entry, content: Child): HTMLElement {
  return isItem ? h('div', { class: 'field item' }, content) : labelled(label, content, help);
}

function asText(value: Json | undefined): string {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

function textBox(
  entry: Entry,
  read: (text: string) => Json,
  options: Partial<InputOptions>,
  below?: Child,
): HTMLElement {
  const { binding, field, label, isItem } = entry;
  const keepsBlank =
    isItem || (field.keepsBlank && (field.required || field.default !== undefined));
  const input = textInput({
    label,
    value: asText(binding.value),
    placeholder: keepsBlank ? undefined : asText(field.default),
    secret: field.secret === true || holdsSecret(binding.app.draft, binding.path),
    oninput(text) {
      const value = read(text);
      binding.type(text || keepsBlank ? value : undefined);
    },
    ...options,
  });
  return framed(entry, [input, below]);
}

export function textField(entry: Entry<TextField>): HTMLElement {
  const { form } = entry.field;
  return textBox(entry, (text) => text, {
    mode: form === 'url' ? 'url' : undefined,
    rows: form === 'multiline' ? 6 : undefined,
  });
}

export function numberField(entry: Entry<NumberField>): HTMLElement {
  const { min, above } = entry.field;
  const read = (text: string): Json => {
    // Many keyboards offer a decimal comma only.
    const number = text.trim().replace(',', '.');
    return DECIMAL.test(number) && isFinite(Number(number)) ? Number(number) : text;
  };
  // The decimal keypad has no minus sign.
  return textBox(entry, read, { mode: (min ?? above ?? -1) >= 0 ? 'decimal' : undefined });
}

export function jsonField(entry: Entry<JsonField>): HTMLElement {
  const { binding, field } = entry;
  const doubtLine = h('p', { class: 'problem warning', hidden: true });
  const read = (text: string): Json => {
    const { value, doubt } = readJsonText(text);
    doubtLine.hidden = !doubt;
    doubtLine.textContent = `Taken as text, since it is no JSON: ${doubt}.`;
    return value;
  };
  const value = showJsonText(binding.value);
  const lines = value.split('\n').length;
  const isBody = field.secret === 'maybe';
  const rows = isBody || lines > 1 ? clamp(lines, 2, 10) : undefined;
  return textBox(entry, read, { value, rows }, doubtLine);
}

export function flagField({ binding, field, label, help }: Entry<FlagField>): HTMLElement {
  return switchField(
    label,
    (binding.value ?? field.default) === true,
    (on) => binding.type(on, {}),
    help,
  );
}

export function choiceField(
  entry: Entry<ChoiceField>,
  choose = (choice: Json) => entry.binding.set(choice),
): HTMLElement {
  const { binding, field, label } = entry;
  const value = binding.value ?? field.default;
  const known = field.choices as (Json | undefined)[];
  const choices = known.includes(value) ? known : [value, ...known];
  const labels = choices.map((choice) => choiceLabel(field.words, asText(choice)));
  const select = selectInput(label, labels, choices.indexOf(value), (index) =>
    choose(choices[index] ?? ''),
  );
  // The options' names say what the help would.
  return framed(field.words === 'button_type' ? { ...entry, help: undefined } : entry, select);
}
