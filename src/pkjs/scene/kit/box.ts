// Rectangles, in any unit.
import type { Display } from '../display';
import type { Box } from '../model';

export const right = (box: Box): number => box.x + box.w;
export const bottom = (box: Box): number => box.y + box.h;
export const middleX = (box: Box): number => box.x + box.w / 2;
export const middleY = (box: Box): number => box.y + box.h / 2;
export const area = (box: Box): number => box.w * box.h;
export const shorterSide = (box: Box): number => Math.min(box.w, box.h);

export function boxOf(x: number, y: number, w: number, h: number): Box {
  return { x, y, w, h };
}

/** No finger can hit it. */
export const NOWHERE = boxOf(0, 0, 0, 0);

export const screenOf = ({ width, height }: Display): Box => boxOf(0, 0, width, height);
export const squareIn = (box: Box): Box => centredIn(box, shorterSide(box));

/** To the nearest whole pixels. */
export function snapped({ x, y, w, h }: Box): Box {
  return boxOf(Math.round(x), Math.round(y), Math.round(w), Math.round(h));
}

export function inset(box: Box, dx: number, dy = dx): Box {
  return boxOf(box.x + dx, box.y + dy, box.w - 2 * dx, box.h - 2 * dy);
}

export function moved(box: Box, dx: number, dy: number): Box {
  return boxOf(box.x + dx, box.y + dy, box.w, box.h);
}

/** A box of this size around the middle of `box`. */
export function centredIn(box: Box, w: number, h = w): Box {
  return boxOf(box.x + Math.floor((box.w - w) / 2), box.y + Math.floor((box.h - h) / 2), w, h);
}

/** As `centredIn`, but to the nearest whole pixels. */
export function snappedIn(box: Box, w: number, h = w): Box {
  return snapped(boxOf(box.x + (box.w - w) / 2, box.y + (box.h - h) / 2, w, h));
}

/** Rows of these heights, together in the middle of `box`. */
export function stack(box: Box, ...heights: number[]): Box[] {
  let y = box.y + (box.h - heights.reduce((sum, h) => sum + h)) / 2;
  return heights.map((h) => snapped(boxOf(box.x, (y += h) - h, box.w, h)));
}

/** A box across the same length as `box`, and this thick. */
export function lane(box: Box, thick: number): Box {
  return box.h > box.w ? centredIn(box, thick, box.h) : centredIn(box, box.w, thick);
}

export function holdsMiddleOf(outer: Box, inner: Box): boolean {
  return (
    Math.abs(middleX(inner) - middleX(outer)) < outer.w / 2 &&
    Math.abs(middleY(inner) - middleY(outer)) < outer.h / 2
  );
}

/** From middle to middle. */
export function distanceBetween(first: Box, second: Box): number {
  const [dx, dy] = [middleX(first) - middleX(second), middleY(first) - middleY(second)];
  return Math.sqrt(dx * dx + dy * dy);
}

/** Empty where the two do not meet. */
export function overlap(first: Box, second: Box): Box {
  const x = Math.max(first.x, second.x);
  const y = Math.max(first.y, second.y);
  const w = Math.min(right(first), right(second)) - x;
  const h = Math.min(bottom(first), bottom(second)) - y;
  return boxOf(x, y, Math.max(0, w), Math.max(0, h));
}

export function around(boxes: Box[]): Box {
  return boxes.reduce((all, box) => {
    const x = Math.min(all.x, box.x);
    const y = Math.min(all.y, box.y);
    const [w, h] = [Math.max(right(all), right(box)) - x, Math.max(bottom(all), bottom(box)) - y];
    return boxOf(x, y, w, h);
  });
}
