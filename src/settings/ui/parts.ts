// The few shapes that every screen is made of.
import { mdiAlertCircle, mdiChevronDown, mdiChevronRight, mdiInformation } from '@mdi/js';
import { glyph, h, type Attributes, type Child } from './dom';

/** A `<button>` that does not submit Clay's form. */
export function pressable(
  onclick: () => void,
  attributes: Attributes,
  ...children: Child[]
): HTMLButtonElement {
  return h('button', { type: 'button', onclick, ...attributes }, children);
}

export function button(
  label: string,
  onclick: () => void,
  look = 'plain',
  icon?: string,
): HTMLButtonElement {
  return pressable(onclick, { class: `button ${look}` }, icon && glyph(icon), label);
}

export function iconButton(label: string, icon: string, onclick: () => void): HTMLButtonElement {
  return pressable(
    onclick,
    { class: 'icon-button', 'aria-label': label, title: label },
    glyph(icon),
  );
}

export function card(...children: Child[]): HTMLElement {
  return h('div', { class: 'card' }, children);
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return h('section', { 'aria-label': title }, h('h2', {}, title), children);
}

export function hint(...children: Child[]): HTMLElement {
  return h('p', { class: 'hint' }, children);
}

export function actions(...buttons: Child[]): HTMLElement {
  return h('div', { class: 'actions' }, buttons);
}

export function lines(title: string, detail?: string): HTMLElement {
  return h('span', { class: 'lines' }, h('b', {}, title), ' ', detail && h('small', {}, detail));
}

/** A row that leads somewhere. */
export function row(
  lead: Child,
  title: string,
  detail: string | undefined,
  onclick: () => void,
): HTMLElement {
  return pressable(onclick, { class: 'row' }, lead, lines(title, detail), glyph(mdiChevronRight));
}

/** `icon` is a path, or what is drawn already. */
export function badge(icon: Child, style?: string): HTMLElement {
  return h('span', { class: 'badge', style }, typeof icon === 'string' ? glyph(icon) : icon);
}

/** Hidden until it applies. */
export function errorLine(text: string, role?: 'alert'): HTMLElement {
  return h('p', { class: 'problem error', role, hidden: true }, text);
}

export function notice(tone: 'error' | 'warning' | 'info', ...children: Child[]): HTMLElement {
  const icon = glyph(tone === 'info' ? mdiInformation : mdiAlertCircle);
  return h('div', { class: `notice ${tone}` }, icon, h('div', {}, children));
}

/** `name` tells it from the screen's other folds, so that a redraw leaves it open. */
export function fold(name: string, title: Child, open: boolean, ...children: Child[]): HTMLElement {
  const summary = h('summary', {}, title, glyph(mdiChevronDown));
  return h('details', { 'data-fold': name, open }, summary, children);
}

export function emptyState(
  art: Child,
  title: string,
  text: string,
  ...children: Child[]
): HTMLElement {
  return h('div', { class: 'empty' }, art, h('h2', {}, title), hint(text), children);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `base_url` as "Base url". */
export function inWords(key: string): string {
  return key.replace(/[_-]+/g, ' ').replace(/^./, (first) => first.toUpperCase());
}
