// Puts each of the reader's problems beside the nearest thing on screen that it is about.
import { describePath, type Problem } from '../../pkjs/document/problem';
import type { Draft } from '../model/draft';
import { tileAt, tileRefOf, titleOf } from '../model/tiles';
import type { Path, Tree } from '../model/tree';
import { h, unfold } from '../ui/dom';
import { CONTROLS, describe } from '../ui/inputs';

const pathsOf = new WeakMap<Element, () => Path[]>();

/** Makes `element` the place for problems at or under `paths`, which may change while it shows. */
export function anchor(element: HTMLElement, paths: () => Path[]): HTMLElement {
  pathsOf.set(element, paths);
  element.dataset.anchor = '';
  return element;
}

function sentence(cause: string): string {
  return cause
    .replace(/^is missing or empty$/, 'required')
    .replace(/^./, (first) => first.toUpperCase());
}

/** For a place `depth` steps along the problem's path. A tile further in goes by its title. */
function wordsOf(tree: Tree, { segments, cause }: Problem, depth: number): string {
  const tile = tileRefOf(segments);
  const below = segments.slice(Math.max(depth, 2 * tile.length));
  const words = below.length ? `${describePath(below)}: ${cause}` : sentence(cause);
  return 2 * tile.length > depth ? `${titleOf(tileAt(tree, tile))} › ${words}` : words;
}

function show(place: Element, text: string, severity: string): void {
  const most = place.matches('.tile') ? 1 : 3;
  if (place.querySelectorAll(':scope > [data-found]').length >= most) return;
  const line = h('p', { class: `problem ${severity}`, 'data-found': '' }, text);
  // Right under a control, before its help.
  place.insertBefore(line, place.querySelector(':scope > .hint'));
  const control = place.matches('.field, .pair') ? place.querySelector(CONTROLS) : null;
  describe(control, line);
  if (severity !== 'error') return;
  control?.setAttribute('aria-invalid', 'true');
  unfold(line);
}

export function showProblems(root: HTMLElement, draft: Draft): void {
  const places = new Map<string, Element>();
  for (const place of root.querySelectorAll('[data-anchor]')) {
    for (const path of pathsOf.get(place)?.() ?? []) places.set(JSON.stringify(path), place);
  }
  if (places.size === 0) return;
  root.querySelectorAll('[data-found]').forEach((line) => line.remove());
  root
    .querySelectorAll('[aria-invalid]')
    .forEach((control) => control.removeAttribute('aria-invalid'));

  const { errors, warnings } = draft.problems;
  for (const [severity, problems] of Object.entries({ error: errors, warning: warnings })) {
    for (const problem of problems) {
      for (let depth = problem.segments.length; depth > 0; depth--) {
        const place = places.get(JSON.stringify(problem.segments.slice(0, depth)));
        if (!place) continue;
        show(place, wordsOf(draft.tree, problem, depth), severity);
        break;
      }
    }
  }
}
