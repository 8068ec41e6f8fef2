// Tables and matrices: groups that stand in rows and columns, and are read row by row.
import { bottom, middleX, middleY, right } from '../../scene/kit/box';
import type { Box } from '../../scene/model';
import { isLevel } from './captions';
import type { Group } from './groups';
import { isPassive, isWords, sizeOf } from './roles';

/** Undefined is an empty cell. */
export type Cells = (Group | undefined)[];

export interface Grid {
  rows: Cells[];
  /** A table's, for each column. */
  headings?: Cells;
  /** The cells are the keys of a matrix. */
  isKeys?: boolean;
}

export const filled = (cells: Cells): Group[] => cells.filter(Boolean) as Group[];

export function groupsIn({ rows, headings = [] }: Grid): Group[] {
  return filled(headings.concat(...rows));
}

/** Top to bottom, and each from left to right. */
function bandsOf(groups: Group[]): Group[][] {
  const bands: Group[][] = [];
  for (const group of groups.slice().sort((one, other) => middleY(one.box) - middleY(other.box))) {
    const last = bands[bands.length - 1];
    if (last && isLevel(last[0].box, group.box)) last.push(group);
    else bands.push([group]);
  }
  return bands.map((band) => band.sort((one, other) => one.box.x - other.box.x));
}

export function matricesIn(groups: Group[]): Grid[] {
  const keys: Record<string, Group[]> = {};
  for (const group of groups) if (group.main.matrix) (keys[group.main.matrix] ??= []).push(group);
  return Object.keys(keys).map((name) => ({ rows: bandsOf(keys[name]), isKeys: true }));
}

function isUnder(top: Group, cell: Group): boolean {
  const isAligned = (one: Box, other: Box): boolean =>
    [one.x - other.x, middleX(one) - middleX(other), right(one) - right(other)].some(
      (offset) => Math.abs(offset) <= sizeOf(top),
    );
  return isAligned(top.box, cell.box) || isAligned(top.main.box, cell.main.box);
}

/** The cells of `band` under each of `tops`, and before them the label at their left, if any. */
function rowUnder(tops: Group[], band: Group[]): Cells {
  const cells: Cells = [];
  for (const top of tops) {
    cells.push(band.filter((cell) => cells.indexOf(cell) < 0 && isUnder(top, cell))[0]);
  }
  const before = band[band.indexOf(filled(cells)[0]) - 1];
  return [before && isWords(before) ? before : undefined].concat(cells);
}

const lookOf = (group: Group): string => `${sizeOf(group)} ${group.main.element.look.ink?.rgb}`;

/** The table whose first row is `bands[0]`, if there is one. */
function tableAt([band, ...lower]: Group[][]): Grid | undefined {
  const tops = band.filter(isPassive);
  if (tops.length < 2) return undefined;
  let rows: Cells[] = [[undefined, ...tops]];
  let last = tops[0].box;
  for (const next of lower) {
    const row = rowUnder(tops, next);
    const cells = filled(row.slice(1));
    if (!cells.length) continue;
    const isNear = cells[0].box.y - bottom(last) < 4 * last.h;
    // Words that look like the headings are the captions of what comes next.
    const isNewHead = cells.every((cell) => isWords(cell) && lookOf(cell) === lookOf(tops[0]));
    if (cells.length < 2 || !isNear || isNewHead) break;
    rows.push(row);
    last = cells[0].box;
  }
  const columns = rows[0]
    .map((_, i) => rows.map((row) => row[i]))
    .filter((column) => filled(column.slice(1)).length > (rows.length - 1) / 2);
  if (rows.length < 3 || columns.length < 2) return undefined;
  rows = rows.map((_, i) => columns.map((column) => column[i])).filter((row) => row.some(Boolean));
  const body = rows.slice(1);
  const isNamed = body.every(([first]) => first && isWords(first));
  const isAllPassive = groupsIn({ rows }).every(isPassive);
  // Two columns of captions and values are only pairs, and so are four.
  if (isNamed ? columns.length < 3 : !isAllPassive) return undefined;
  if (tops.every(isWords)) return { headings: rows[0], rows: body };
  // Without headings, words after the first column are captions, each with its own value.
  const isPlain = rows.every((row) => !filled(row.slice(1, -1)).some(isWords));
  return columns.length > 2 && isAllPassive && isPlain ? { rows } : undefined;
}

/** For the groups of one card. */
export function tablesIn(groups: Group[]): Grid[] {
  const bands = bandsOf(groups);
  for (let i = 0; i < bands.length; i++) {
    const table = tableAt(bands.slice(i));
    if (!table) continue;
    const cells = groupsIn(table);
    return [table].concat(tablesIn(groups.filter((group) => cells.indexOf(group) < 0)));
  }
  return [];
}
