import { area, bottom, distanceBetween, screenOf } from '../../scene/kit/box';
import { control, ignore } from '../../scene/kit/controls';
import type { Item } from '../../scene/model';
import type { Reply } from '../../values/answer';
import type { Group } from '../structure/groups';
import { commonSizes, withSizes } from '../layout/even-sizes';
import { isLegible } from '../layout/legible';
import type { LayoutNode } from '../structure/nodes';
import { marginOf, placeScaled } from '../layout/scaled';
import type { Page } from '../model/page';
import { controlKey } from '../render';
import { takesFocus, type Placement } from '../render/context';
import { drawElements, type Canvas } from './canvas';
import { hiddenLink, LAST, pageLinks } from './chrome';
import type { Plan } from './plans';

/** Text is tried larger than the page's scale makes it, since a watch is read at a glance. */
const BOOSTS = [1.4, 1.2, 1];

export interface Content {
  items: Item[];
  height?: number;
}

/** For what only reports touches or swipes. They lie under the controls, which are small enough. */
function touchAreas(nodes: LayoutNode[], placements: Placement[]): Item[] {
  const areas: Item[] = [];
  nodes.forEach(({ element, onSwipe }, i) => {
    if (takesFocus(element) || !(element.onEvent || onSwipe)) return;
    const { holds, onEvent = ignore } = element;
    areas.push(control(controlKey(element), { box: placements[i].box, holds, onEvent }));
  });
  return areas;
}

/** Whether three controls or more stand equally far from the middle of a square page. */
function hasRing({ nodes, fit: { from } }: Plan): boolean {
  const radii = nodes
    .filter(({ element }) => takesFocus(element))
    .map(({ box }) => distanceBetween(box, from));
  const isShared = (radius: number): boolean =>
    radii.filter((other) => Math.abs(other - radius) < 2).length > 2;
  return from.w === from.h && radii.some(isShared);
}

/** A ring is worked in the order of its file, which runs round it; reading it would zigzag. */
function inFocusOrder(plan: Plan, placements: Placement[]): Placement[] {
  const { nodes, lines } = plan;
  if (hasRing(plan)) return placements;
  const ordered: Placement[] = [];
  const add = ({ caption, main, inner }: Group): void => {
    if (caption) add(caption);
    for (const node of [main].concat(inner)) ordered.push(placements[nodes.indexOf(node)]);
  };
  for (const { groups } of lines) groups.forEach(add);
  return ordered;
}

/** Undefined where a list serves better. `omitted` pictures, the largest first, are left out. */
export function scaledContent(
  page: Page,
  plan: Plan,
  canvas: Canvas,
  omitted: number,
): Content | undefined {
  const { display } = canvas;
  const { nodes, fit } = plan;
  const placedAt = (boost: number): Placement[] =>
    placeScaled(nodes, fit, screenOf(display), boost);
  const isEnough = (boost: number): boolean => isLegible(nodes, placedAt(boost), display);
  plan.boost ??= (page.flows ? [1] : BOOSTS).filter(isEnough)[0] ?? 0;
  // An empty list still shows the way to the other pages.
  if (!nodes.length || (page.layout === 'auto' && !plan.boost)) return undefined;
  const placements = placedAt(plan.boost || 1);
  withSizes(placements, (plan.sizes ??= commonSizes(placements, nodes)), nodes);
  inFocusOrder(plan, placements).forEach((placed, i) => (placed.order = i + 1));
  const dropped = placements
    .filter(({ element }) => element.kind === 'picture' && !takesFocus(element))
    .sort((one, other) => area(other.box) - area(one.box))
    .slice(0, omitted);
  const links = pageLinks(page).map((link, i): Item => hiddenLink(link, LAST + i, canvas));
  const grounded = placements.filter((placed) => {
    const { element } = placed;
    if (element.kind !== 'button' || !element.floats) return dropped.indexOf(placed) < 0;
    const run = (reply: Reply): void => element.onEvent?.({ type: 'tap', value: 0 }, reply);
    links.push(hiddenLink({ name: element.key, runs: element.runs, run }, LAST - 1, canvas));
    return false;
  });
  if (links.length && !grounded.some(({ element }) => takesFocus(element))) {
    // The focus rests here, so that no link covers the page until it is asked for.
    links.push(control('rest', { focus: 'own', fixed: true }));
  }
  return {
    items: (display.touch ? touchAreas(nodes, placements) : []).concat(
      drawElements(grounded, canvas),
      links,
    ),
    height: page.flows ? bottom(fit.to) + marginOf(display) : undefined,
  };
}
