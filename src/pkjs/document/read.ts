import { checkAcrossTiles } from './cross-checks';
import { DOCUMENT, TILE } from './document-keys';
import { everyKey } from './field';
import { isObject, own, type JsonObject } from './json';
import { BUTTON_NAMES, type ButtonName, type Document } from './model';
import { emptyNotes, normalise, type Notes } from './normalise';
import { parseText, type Spot } from './parse';
import { problemsIn, type Finding, type Path, type Problem } from './problem';
import { isQuote } from './quotes';
import type { Json } from './request';
import { offsetInText } from './scanner';

export { describeProblem, type Problem } from './problem';

export type ReadResult =
  | {
      ok: true;
      document: Document;
      warnings: Problem[];
      /** Gives a later finding, such as one in a panel's file, its line and column. */
      locate(finding: Finding): Problem;
    }
  | {
      ok: false;
      errors: Problem[];
      warnings: Problem[];
      /** Unless the error is one of syntax: the document, with what is invalid left as typed. */
      draft?: Json;
    };

/** A lone tile or a list of tiles as a whole document, and the steps that this adds to a path. */
export function asWholeDocument(typed: Json): { whole: JsonObject; added: Path } {
  if (!isObject(typed))
    return { whole: (typed as Json[]).length ? { tiles: typed } : {}, added: ['tiles'] };
  const isTile =
    !('tiles' in typed) &&
    Object.keys(everyKey(TILE)).some((key) => key in typed && !own(DOCUMENT.shape.keys, key));
  return isTile ? { whole: { tiles: [typed] }, added: ['tiles', 0] } : { whole: typed, added: [] };
}

/** The offset of a finding, or of the nearest value around it that is in the text. */
function offsetOf(text: string, root: Spot, segments: Path, at: Finding['at']): number {
  let spot = root;
  for (const segment of segments) {
    const member = spot.members && own(spot.members, String(segment));
    // Stateful's 2021 layout has a status's keys on the button itself.
    if (!member && segment === 'status') continue;
    if (!member) return spot.value;
    spot = member;
  }
  if (at === 'key') return spot.key ?? spot.value;
  const isInText = at !== undefined && isQuote(text.charAt(spot.value));
  return isInText ? offsetInText(text, spot.value, at) : spot.value;
}

/** A hidden button does nothing, so what it lacks is no fault, and the rest only a warning. */
function excuseHiddenButtons(document: Document, notes: Notes): void {
  const isShown = ({ segments }: { segments: Path }): boolean => {
    const slot = BUTTON_NAMES.indexOf(segments[3] as ButtonName);
    if (segments[0] !== 'tiles' || segments[2] !== 'buttons' || slot < 0) return true;
    const { payload } = document.tiles[segments[1] as number] as { payload?: { texts?: string[] } };
    return payload?.texts?.[slot] !== '';
  };
  for (const error of notes.errors)
    if (!isShown(error) && !error.missing) notes.warnings.push(error);
  notes.errors = notes.errors.filter(isShown);
  notes.requests = notes.requests.filter(isShown);
}

export function readDocument(text: string): ReadResult {
  const parsed = parseText(text);
  const problemAt = problemsIn(text);
  if (!parsed.ok) {
    return { ok: false, errors: [problemAt(parsed.error.offset, parsed.error)], warnings: [] };
  }
  const { whole, added } = asWholeDocument(parsed.value);
  const notes = emptyNotes();
  const document = normalise(DOCUMENT, whole, [], notes) as unknown as Document;
  excuseHiddenButtons(document, notes);
  if (!notes.errors.length) checkAcrossTiles(document, notes);
  const locate = (finding: Finding): Problem =>
    problemAt(
      offsetOf(text, parsed.spot, finding.segments.slice(added.length), finding.at),
      finding,
    );
  const byPosition = (a: Problem, b: Problem): number => a.offset - b.offset;
  const warnings = parsed.warnings
    .map(({ offset, segments, cause }) =>
      problemAt(offset, { segments: added.concat(segments), cause }),
    )
    .concat(notes.warnings.map(locate))
    .sort(byPosition);
  if (!notes.errors.length) return { ok: true, document, warnings, locate };
  return {
    ok: false,
    errors: notes.errors.map(locate).sort(byPosition),
    warnings,
    draft: document as unknown as Json,
  };
}
