// A page as a list. Its rows are planned once, so that new values and texts move nothing else.
import type { Display } from '../../scene/display';
import { boxOf } from '../../scene/kit/box';
import type { Align } from '../../scene/model';
import type { Placement } from '../render/context';
import type { Grid } from '../structure/grids';
import type { Group } from '../structure/groups';
import { fontSizeOf, PLAIN_SIZE, type LayoutNode } from '../structure/nodes';
import type { Line } from '../structure/reading-order';
import { isWords } from '../structure/roles';
import { commonSizes, withSizes } from './even-sizes';
import { keyRows, recordsOf, tableRows } from './grid-rows';
import { GAP, placementOf, type Cell, type Metrics, type Row } from './list-cell';
import { columnOf } from './scaled';
import { cellOf } from './titled-cell';

/** The room above a row for the line that starts a section. */
const RULE_ROOM = 5;
const RULE_LOOK = { border: { paint: { rgb: 0x808080 }, width: 1, sides: 2 } };

export const pitchOf = ({ height, startsSection }: Row): number =>
  height + GAP + (startsSection ? RULE_ROOM : 0);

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

function heightOf(cells: Cell[], widths: number[], tight?: boolean): number {
  return Math.ceil(Math.max(...cells.map((cell, i) => cell.height(Math.floor(widths[i]), tight))));
}

function flowed(line: Group[], metrics: Metrics, w: number): Row[] {
  const widths = line.map((group) => cellOf(group, metrics).width);
  const wrapped = wrap(line, widths, w);
  if (wrapped.length > 1 && isWords(line[0]) && wrapped[0].length > 1) {
    // It names all the others, and not only those that would fit beside it.
    return flowed([line[0]], metrics, w).concat(flowed(line.slice(1), metrics, w));
  }
  const shared = wrapped.filter(([group]) => widths[line.indexOf(group)] < w);
  const evenly = Math.ceil(widths.filter((width) => width < w).length / shared.length) || 1;
  return wrap(line, widths, w, evenly).map((groups) => {
    const cells = groups.map((group) => cellOf(group, metrics));
    return { groups, metrics, height: heightOf(cells, shareOut(cells, w)) };
  });
}

export function planRows(lines: Line[], metrics: Metrics): Row[] {
  const { w } = columnOf(metrics.display);
  const rows: Row[] = [];
  let current: object | undefined;
  const add = ({ groups, grid, section }: Line): void => {
    const more = grid
      ? (grid.isKeys ? keyRows : tableRows)(grid, metrics, w)
      : flowed(groups, metrics, w);
    if (!more) return recordsOf(grid as Grid).forEach(add);
    const own = grid?.headings ?? section;
    // What had to be parted from its caption is set off together with it.
    const isParted =
      !grid && more.length > 1 && (!groups[0].caption !== !groups[1].caption || isWords(groups[0]));
    more[0].startsSection = rows.length > 0 && (own !== current || (isParted && !section));
    current = own;
    rows.push(...more);
  };
  lines.forEach(add);
  return rows;
}

/** A row grows only for a text that even the smallest font cannot fit, and never shrinks. */
export function placeRow(row: Row, top: number): Placement[] {
  const { metrics, spans, startsSection } = row;
  const column = columnOf(metrics.display);
  const cells = row.groups.map((group) => cellOf(group, metrics));
  const widths = spans?.map(({ w }) => w) ?? shareOut(cells, column.w);
  if (heightOf(cells, widths, true) > row.height) row.height = heightOf(cells, widths);
  const y = top + (startsSection ? RULE_ROOM : 0);
  const lone: Align | undefined = metrics.display.round ? 'center' : undefined;
  const last = cells.length - 1;
  let placements: Placement[] = [];
  let x = 0;
  widths.forEach((width, i) => {
    x = spans?.[i].x ?? x;
    const box = boxOf(column.x + Math.round(x), y, Math.floor(width), row.height);
    const side = !x ? 'left' : spans || i === last ? 'right' : 'center';
    const align = last || spans ? side : lone;
    placements = placements.concat(cells[i].placements(box, align));
    x += width + GAP;
  });
  if (last && !spans) withSizes(placements, commonSizes(placements));
  if (!startsSection) return placements;
  const box = boxOf(column.x, top - 1, column.w, 1);
  return placements.concat(placementOf({ kind: 'box', key: 'rule', box, look: RULE_LOOK }, box, 0));
}
