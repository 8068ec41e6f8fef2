import type { Shape } from '../graphics/shapes';
import type { Memory } from './memory';

export interface Selection {
  /** The title of a list's selected row, or the texts within a scene's focused control. */
  texts: string[];
  /** Differs for each row, control and scroll position. */
  place: number[];
  /** Up and Down move it, and do not press anything. */
  isMovable: boolean;
}

/** `address` is that of src/sim/sdk/probe.c's struct. */
export function readSelection(address: number, memory: Memory, shapes: Shape[]): Selection {
  const [title, isMovable, ...place] = [0, 4, 8, 12].map((at) => memory.uint32(address + at));
  const { x, y, w, h } = memory.rect(address + 16);
  const within = shapes.flatMap((shape) => {
    if (shape.kind !== 'text') return [];
    const [across, down] = [shape.box.x + shape.box.w / 2 - x, shape.box.y + shape.box.h / 2 - y];
    return across >= 0 && across < w && down >= 0 && down < h ? [shape.text] : [];
  });
  const texts = title ? [memory.cString(title).toString()] : within;
  return { texts, place, isMovable: Boolean(isMovable) };
}
