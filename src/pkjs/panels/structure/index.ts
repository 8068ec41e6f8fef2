// A page's structure, found from where its elements stand. It is the same for every watch.
import { merged } from '../../text/json';
import { around, bottom, middleY } from '../../scene/kit/box';
import type { Box } from '../../scene/model';
import { takesFocus } from '../render/context';
import { withAffixes, withCaptions } from './captions';
import { dividersOf, findCards, isBackdrop, standsOn } from './cards';
import { groupsIn, matricesIn, tablesIn, type Grid } from './grids';
import { groupsOf, isButton, isWordless, type Group } from './groups';
import type { LayoutNode } from './nodes';
import { asSection, joined, readingOrder, type Block, type Line } from './reading-order';
import { isWords } from './roles';

const boxAround = (parts: { box: Box }[]): Box => around(parts.map(({ box }) => box));

const groupsOfLines = (lines: Line[]): Group[] => joined(lines.map(({ groups }) => groups));

function without(groups: Group[], grids: Grid[]): Group[] {
  const cells = joined(grids.map(groupsIn));
  return groups.filter((group) => cells.indexOf(group) < 0);
}

/** For the groups of one card: its grids, and the rest with their captions. */
function blocksOf(all: Group[], dividers: Box[]): Block[] {
  const matrices = matricesIn(all);
  const loose = withAffixes(without(all, matrices));
  const tables = tablesIn(loose);
  const grids = matrices.concat(tables).map((grid): Line => ({ groups: groupsIn(grid), grid }));
  return withCaptions(without(loose, tables), dividers)
    .map((group): Line => ({ groups: [group] }))
    .concat(grids)
    .map((line) => ({ box: boxAround(line.groups), lines: [line] }));
}

/** A card that can be pressed, and has no text of its own, borrows the first words on it. */
function namedAfter(card: Group, content: Line[]): Group {
  const [first] = groupsOfLines(content)
    .map((group) => group.caption ?? group)
    .filter(isWords);
  const isBlank = isButton(card.main) && isWordless(card.main) && !card.inner.length;
  return first && isBlank ? merged(card, { inner: [first.main] }) : card;
}

/** Each card, from the smallest on, becomes one block of the card around it. */
function layerOf(nodes: LayoutNode[]): Block[] {
  const all = groupsOf(nodes);
  const cards = findCards(nodes, all);
  const dividers = dividersOf(nodes);
  const groups = all.filter((group) => !isBackdrop(group, all));
  const ownBlocks = (card?: LayoutNode): Block[] =>
    blocksOf(
      groups.filter((group) => group.card === card && group.main !== card),
      dividers,
    );
  let blocks: Block[] = [];
  for (const card of cards) {
    const inner = blocks.filter(({ box }) => standsOn(card, box));
    const itself = groups.filter(({ main }) => main === card);
    const content = readingOrder(inner.concat(ownBlocks(card)));
    const lines = itself
      .map((group): Line => ({ groups: [namedAfter(group, content)] }))
      .concat(content);
    if (!lines.length) continue;
    blocks = blocks
      .filter((block) => inner.indexOf(block) < 0)
      .concat({ box: boxAround(groupsOfLines(lines)), lines: asSection(lines) });
  }
  return blocks.concat(ownBlocks());
}

/** What all pages share comes last, except for a heading, which has nothing to press. */
export function structureOf(nodes: LayoutNode[]): Line[] {
  const [own, shared] = [false, true].map((isShared) =>
    readingOrder(layerOf(nodes.filter((node) => node.isShared === isShared))),
  );
  const middle = own.length ? middleY(boxAround(groupsOfLines(own))) : Infinity;
  const heading: Line[] = [];
  const footer: Line[] = [];
  for (const line of shared) {
    const isHeading = line.groups.every(
      ({ main, box }) => !takesFocus(main.element) && bottom(box) < middle,
    );
    const section = isHeading ? heading : footer;
    line.section = section;
    section.push(line);
  }
  return heading.concat(own, footer);
}
