import type { Problem } from '../../../pkjs/document/problem';
import type { Draft } from '../../model/draft';
import { tilesWithin } from '../../model/tiles';
import { type Child, h } from '../../ui/dom';
import type { TextControl } from '../../ui/inputs';
import { counted, hint, pressable } from '../../ui/parts';

const MOST_LISTED = 20;
const AROUND = 16;

/** Selects the character that a problem points at, and scrolls to it. */
function pointAt(box: TextControl, { line, column }: Problem): void {
  // By line, since a text area holds CRLF as one character.
  const lines = box.value.split('\n');
  const offset = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
  box.focus();
  box.setSelectionRange(offset, offset + 1);
  const { lineHeight, fontSize } = getComputedStyle(box);
  box.scrollTop = line * parseFloat(lineHeight) - box.clientHeight / 2;
  box.scrollLeft = column * 0.6 * parseFloat(fontSize) - box.clientWidth / 2;
}

function excerpt(text: string, { offset }: Problem): HTMLElement {
  const before = text
    .slice(Math.max(0, offset - AROUND), offset)
    .split(/[\r\n]/)
    .pop();
  const [at = ' ', ...after] = text.slice(offset, offset + AROUND).split(/[\r\n]/)[0];
  return h('code', { 'aria-hidden': true }, before?.trimStart(), h('mark', {}, at), after.join(''));
}

/** Whether the text is a document, and where it is not. Pressing a problem goes there. */
export function jsonProblems(draft: Draft, box: TextControl): Child {
  if (draft.isBlank) return hint('Paste a Tessera or Stateful document, or just a tile.');
  const { errors, warnings } = draft.problems;
  const all = [...errors, ...warnings];
  const entries = all
    .slice(0, MOST_LISTED)
    .map((problem, at) =>
      pressable(
        () => pointAt(box, problem),
        { class: `problem ${at < errors.length ? 'error' : 'warning'}` },
        h('b', {}, `Line ${problem.line}, column ${problem.column}: `),
        `${problem.path}: ${problem.cause}`,
        at < errors.length && excerpt(draft.text, problem),
      ),
    );
  const tiles = counted(tilesWithin(draft.tree).length, 'tile');
  return [
    errors.length === 0 &&
      h(
        'p',
        { class: 'valid' },
        `Valid: ${tiles}${warnings.length ? `, ${counted(warnings.length, 'warning')}` : ''}`,
      ),
    entries,
    all.length > MOST_LISTED && hint(`And ${all.length - MOST_LISTED} more.`),
  ];
}
