// A page as a list. Its rows are planned once, so that new values and texts move nothing else.
import type { Display } from '../../scene/display';
import { boxOf } from '../../scene/kit/box';
import type { Align } from '../../scene/model';
import type { Placement } from '../render/context';
import type { Group } from './groups';
import type { Cell, Metrics } from './list-cell';
import { fontSizeOf, PLAIN_SIZE, type LayoutNode } from './nodes';
import type { Line } from './reading-order';
import { columnOf } from './scaled';
import { cellOf } from './titled-cell';

export const GAP = 5;

export interface Row {
  groups: Group[];
  height: number;
}

export function metricsOf(display: Display, nodes: LayoutNode[]): Metrics {
  const sizes = nodes.map(({ element }) => fontSizeOf(element)).sort((one, other) => one - other);
  const usual = sizes[(sizes.length - 1) >> 1] ?? PLAIN_SIZE;
  return { display, usual, size: display.large ? 20 : 16, row: display.large ? 38 : 29 };
}

/** At most `most` to a row. */
export function wrap<Some>(
  line: Some[],
  widths: number[],
  room: number,
  most = Infinity,
): Some[][] {
  const rows: Some[][] = [];
  let used = Infinity;
  line.forEach((group, i) => {
    used += GAP + widths[i];
    if (used > room || rows[rows.length - 1].length >= most) {
      rows.push([]);
      used = widths[i];
    }
    rows[rows.length - 1].push(group);
  });
  return rows;
}

/** Equal where each cell fits in its share. */
function shareOut(cells: Cell[], width: number): number[] {
  const room = width - GAP * (cells.length - 1);
  const equal = room / cells.length;
  const wanted = cells.map((cell) => Math.min(cell.width, room));
  const total = wanted.reduce((sum, each) => sum + each, 0);
  const isEven = wanted.every((each) => each <= equal);
  return wanted.map((each) => (isEven ? equal : (each * room) / total));
}

function heightOf(cells: Cell[], width: number, tight?: boolean): number {
  const widths = shareOut(cells, width);
  return Math.ceil(Math.max(...cells.map((cell, i) => cell.height(Math.floor(widths[i]), tight))));
}

export function planRows(lines: Line[], metrics: Metrics): Row[] {
  const { w } = columnOf(metrics.display);
  const rows: Row[] = [];
  for (const line of lines) {
    const widths = line.map((group) => cellOf(group, metrics).width);
    const shared = wrap(line, widths, w).filter(([group]) => widths[line.indexOf(group)] < w);
    const evenly = Math.ceil(widths.filter((width) => width < w).length / shared.length) || 1;
    for (const groups of wrap(line, widths, w, evenly)) {
      const cells = groups.map((group) => cellOf(group, metrics));
      rows.push({ groups, height: heightOf(cells, w) });
    }
  }
  return rows;
}

/** A row grows only for a text that even the smallest font cannot fit, and never shrinks. */
export function placeRow(row: Row, metrics: Metrics, y: number): Placement[] {
  const column = columnOf(metrics.display);
  const cells = row.groups.map((group) => cellOf(group, metrics));
  if (heightOf(cells, column.w, true) > row.height) row.height = heightOf(cells, column.w);
  const last = cells.length - 1;
  const lone: Align | undefined = metrics.display.round ? 'center' : undefined;
  let placements: Placement[] = [];
  let x = column.x;
  shareOut(cells, column.w).forEach((width, i) => {
    const box = boxOf(Math.round(x), y, Math.floor(width), row.height);
    const align = !last ? lone : !i ? 'left' : i === last ? 'right' : 'center';
    placements = placements.concat(cells[i].placements(box, align));
    x += width + GAP;
  });
  return placements;
}
