// The frames, backdrops and dividing lines by which a page is parted.
import { area, overlap } from '../../scene/kit/box';
import type { Box } from '../../scene/model';
import { isButton, isStill, type Group } from './groups';
import { isContent, type LayoutNode } from './nodes';
import { isLabel, isValue } from './roles';

const THICKEST_DIVIDER = 6;

/** Only the upright ones, since a line under a caption does not part it from its value. */
export function dividersOf(nodes: LayoutNode[]): Box[] {
  return nodes.map(({ core }) => core).filter(({ w, h }) => w <= THICKEST_DIVIDER && h > w);
}

export function standsOn({ core }: LayoutNode, box: Box): boolean {
  return area(box) < area(core) && area(overlap(box, core)) > 0.75 * area(box);
}

/**
 * Tells each group its card, and returns the cards, smallest first. A button or a picture that
 * others stand on is its own card.
 */
export function findCards(nodes: LayoutNode[], groups: Group[]): LayoutNode[] {
  return nodes
    .filter((node) => (isButton(node) || isStill(node, 'picture')) && !node.matrix)
    .sort((one, other) => area(one.core) - area(other.core))
    .filter((card) => {
      const inside = groups.filter(({ box }) => standsOn(card, box));
      // A frame that fits one thing closely is part of that thing's look.
      const isFrame = inside.length === 1 && card.core.h < 3 * inside[0].box.h;
      if (!inside.length || (isFrame && !isContent(card))) return false;
      for (const group of groups) if (group.main === card) group.card = card;
      for (const group of inside) group.card ??= card;
      return true;
    });
}

/** A picture behind others is only decoration, unless it is all that names the values on it. */
export function isBackdrop({ main, card }: Group, groups: Group[]): boolean {
  if (card !== main || !isStill(main, 'picture')) return false;
  const inside = groups.filter((each) => standsOn(main, each.box));
  const labels = inside.filter(isLabel);
  return inside.length > 1 && !(labels.length && labels.every(isValue));
}
