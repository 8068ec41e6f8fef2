// Which label or picture names which value or control, judged by where they stand in their card.
import { area, around, bottom, boxOf, middleX, middleY, overlap, right } from '../../scene/kit/box';
import type { Box } from '../../scene/model';
import { isButton, isStill, type Group } from './groups';
import { isDial } from './nodes';
import { isIcon, isLabel, isNameless, isPassive, isValue, isWords, sizeOf, textOf } from './roles';

/** Where a caption stands, seen from what it names. */
type Side = 'left' | 'above' | 'below' | 'right';

interface Pair {
  caption: Group;
  named: Group;
  side: Side;
  /** The lower, the likelier. */
  cost: number;
}

const UNIT = /^(°.?|%|[kmM]?(W|Wh|V|A|m)|hPa|bar|lx|ppm|km\/h|m\/s|min)$/;

export function isLevel(one: Box, other: Box): boolean {
  return Math.abs(middleY(one) - middleY(other)) < Math.max(one.h, other.h) / 2;
}

const gapAcross = (one: Box, other: Box): number =>
  Math.max(0, one.x - right(other), other.x - right(one));
const gapDown = (one: Box, other: Box): number =>
  Math.max(0, one.y - bottom(other), other.y - bottom(one));

/** Undefined where they stand too far apart. */
function pairOf(caption: Group, named: Group): Pair | undefined {
  const text = caption.box;
  const box = named.box;
  const size = sizeOf(caption);
  const across = gapAcross(text, box);
  const down = gapDown(text, box);
  const reach = Math.max(size, isLabel(named) ? sizeOf(named) : 0);
  const offLevel = Math.abs(middleY(text) - middleY(box));
  if (isLevel(text, box) && (across || offLevel < 1.5 * size)) {
    if (middleX(text) <= middleX(box)) {
      return { caption, named, side: 'left', cost: across / 8 + offLevel };
    }
    const cost = 2 * size + across + offLevel;
    return across < 4 * reach ? { caption, named, side: 'right', cost } : undefined;
  }
  // A label's text may be much smaller than the room that its author gave it.
  const gap = (down + gapDown(caption.main.box, named.main.box)) / 2;
  if (gap > 2 * reach || across > reach) return undefined;
  const side = middleY(text) < middleY(box) ? 'above' : 'below';
  return { caption, named, side, cost: gap + across + size * (side === 'above' ? 0.5 : 1.5) };
}

function makesSense({ caption, named, side }: Pair): boolean {
  const isBeside = side === 'left' || side === 'right';
  if (!isLabel(named)) {
    if (!isPassive(caption)) return false;
    if (!isButton(named.main) || !(textOf(named) || isIcon(named))) return true;
    const isCentred = Math.abs(middleX(caption.box) - middleX(named.box)) < named.box.w / 3;
    return !isBeside && isCentred && !!textOf(caption) && caption.box.w < 1.5 * named.box.w;
  }
  const ratio = sizeOf(named) / sizeOf(caption);
  if (isValue(named)) return isBeside || ratio > 0.6 || !isWords(caption);
  // Words are a value only where their caption is set apart from them.
  if (!isWords(caption) || /:$/.test(textOf(named)) || side === 'right') return false;
  if (/:$/.test(textOf(caption))) return side !== 'below';
  const [ink, otherInk] = [caption, named].map(({ main }) => main.element.look.ink?.rgb);
  const isClose = gapDown(caption.box, named.box) < sizeOf(caption);
  if (side === 'above') return isClose && (ratio > 1.15 || (ratio === 1 && ink !== otherInk));
  return side === 'below' && ratio >= 2;
}

function isBlocked(
  { caption: { box: one }, named: { box: other }, side }: Pair,
  walls: Box[],
): boolean {
  const shared = overlap(one, other);
  const between =
    side === 'left' || side === 'right'
      ? boxOf(Math.min(right(one), right(other)), middleY(one), gapAcross(one, other), 1)
      : boxOf(shared.x, Math.min(bottom(one), bottom(other)), shared.w, gapDown(one, other));
  return walls.some((wall) => area(overlap(wall, between)) > 0);
}

/** A button among others has a caption only if they do. Otherwise that is the heading of them all. */
function withoutHeadings(pairs: Pair[], groups: Group[]): Pair[] {
  return pairs.filter(({ named, side }) => {
    const isBeside = (other: Group): boolean =>
      other !== named && isButton(other.main) && isLevel(other.box, named.box);
    if (!isButton(named.main) || side === 'left' || side === 'right') return true;
    return !groups.some(isBeside) || pairs.some((other) => isBeside(other.named));
  });
}

/**
 * Each group is in at most one pair. A designer keeps to one side, so each side is tried as the
 * first choice, and the one that leaves the fewest unnamed wins; then the nearest and most consistent.
 */
