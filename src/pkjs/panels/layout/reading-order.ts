// The order in which a page is read: down its bands, column by column, a card at a time.
import { area, around, bottom, holdsMiddleOf, inset, middleY } from '../../scene/kit/box';
import type { Box } from '../../scene/model';
import { takesFocus } from '../render/context';
import { groupsOf, type Group } from './groups';
import { isContent, type LayoutNode } from './nodes';
import { withTitles } from './titles';

/** Groups that stand side by side. */
export type Line = Group[];

interface Block {
  box: Box;
  lines: Line[];
}

/** Neighbours may overlap by this share of their size and still be told apart. */
const SLACK = 0.15;

/** Groups blocks between the gaps that run all the way across, or all the way down. */
function split(blocks: Block[], at: 'x' | 'y', length: 'w' | 'h'): Block[][] {
  const spans = blocks.map((block, place) => {
    const { w, h } = block.box;
    const box = inset(block.box, Math.min(w * SLACK, 12), Math.min(h * SLACK, 12));
    return { block, place, from: box[at], to: box[at] + box[length] };
  });
  const groups: Block[][] = [];
  let reach = -Infinity;
  for (const span of spans.sort((one, other) => one.from - other.from || one.place - other.place)) {
    if (!groups.length || span.from >= reach) groups.push([]);
    groups[groups.length - 1].push(span.block);
    reach = Math.max(reach, span.to);
  }
  return groups;
}

function joined(lists: Line[][]): Line[] {
  return ([] as Line[]).concat(...lists);
}

function read(blocks: Block[]): Line[] {
  if (blocks.length < 2) return blocks[0]?.lines ?? [];
  const bands = split(blocks, 'y', 'h');
  if (bands.length > 1) return joined(bands.map(read));
  const columns = split(blocks, 'x', 'w');
  if (columns.length < 2) {
    // They overlap both ways. Without the largest, which is read where it starts, they may not.
    const largest = blocks.reduce((most, each) => (area(each.box) > area(most.box) ? each : most));
    const others = blocks.filter((block) => block !== largest);
    const isBefore = ({ box }: Block): boolean => middleY(box) < largest.box.y;
    const after = others.filter((block) => !isBefore(block));
    return joined([read(others.filter(isBefore)), largest.lines, read(after)]);
  }
  const lines: Line[] = [];
  let isOpen = false;
  for (const column of columns.map(read)) {
    const isOneLine = column.length === 1;
    if (isOpen && isOneLine) lines.push((lines.pop() as Line).concat(column[0]));
    else lines.push(...column);
    isOpen = isOneLine;
  }
  return lines;
}

function readLayer(groups: Group[], cards: LayoutNode[]): Line[] {
  let blocks = groups.map((group): Block => ({ box: group.box, lines: [[group]] }));
  for (const card of cards) {
    const inside = blocks.filter(({ box }) => holdsMiddleOf(card.box, box));
    if (inside.length < 2) continue;
    const box = around(inside.map((block) => block.box));
    blocks = blocks
      .filter((block) => inside.indexOf(block) < 0)
      .concat({ box, lines: read(inside) });
  }
  return read(blocks);
}

/** What all pages share comes last, except for a heading, which has nothing to press. */
export function readingOrder(nodes: LayoutNode[]): Line[] {
  const groups = withTitles(groupsOf(nodes));
  const own = groups.filter(({ main }) => !main.isShared);
  const middle = own.length ? middleY(around(own.map(({ box }) => box))) : Infinity;
  const isHeading = ({ main, box }: Group): boolean =>
    !takesFocus(main.element) && bottom(box) < middle;
  const shared = groups.filter(({ main }) => main.isShared);
  const cards = nodes
    .filter((node) => !node.isShared && !isContent(node))
    .sort((one, other) => area(one.box) - area(other.box));
  return joined([
    readLayer(shared.filter(isHeading), []),
    readLayer(own, cards),
    readLayer(
      shared.filter((group) => !isHeading(group)),
      [],
    ),
  ]);
}
