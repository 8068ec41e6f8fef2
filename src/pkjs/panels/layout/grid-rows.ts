// A table or a matrix as rows of a list.
import { merged } from '../../text/json';
import { filled, groupsIn, type Cells, type Grid } from '../structure/grids';
import type { Group } from '../structure/groups';
import { joined, type Line } from '../structure/reading-order';
import { GAP, type Metrics, type Row } from './list-cell';
import { cellOf } from './titled-cell';

/** A table's headings come again after so many rows, so that they are on the screen with each. */
const ROWS_PER_HEADING = 3;
const SMALLER_SIZES = [16, 12];

/** The list's measures with each font that a grid may be set in, largest first. */
function sizesOf(metrics: Metrics): Metrics[] {
  return [metrics.size]
    .concat(SMALLER_SIZES)
    .map((size) => merged(metrics, { size, usual: Infinity }));
}

function widest(groups: Group[], metrics: Metrics): number {
  return groups.reduce((most, group) => {
    const cell = cellOf(group, metrics);
    return Math.max(most, cell.unbroken?.() ?? cell.width);
  }, 0);
}

function rowOf(cells: Cells, widths: number[], metrics: Metrics): Row {
  const spans: Row['spans'] = [];
  let x = 0;
  let height = 0;
  widths.forEach((w, i) => {
    const group = cells[i];
    if (group) {
      spans.push({ x, w });
      height = Math.max(height, Math.ceil(cellOf(group, metrics).height(w)));
    }
    x += w + GAP;
  });
  return { groups: filled(cells), spans, height, metrics };
}

/** All keys have one size and one font, in which none of their texts is broken. */
export function keyRows(grid: Grid, metrics: Metrics, width: number): Row[] {
  const keys = groupsIn(grid);
  const sizes = sizesOf(metrics);
  const smallest = sizes[sizes.length - 1];
  const longest = Math.max(...grid.rows.map((row) => row.length));
  const least = Math.max(metrics.row, widest(keys, smallest));
  const most = Math.max(1, Math.floor((width + GAP) / (least + GAP)));
  const count = Math.ceil(longest / Math.ceil(longest / most));
  const w = Math.floor((width + GAP) / count) - GAP;
  const [chosen = smallest] = sizes.filter((each) => widest(keys, each) <= w);
  const rows: Row[] = [];
  for (const row of grid.rows) {
    for (let i = 0; i < row.length; i += count) {
      const cells = row.slice(i, i + count);
      rows.push(
        rowOf(
          cells,
          cells.map(() => w),
          chosen,
        ),
      );
    }
  }
  const height = Math.max(...rows.map((row) => row.height));
  return rows.map((row) => merged(row, { height }));
}

const asHeading = (group?: Group): Group | undefined => group && merged(group, { isHeading: true });

/** Undefined where the columns do not fit side by side in any font. */
export function tableRows(
  { rows, headings }: Grid,
  metrics: Metrics,
  width: number,
): Row[] | undefined {
  const head = headings?.map(asHeading);
  const all = head ? [head].concat(rows) : rows;
  for (const each of sizesOf(metrics)) {
    const needs = all[0].map((_, i) => widest(filled(all.map((row) => row[i])), each));
    const spare = needs.reduce((left, need) => left - need - GAP, width + GAP);
    if (!(spare >= 0)) continue;
    const widths = needs.map((need) => need + Math.floor(spare / needs.length));
    const shown = rows.map((row, i) => (head && i % ROWS_PER_HEADING === 0 ? [head, row] : [row]));
    return joined(shown).map((row) => rowOf(row, widths, each));
  }
  return undefined;
}

/** A table that is too wide: each row is a section, and each cell has its column's heading. */
export function recordsOf({ rows, headings }: Grid): Line[] {
  return joined(
    rows.map((section) => {
      const cells = [asHeading(section[0])].concat(section.slice(1));
      if (!headings) return [{ groups: filled(cells), section }];
      const named = cells.map((cell, i) => cell && merged(cell, { caption: headings[i] }));
      return filled(named).map((group) => ({ groups: [group], section }));
    }),
  );
}