function bestOf(candidates: Pair[], groups: Group[]): Pair[] {
  const sorted = candidates.sort((one, other) => one.cost - other.cost);
  const costOf = (pairs: Pair[]): number =>
    pairs.reduce(
      (sum, { cost, side, caption }) => sum + cost + (side === pairs[0].side ? 0 : sizeOf(caption)),
      0,
    );
  let best: Pair[] = [];
  for (const first of ['', 'left', 'above', 'below', 'right']) {
    const taken: Group[] = [];
    const nearest = sorted
      .filter(({ side }) => side === first)
      .concat(sorted)
      .filter(
        ({ caption, named }) =>
          taken.indexOf(caption) < 0 && taken.indexOf(named) < 0 && taken.push(caption, named),
      );
    const pairs = withoutHeadings(nearest, groups);
    if ((pairs.length - best.length || costOf(best) - costOf(pairs)) > 0) best = pairs;
  }
  return best;
}

/** Joins the best of the pairs that `allows` lets pass, and returns the groups that remain. */
function join(
  groups: Group[],
  [captions, named]: Group[][],
  allows: (pair: Pair) => boolean,
  attach: (named: Group, caption: Group) => void,
): Group[] {
  const candidates: Pair[] = [];
  for (const each of named) {
    for (const caption of captions) {
      const pair = caption !== each && pairOf(caption, each);
      if (pair && allows(pair)) candidates.push(pair);
    }
  }
  const used = bestOf(candidates, groups).map((pair) => {
    attach(pair.named, pair.caption);
    pair.named.box = around([pair.named.box, pair.caption.box]);
    return pair.caption;
  });
  return groups.filter((group) => used.indexOf(group) < 0);
}

/** Gives labels the icon just before them and the unit just after them. */
export function withAffixes(all: Group[]): Group[] {
  const still = all.filter(({ main }) => isStill(main, 'label'));
  const isNext = (wanted: Side, reach: number) => (pair: Pair) =>
    pair.side === wanted &&
    gapAcross(pair.caption.box, pair.named.box) < reach * sizeOf(pair.caption);
  const units = still.filter((group) => UNIT.test(textOf(group)));
  const groups = join(all, [units, all.filter(isValue)], isNext('right', 4), (value, unit) => {
    value.unit = unit.main;
  });
  const texts = groups.filter((group) => isLabel(group) && !isIcon(group));
  return join(groups, [still.filter(isIcon), texts], isNext('left', 1), (label, icon) => {
    label.badge = icon.main;
  });
}

/** For the groups of one card. No caption reaches past another group or a divider. */
export function withCaptions(all: Group[], dividers: Box[]): Group[] {
  const walls = all.map(({ box }) => box).concat(dividers);
  const attach = (named: Group, caption: Group): unknown => (named.caption = caption);
  const buttons = all.filter(({ main }) => isButton(main));
  // The value between a minus and a plus stays there.
  const isFlanked = ({ box }: Group): boolean =>
    [-1, 1].every((way) =>
      buttons.some((key) => isLevel(key.box, box) && way * (key.box.x - box.x) > 0),
    );
  const isSign = (group: Group): boolean =>
    isLabel(group) || (isPassive(group) && group.box.h < 8 * sizeOf(group));
  const wanting = (group: Group): boolean =>
    !group.caption && (isLabel(group) ? !isIcon(group) && !isFlanked(group) : isNameless(group));
  const round = (groups: Group[], suits: (caption: Group, named: Group) => boolean): Group[] =>
    join(
      groups,
      [groups.filter(isSign), groups.filter(wanting)],
      (pair) => suits(pair.caption, pair.named) && makesSense(pair) && !isBlocked(pair, walls),
      attach,
    );
  // Words have the first pick of the values, and values come last as captions.
  let groups = round(all, (caption, named) =>
    isLabel(named)
      ? isWords(caption)
      : !isValue(caption) || (isButton(named.main) && !isFlanked(caption)),
  );

  // "Battery … 75 %" over a bar: either the value joins the bar's caption, or both become it.
  for (const control of groups.filter((group) => group.caption && 'range' in group.main.element)) {
    const caption = control.caption as Group;
    const [value] = groups.filter((group) => {
      const pair = isValue(group) && !group.caption && pairOf(caption, group);
      return pair && pair.side === 'left' && isPassive(group) && !isBlocked(pair, walls);
    });
    if (!value) continue;
    attach(value, caption);
    attach(control, value);
    groups = groups.filter((group) => group !== value);
  }
  return round(groups, (caption, named) =>
    isValue(caption)
      ? !isLabel(named) && !isDial(named.main.element) && !isFlanked(caption)
      : isValue(named) && !textOf(caption) && !caption.caption,
  );
}
