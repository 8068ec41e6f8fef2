// The room that something takes in a row of a list.
import { clamp } from '../../scene/clamp';
import type { Display } from '../../scene/display';
import { centredIn } from '../../scene/kit/box';
import { aligned, plain, fitText, type Run } from '../../scene/kit/rich-text';
import type { Align, Box } from '../../scene/model';
import { merged } from '../../text/json';
import type { Leaf, Placement } from '../render/context';
import { richTextOf } from '../render/element-text';
import type { Group } from '../structure/groups';
import { fontSizeOf, PLAIN_SIZE, type LayoutNode } from '../structure/nodes';

export const PAD = 3;
export const GAP = 5;

export interface Cell {
  /** The least that it looks good in. Infinity takes a row to itself. */
  width: number;
  /** The width at which none of its text wraps. This and `height`: with `tight`, in the smallest font. */
  unbroken?(tight?: boolean): number;
  height(width: number, tight?: boolean): number;
  placements(box: Box, align?: Align): Placement[];
}

/** A list's measures on one screen. */
export interface Metrics {
  display: Display;
  /** Of plain text. */
  size: number;
  /** The height of a row. */
  row: number;
  /** The font size on the panel that counts as plain. */
  usual: number;
}

export interface Row {
  groups: Group[];
  height: number;
  metrics: Metrics;
  /** In a grid, the column of each group. Otherwise they share the row as their texts ask. */
  spans?: { x: number; w: number }[];
  /** A line is drawn above it. */
  startsSection?: boolean;
}

export function placementOf(element: Leaf, box: Box, size: number): Placement {
  return { element, box, size, scale: size / PLAIN_SIZE / 1.5, order: 0 };
}

/** An element that is all text, or text with `extra` pixels of something beside it. */
export function textCell(
  element: Leaf,
  { size: plainSize, row, usual, display }: Metrics,
  extra: number,
): Cell {
  const isLabel = element.kind === 'label';
  const size = plainSize * clamp(fontSizeOf(element) / usual, 1, isLabel ? 1.6 : 1.25);
  if (isLabel) element = merged(element, { wraps: true, middle: true });
  const measure = (at: number, width: number): { w: number; h: number } =>
    fitText(richTextOf(element, at) ?? { runs: [], size }, width);
  const frame = isLabel ? 0 : PAD;
  return {
    width: Math.max(row, measure(isLabel ? plainSize : 0, Infinity).w + extra + 2 * frame),
    unbroken: (tight) => measure(tight ? 0 : size, Infinity).w + extra + 2 * frame,
    height: (width, tight) => {
      // Beside others, a large text shrinks before it wraps.
      const { h } = measure(
        tight ? 0 : width < display.width / 2 ? plainSize : size,
        width - extra - 2 * frame,
      );
      return clamp(h + frame, isLabel ? row - 4 : row, 20 * row);
    },
    placements: (box, align) => [
      placementOf(isLabel && align ? merged(element, { align }) : element, box, size),
    ],
  };
}

/** A label with its icon and its unit. */
export function affixed({ main: { element }, badge, unit, isHeading }: Group): Leaf {
  if (!('runs' in element)) return element;
  const runsOf = ({ element: affix }: LayoutNode): Run[] =>
    'runs' in affix
      ? affix.runs.map((run) => merged(run, { rgb: run.rgb ?? affix.look.ink?.rgb }))
      : [];
  const before = badge ? runsOf(badge).concat(plain(' ')) : [];
  const after = unit ? plain(' ').concat(runsOf(unit)) : [];
  const look = isHeading ? merged(element.look, { bold: true }) : element.look;
  return merged(element, { look, runs: before.concat(element.runs, after) });
}

/** `rows` is its height. */
export function pictureCell(
  { element, box }: LayoutNode,
  { row, size }: Metrics,
  rows: number,
): Cell {
  const h = Math.round(rows * row);
  const width = Math.round(h * clamp(box.w / box.h || 1, 0.5, 4));
  return {
    width,
    height: () => h,
    placements: (room, align = 'center') => [
      placementOf(
        element,
        aligned({ align }, room, Math.min(width, room.w), Math.min(h, room.h)),
        size,
      ),
    ],
  };
}

export function fixedCell(element: Leaf, size: number, w: number, h: number, width = w): Cell {
  return {
    width,
    height: () => h,
    placements: (box) => [placementOf(element, centredIn(box, Math.min(w, box.w), h), size)],
  };
}
