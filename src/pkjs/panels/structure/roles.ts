// What a group is on its page, as far as its kind and its text tell.
import { isBlank } from '../../scene/kit/rich-text';
import { isButton, isStill, type Group } from './groups';
import { fontSizeOf } from './nodes';

const WORD = /^\s*[a-z\u00c0-\u1fff\u3040-\ud7ff]|[a-z\u00c0-\u1fff]{5}/i;
/** The last is the text of a label that has been given none. */
const STATE = /^(on|off|open|closed|unknown|unavailable|text)$/i;

export const sizeOf = ({ main }: Group): number => fontSizeOf(main.element);
export const isLabel = ({ main }: Group): boolean => main.element.kind === 'label';

/** Without its icons. */
export function textOf({ main, inner }: Group): string {
  let text = '';
  for (const { element } of [main].concat(inner)) {
    const runs = 'runs' in element ? element.runs : [];
    for (const run of runs) if ('text' in run) text += run.text;
  }
  return text.trim();
}

/** A label or a button that shows icons and no text. */
export function isIcon(group: Group): boolean {
  const shows = [group.main]
    .concat(group.inner)
    .some(({ element }) => 'runs' in element && !isBlank(element.runs));
  return shows && !textOf(group);
}

function hasWords(group: Group): boolean {
  const text = textOf(group);
  return WORD.test(text) && !STATE.test(text);
}

/** A label that names something. */
export const isWords = (group: Group): boolean => isLabel(group) && hasWords(group);

/** A label with a number or a state, or one that waits for it: "21 °C", "Off", "--" or nothing. */
export const isValue = (group: Group): boolean =>
  isLabel(group) && !hasWords(group) && !isIcon(group);

/** It only shows something. */
export const isPassive = ({ main }: Group): boolean =>
  isStill(main, 'label') || isStill(main, 'picture');

/** A control or a gauge that does not say what it is by itself. */
export function isNameless(group: Group): boolean {
  const { main, inner } = group;
  if (!isButton(main)) return !/^(label|checkbox|picture|plot)$/.test(main.element.kind);
  const isNamed = hasWords(group) || STATE.test(textOf(group));
  return !isNamed && !inner.some((node) => isStill(node, 'picture'));
}
