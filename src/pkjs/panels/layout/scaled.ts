// A page as it was drawn, made to fit the screen.
import type { Display } from '../../scene/display';
import {
  around,
  bottom,
  boxOf,
  centredIn,
  distanceBetween,
  holdsMiddleOf,
  middleX,
  middleY,
  moved,
  right,
  screenOf,
  squareIn,
} from '../../scene/kit/box';
import { fitText } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import { merged } from '../../text/json';
import type { Page } from '../model/page';
import { takesFocus, type Placement } from '../render/context';
import { richTextOf, markWidth } from '../render/element-text';
import { fontSizeOf, isContent, isDial, type LayoutNode } from '../structure/nodes';

/** One direction may be scaled by this much more than the other, to fill the screen. */
const MOST_STRETCH = 1.25;
const SMALLEST_LINE = 14;

/** Where a part of the panel goes on the watch. */
export interface Fit {
  from: Box;
  to: Box;
}

/** The width that rows have on a screen that scrolls. */
export function columnOf({ width, round }: Display): { x: number; w: number } {
  const x = round ? Math.round(width / 9) : 5;
  return { x, w: width - 2 * x };
}

/** The space above and below what scrolls. */
export function marginOf({ height, round }: Display): number {
  return round ? Math.round(height / 5) : 5;
}

function isRound({ element, box }: LayoutNode): boolean {
  const isDisc = (element.look.radius ?? 0) >= Math.max(box.w, box.h) / 2;
  return isDisc || isDial(element) || element.kind === 'spinner';
}

/** How far from the page's middle a node extends. */
function reachOf(node: LayoutNode, page: Box): number {
  const { core, element } = node;
  if (element.kind === 'picture' && !takesFocus(element) && core.w > page.w / 2) return 0;
  if (isRound(node)) return distanceBetween(core, page) + core.w / 2;
  const x = middleX(core) < middleX(page) ? core.x : right(core);
  const y = middleY(core) < middleY(page) ? core.y : bottom(core);
  return distanceBetween(boxOf(x, y, 0, 0), page);
}

export function fitPage(page: Page, nodes: LayoutNode[], display: Display): Fit {
  const content = nodes.filter(isContent);
  const plate = boxOf(0, 0, page.width, page.height);
  if (page.flows) {
    const { x, w } = columnOf(display);
    const h = (page.height * w) / page.width;
    const y = Math.max(marginOf(display), display.round ? (display.height - h) / 2 : 0);
    return { from: plate, to: boxOf(x, y, w, h) };
  }
  // A file may be for a larger plate than the tile says.
  const beyond = content.map(({ core }) => core).filter((core) => !holdsMiddleOf(plate, core));
  const from = around(beyond.concat(plate));
  let across = display.width / from.w;
  let down = display.height / from.h;
  if (display.round) {
    const reach = content.reduce((most, node) => Math.max(most, reachOf(node, from)), 1);
    across = down = Math.min(across, down, display.width / 2 / reach);
  }
  const w = from.w * Math.min(across, down * MOST_STRETCH);
  const h = from.h * Math.min(down, across * MOST_STRETCH);
  return { from, to: centredIn(screenOf(display), w, h) };
}

function fitBox(box: Box, { from, to }: Fit): Box {
  const across = (x: number): number => Math.round(to.x + ((x - from.x) * to.w) / from.w);
  const down = (y: number): number => Math.round(to.y + ((y - from.y) * to.h) / from.h);
  const x = across(box.x);
  const y = down(box.y);
  return boxOf(x, y, Math.max(1, across(right(box)) - x), Math.max(1, down(bottom(box)) - y));
}

/** Text shrinks less than its label does, so it may spread as far as its neighbours allow. */
function textRoom(placed: Placement, others: Box[], bounds: Box): Box {
  const { element, size } = placed;
  const richText = richTextOf(element, size);
  if (!richText || element.kind !== 'label') return placed.box;
  const lift = richText.top ? Math.max(0, SMALLEST_LINE - size * 1.2) / 2 : 0;
  const box = moved(placed.box, 0, -Math.round(lift));
  const line = boxOf(box.x, box.y, box.w, SMALLEST_LINE);
  let from = Math.max(box.x, bounds.x);
  let to = Math.min(right(box), right(bounds));
  if (!fitText(richText, to - from, box.h).fits || !element.box.w) {
    let least = bounds.x;
    let most = right(bounds);
    for (const other of others) {
      const isLevel = other.y < bottom(line) - 2 && bottom(other) > line.y + 2;
      if (!isLevel || holdsMiddleOf(other, box)) continue;
      if (middleX(other) < box.x) least = Math.max(least, right(other) + 1);
      if (middleX(other) > right(box)) most = Math.min(most, other.x - 1);
    }
    const left = Math.max(0, from - least);
    const rightward = Math.max(0, most - to);
    const even = Math.min(left, rightward);
    from -= { left: 0, center: even, right: left }[richText.align ?? 'left'];
    to += { left: rightward, center: even, right: 0 }[richText.align ?? 'left'];
  }
  return boxOf(from, box.y, to - from, box.h);
}

/** One placement for each node. Text is enlarged by `boost`, and stays between the sides of `bounds`. */
export function placeScaled(nodes: LayoutNode[], fit: Fit, bounds: Box, boost = 1): Placement[] {
  const scale = Math.min(fit.to.w / fit.from.w, fit.to.h / fit.from.h);
  const cores = nodes.filter(isContent).map(({ core }) => fitBox(core, fit));
  return nodes.map((node) => {
    const { element } = node;
    let box = fitBox(node.box, fit);
    const isSquare = Math.abs(node.box.w - node.box.h) < 1;
    if (isDial(element) || (isSquare && isRound(node))) box = squareIn(box);
    const placed: Placement = {
      element,
      box,
      scale,
      size: fontSizeOf(element) * scale * boost,
      order: 0,
    };
    if (element.kind === 'label') placed.text = textRoom(placed, cores, bounds);
    if (element.kind === 'picture' && !takesFocus(element)) {
      // While a backdrop is missing, its name would show through what stands on it.
      const isCovered = cores.filter((core) => holdsMiddleOf(box, core)).length > 1;
      if (isCovered) placed.element = merged(element, { name: undefined });
    }
    if (element.kind === 'checkbox') {
      // Its square does not shrink with the page.
      const { w } = fitText({ runs: element.runs, size: placed.size }, Infinity);
      box.w = Math.max(box.w, Math.min(w + markWidth(placed.size) + 4, right(bounds) - box.x));
    }
    return placed;
  });
}
