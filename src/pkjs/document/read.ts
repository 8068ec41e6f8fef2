import { own, type Json } from '../text/json';
import { checkAcrossTiles } from './check/cross-checks';
import { emptyFindings, normalise, type Findings } from './check/normalise';
import { DOCUMENT } from './keys';
import { BUTTON_NAMES, type ButtonName, type Document } from './model';
import { tileOnPath } from './model/tree';
import { problemsIn, type Finding, type Path, type Problem } from './problem';
import { parseText, type Spot } from './text/parse';
import { isQuote } from './text/quotes';
import { offsetInText } from './text/scanner';
import { asWholeDocument } from './whole';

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
function excuseHiddenButtons(document: Document, findings: Findings): void {
  const isShown = ({ segments }: { segments: Path }): boolean => {
    const { tile, rest } = tileOnPath(document, segments);
    const slot = BUTTON_NAMES.indexOf(rest[1] as ButtonName);
    if (!tile || rest[0] !== 'buttons' || slot < 0) return true;
    const { payload } = tile as { payload?: { texts?: string[] } };
    return payload?.texts?.[slot] !== '';
  };
  for (const error of findings.errors)
    if (!isShown(error) && !error.missing) findings.warnings.push(error);
  findings.errors = findings.errors.filter(isShown);
  findings.requests = findings.requests.filter(isShown);
}

export function readDocument(text: string): ReadResult {
  const parsed = parseText(text);
  const problemAt = problemsIn(text);
  if (!parsed.ok) {
    return { ok: false, errors: [problemAt(parsed.error.offset, parsed.error)], warnings: [] };
  }
  const { whole, added } = asWholeDocument(parsed.value);
  const findings = emptyFindings();
  const document = normalise(DOCUMENT, whole, [], findings) as unknown as Document;
  excuseHiddenButtons(document, findings);
  if (!findings.errors.length) checkAcrossTiles(document, findings);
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
    .concat(findings.warnings.map(locate))
    .sort(byPosition);
  if (!findings.errors.length) return { ok: true, document, warnings, locate };
  return {
    ok: false,
    errors: findings.errors.map(locate).sort(byPosition),
    warnings,
    draft: document as unknown as Json,
  };
}
