import { mdiEye, mdiEyeOff } from '@mdi/js';
import { type Child, fill, glyph, h } from './dom';
import { hint, iconButton } from './parts';

export interface InputOptions {
  label: string;
  value?: string;
  oninput?(value: string): void;
  placeholder?: string;
  /** The keyboard to offer. Only `prose` gets capitals and corrections. */
  mode?: 'prose' | 'url' | 'decimal' | 'search';
  secret?: boolean;
  /** Makes it a text area. */
  rows?: number;
}

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

const VERBATIM = { autocapitalize: 'off', autocorrect: 'off', spellcheck: 'false' };

export function textControl(options: InputOptions): TextControl {
  const { label, placeholder, mode, rows, value = '' } = options;
  const attributes = {
    'aria-label': label,
    placeholder,
    autocomplete: 'off',
    inputmode: mode === 'prose' ? undefined : mode,
    ...(mode === 'prose' ? {} : VERBATIM),
    oninput: () => options.oninput?.(control.value),
  };
  // An <input> would drop the value's line breaks.
  const control: TextControl =
    rows || /[\r\n]/.test(value)
      ? h('textarea', { ...attributes, rows: rows ?? 2 })
      : h('input', { ...attributes, type: mode === 'search' ? 'search' : 'text' });
  control.value = value;
  return control;
}

export function searchBox(
  label: string,
  oninput: (query: string) => void,
  placeholder = label,
): TextControl {
  return textControl({ label, placeholder, mode: 'search', oninput });
}

/** A text box; a secret one is masked until its eye is pressed. */
export function textInput(options: InputOptions): HTMLElement {
  const control = textControl(options);
  if (!options.secret) return control;
  let masked = false;
  const eye = iconButton(`Show ${options.label}`, mdiEye, toggle);
  function toggle(): void {
    masked = !masked;
    if (control instanceof HTMLInputElement) control.type = masked ? 'password' : 'text';
    else control.classList.toggle('masked', masked);
    eye.setAttribute('aria-pressed', String(!masked));
    fill(eye, glyph(masked ? mdiEye : mdiEyeOff));
  }
  toggle();
  return h('div', { class: 'secret' }, control, eye);
}

export function selectInput(
  label: string,
  choices: string[],
  chosen: number,
  choose: (index: number) => void,
): HTMLElement {
  const select: HTMLSelectElement = h(
    'select',
    { 'aria-label': label, onchange: () => choose(select.selectedIndex) },
    choices.map((choice, index) => h('option', { selected: index === chosen }, choice)),
  );
  return select;
}

let lastId = 0;

/** Ties a text to the control that it speaks of, for screen readers. */
export function describe(control: Element | null, text: HTMLElement): HTMLElement {
  text.id = `about-${++lastId}`;
  const earlier = control?.getAttribute('aria-describedby')?.split(' ') ?? [];
  const present = earlier.filter((id) => document.getElementById(id));
  control?.setAttribute('aria-describedby', [...present, text.id].join(' '));
  return text;
}

export const CONTROLS = 'input, textarea, select';

/** A control under its label, with a line of help. */
export function labelled(label: string, content: Child, help?: string): HTMLElement {
  const caption = h('label', {}, label);
  const field = h('div', { class: 'field' }, caption, content);
  const control = field.querySelector(CONTROLS);
  if (control?.getAttribute('aria-label') === label)
    caption.htmlFor = control.id = `field-${++lastId}`;
  if (help) field.append(describe(control, hint(help)));
  return field;
}

export function switchField(
  label: string,
  on: boolean,
  change: (on: boolean) => void,
  help?: string,
): HTMLElement {
  const box: HTMLInputElement = h('input', {
    type: 'checkbox',
    role: 'switch',
    'aria-label': label,
    checked: on,
    onchange: () => change(box.checked),
  });
  const words = h(
    'span',
    { class: 'lines' },
    h('span', {}, label),
    help && describe(box, h('small', {}, help)),
  );
  return h('div', { class: 'field' }, h('label', { class: 'switch' }, words, box));
}
