// A line with axes.
import { clamp } from '../clamp';
import { textWidth } from '../font-widths';
import { FONTS } from '../fonts';
import type { Box, Point, Shape } from '../model';
import { boxOf, snapped, snappedIn } from './box';
import { polyline, rect, ROUND, text } from './shapes';
import type { Theme } from './theme';
import { numberTicks, roundTicks, ticksAcross } from './ticks';

/** At most `most` points, which keep both ends and each stretch's peak and trough. */
export function thinned(points: Point[], most: number): Point[] {
  if (points.length <= most) return points;
  const size = Math.ceil(points.length / Math.max(1, Math.floor(most / 2) - 1));
  const kept = [points[0]];
  for (let first = 0; first < points.length; first += size) {
    const byHeight = points.slice(first, first + size).sort((a, b) => a[1] - b[1]);
    kept.push(...[byHeight[0], byHeight[byHeight.length - 1]].sort((a, b) => a[0] - b[0]));
  }
  return kept.concat(points.slice(-1));
}

/** Draws at most `most` points. Those beyond `limits` lie on the edge. */
export function plot(
  theme: Theme,
  area: Box,
  points: Point[],
  limits: { min?: number; max?: number },
  most: number,
): Shape[] {
  const { ink } = theme;
  const font = theme.size('small', 'medium');
  const line = FONTS[font].lineHeight;
  const lowest =
    limits.min ?? points.reduce((low, [, y]) => Math.min(low, y), limits.max ?? Infinity);
  const highest = limits.max ?? points.reduce((high, [, y]) => Math.max(high, y), lowest);
  const ticks = roundTicks(lowest, highest, clamp(Math.floor(area.h / line) - 2, 2, 4));
  const low = limits.min ?? ticks[0];
  const high = limits.max ?? ticks[ticks.length - 1];
  const shownTicks = ticks.filter((tick) => tick >= low && tick <= high);
  const labels = numberTicks(shownTicks.length > 1 ? shownTicks : [low, high]);
  const side = Math.min(
    area.w / 2,
    Math.max(...labels.map(({ label }) => textWidth(label, font))) + 4,
  );
  const field = snapped(
    boxOf(area.x + side, area.y + line / 2, area.w - side - 4, area.h - 1.5 * line - 2),
  );

  const [first, last] = [points[0][0], points[points.length - 1][0]];
  const across = (x: number): number =>
    Math.round(field.w * (last > first ? (x - first) / (last - first) : 1));
  const down = (y: number): number =>
    Math.round(field.h * clamp((high - y) / (high - low) || 0, 0, 1));
  const curve = thinned(points, Math.min(most, field.w)).map(([x, y]): Point => [
    across(x),
    down(y),
  ]);
  const [endX, endY] = curve[curve.length - 1];
  const base = field.y + field.h;

  const shapes: Shape[] = [];
  for (const { at, label } of labels) {
    const y = field.y + down(at);
    shapes.push(
      rect(boxOf(field.x, y, field.w, 1), theme.track),
      text(boxOf(area.x, y - line / 2, side - 3, line), ink, label, font, 'right'),
    );
  }
  // Places in a list start at 0, and are not worth a label.
  let freeFrom = field.x - 4;
  for (const { at, label } of first ? ticksAcross(first, last, 3) : []) {
    const w = textWidth(label, font) + 4;
    const x = clamp(
      field.x + across(at) - w / 2,
      field.x - 4,
      area.x + area.w - w - (theme.round ? side / 2 : 0),
    );
    shapes.push(rect(boxOf(field.x + across(at), base, 1, 4), ink));
    if (x < freeFrom) continue;
    shapes.push(text(boxOf(x, base + 3, w, line), ink, label, font));
    freeFrom = x + w;
  }
  return shapes.concat(
    rect(boxOf(field.x, field.y, 1, field.h), ink),
    rect(boxOf(field.x, base, field.w + 1, 1), ink),
    polyline(field, ink, curve, 3),
    rect(snappedIn(boxOf(field.x + endX, field.y + endY, 1, 1), 7), ink, ROUND),
  );
}
