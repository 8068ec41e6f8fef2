// Which label names which control, judged by where they stand on the panel.
import { around, bottom, middleX, middleY, right } from '../../scene/kit/box';
import { isBlank } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import type { LeafKind } from '../render/context';
import { isCaption, isButton, isWordless, type Group } from './groups';
import { fontSizeOf, type LayoutNode } from './nodes';

/** These say what they are by themselves. */
const SELF_EXPLAINING: LeafKind[] = ['label', 'checkbox', 'picture', 'plot'];

function wantsTitle({ main, inner }: Group): boolean {
  const { element } = main;
  if (isButton(main)) return [main, ...inner].every(isWordless);
  return SELF_EXPLAINING.indexOf(element.kind) < 0;
}

/** The lower, the likelier that `label` names `control`. Infinity where it cannot. */
function distance(label: LayoutNode, control: Box): number {
  const text = label.core;
  const size = fontSizeOf(label.element);
  const level = Math.abs(middleY(text) - middleY(control));
  if (level <= Math.min(control.h / 2 + size / 4, 1.5 * size)) {
    return middleX(text) < middleX(control)
      ? Math.max(0, control.x - right(text)) / 8 + level * (control.h > 3 * size ? 1.5 : 0.5)
      : 2 * size + Math.max(0, text.x - right(control));
  }
  const aside = Math.max(0, text.x - right(control), control.x - right(text));
  const isAbove = middleY(text) < middleY(control);
  const gap = isAbove ? control.y - bottom(text) : text.y - bottom(control);
  if (aside > size || gap > 2 * size || gap < -1.5 * size) return Infinity;
  return Math.max(0, gap) + aside + (isAbove ? size / 2 : 3 * size);
}

function isBadge({ main }: Group): boolean {
  const runs = 'runs' in main.element ? main.element.runs : [];
  return !isBlank(runs) && isBlank(runs.filter((run) => 'text' in run));
}

/** Only from the left, and on the same line. */
function badgeDistance({ core, element }: LayoutNode, label: Box): number {
  const gap = label.x - right(core);
  const isLevel = Math.abs(middleY(core) - middleY(label)) < core.h / 2;
  return isLevel && gap > -core.w / 2 && gap < fontSizeOf(element) ? gap : Infinity;
}

/** Gives each taker at most one of `labels`, the nearest pairs first. Returns the other groups. */
function pair(
  groups: Group[],
  labels: Group[],
  takers: Group[],
  measure: (label: LayoutNode, taker: Box) => number,
  take: (taker: Group, label: Group) => void,
): Group[] {
  const pairs: { label: Group; taker: Group; cost: number }[] = [];
  for (const taker of takers) {
    for (const label of labels) {
      const cost = measure(label.main, taker.box);
      const isNear = cost < 6 * fontSizeOf(label.main.element);
      if (isNear && label.main.isShared === taker.main.isShared) pairs.push({ label, taker, cost });
    }
  }
  const [taken, served]: Group[][] = [[], []];
  for (const { label, taker } of pairs.sort((one, other) => one.cost - other.cost)) {
    if (served.indexOf(taker) >= 0 || taken.indexOf(label) >= 0) continue;
    take(taker, label);
    taker.box = around([taker.box, label.box]);
    served.push(taker);
    taken.push(label);
  }
  return groups.filter((group) => taken.indexOf(group) < 0);
}

export function withTitles(all: Group[]): Group[] {
  const labels = all.filter(({ main }) => isCaption(main));
  const worded = labels.filter((group) => !isBadge(group));
  const groups = pair(all, labels.filter(isBadge), worded, badgeDistance, (label, badge) => {
    label.badge = badge.main;
  });
  const titles = groups.filter(({ main }) => isCaption(main));
  return pair(groups, titles, groups.filter(wantsTitle), distance, (control, title) => {
    control.title = title.main;
    control.badge = title.badge;
  });
}
