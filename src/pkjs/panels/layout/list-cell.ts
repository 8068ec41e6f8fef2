// The room that something takes in a row of a list.
import { clamp } from '../../scene/clamp';
import type { Display } from '../../scene/display';
import { centredIn } from '../../scene/kit/box';
import { fitText, plain, type Run } from '../../scene/kit/rich-text';
import type { Align, Box } from '../../scene/model';
import { merged } from '../../text/json';
import type { Leaf, Placement } from '../render/context';
import { richTextOf } from '../render/element-text';
import type { Group } from './groups';
import { fontSizeOf, PLAIN_SIZE } from './nodes';

export const PAD = 3;

export interface Cell {
  /** The least that it looks good in. Infinity takes a row to itself. */
  width: number;
  /** With `tight`, in the smallest font. */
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

export function placementOf(element: Leaf, box: Box, size: number): Placement {
  return { element, box, size, scale: size / PLAIN_SIZE / 1.5, order: 0 };
}

/** An element that is all text, or text with `extra` pixels of something beside it. */
export function textCell(
  element: Leaf,
  { size: plainSize, row, usual }: Metrics,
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
    height: (width, tight) => {
      const { h } = measure(tight ? 0 : size, width - extra - 2 * frame);
      return clamp(h + frame, isLabel ? row - 4 : row, 20 * row);
    },
    placements: (box, align) => [
      placementOf(isLabel && align ? merged(element, { align }) : element, box, size),
    ],
  };
}

export function badged(label: Leaf, { badge }: Group): Leaf {
  if (!badge || !('runs' in badge.element) || !('runs' in label)) return label;
  const rgb = badge.element.look.ink?.rgb;
  const icons = badge.element.runs.map((run) => merged(run, { rgb: run.rgb ?? rgb }));
  return merged(label, { runs: (icons as Run[]).concat(plain(' '), label.runs) });
}

export function fixedCell(element: Leaf, size: number, w: number, h: number, width = w): Cell {
  return {
    width,
    height: () => h,
    placements: (box) => [placementOf(element, centredIn(box, Math.min(w, box.w), h), size)],
  };
}
