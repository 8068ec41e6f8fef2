// Texts that are alike on the panel stay alike, though some have less room than others.
import { fitText } from '../../scene/kit/rich-text';
import type { Placement } from '../render/context';
import { richTextOf, textBoxOf } from '../render/element-text';
import { fontSizeOf, type LayoutNode } from '../structure/nodes';

/** The font size for each kind of text. */
export type Sizes = Record<string, number | undefined>;

/** The size of a matrix whose keys cannot all be set alike. */
export const UNEVEN = -1;

function kindOf({ element }: Placement, node?: LayoutNode): string | undefined {
  if (node?.matrix) return node.matrix;
  const hasText = 'runs' in element && element.runs.some((run) => 'text' in run && run.text);
  const { w, h } = element.box;
  return hasText ? `${fontSizeOf(element)} ${element.kind === 'label' ? '' : [w, h]}` : undefined;
}

/** The largest that all of a kind have room for. `nodes` are those of the placements. */
export function commonSizes(placements: Placement[], nodes: LayoutNode[] = []): Sizes {
  const sizes: Sizes = {};
  placements.forEach((placed, i) => {
    const kind = kindOf(placed, nodes[i]);
    const richText = richTextOf(placed.element, placed.size);
    if (!kind || !richText) return;
    const isKey = !!nodes[i]?.matrix;
    if (isKey) richText.wraps = false;
    const { w, h } = textBoxOf(placed);
    const { size, fits, font } = fitText(richText, w, h);
    const isOdd = isKey && (!fits || font === 'small');
    // A text that is cut in any font would only make the others small.
    if (isOdd || fits) sizes[kind] = Math.min(sizes[kind] ?? Infinity, isOdd ? UNEVEN : size);
  });
  return sizes;
}

export function withSizes(
  placements: Placement[],
  sizes: Sizes,
  nodes: LayoutNode[] = [],
): Placement[] {
  placements.forEach((placed, i) => {
    placed.size = Math.min(placed.size, sizes[kindOf(placed, nodes[i]) ?? ''] ?? Infinity);
  });
  return placements;
}
