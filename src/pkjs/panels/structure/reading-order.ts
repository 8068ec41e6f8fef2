// The order in which blocks are read: down the bands, then column by column.
import { area, inset, middleY } from '../../scene/kit/box';
import type { Box } from '../../scene/model';
import type { Grid } from './grids';
import type { Group } from './groups';

/** Groups that stand side by side, or all those of a grid. */
export interface Line {
  groups: Group[];
  grid?: Grid;
  /** The same for the lines of one card. */
  section?: object;
}

export interface Block {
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

export function joined<Some>(lists: Some[][]): Some[] {
  return ([] as Some[]).concat(...lists);
}

/** Sets off `lines` from those around them, unless they hold only one thing. */
export function asSection(lines: Line[]): Line[] {
  const isSeveral =
    lines.length > 1 || lines.some(({ groups, grid }) => groups.length > 1 && !grid);
  if (isSeveral) for (const line of lines) line.section ??= lines;
  return lines;
}

/** Columns of one line each make one line. */
function sideBySide(columns: Line[][]): Line[] {
  const lines: Line[] = [];
  let open: Line | undefined;
  for (const column of columns) {
    const [first] = column;
    const isSimple = column.length === 1 && !first.grid && !first.section;
    if (open && isSimple) open.groups = open.groups.concat(first.groups);
    else lines.push(...column);
    open = isSimple ? (open ?? first) : undefined;
  }
  return lines;
}

export function readingOrder(blocks: Block[]): Line[] {
  if (blocks.length < 2) return blocks[0]?.lines ?? [];
  const bands = split(blocks, 'y', 'h');
  if (bands.length > 1) return joined(bands.map(readingOrder));
  const columns = split(blocks, 'x', 'w');
  if (columns.length > 1) return sideBySide(columns.map(readingOrder));
  // They overlap both ways. Without the largest, which is read where it starts, they may not.
  const largest = blocks.reduce((most, each) => (area(each.box) > area(most.box) ? each : most));
  const others = blocks.filter((block) => block !== largest);
  const isBefore = ({ box }: Block): boolean => middleY(box) < largest.box.y;
  const after = others.filter((block) => !isBefore(block));
  return joined([readingOrder(others.filter(isBefore)), largest.lines, readingOrder(after)]);
}
