// A cell fills with lines of objects as a paragraph does with words.
import { clamp } from '../../scene/clamp';
import { boxOf, moved } from '../../scene/kit/box';
import { aligned } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import { GAP } from '../layout/list-cell';
import { wrap } from '../layout/rows';
import type { Element } from '../model/elements';
import type { ObjectView } from './object-view';
import type { Style } from './tree';

/** Of heights and positions, in percent. */
const FARTHEST = 400;

export interface Block extends ObjectView {
  style: Style;
  /** It has a line to itself. */
  isAlone?: boolean;
}

/** Side by side, with gaps between. */
export function lengthOf(widths: number[]): number {
  return widths.reduce((all, each) => all + each + GAP, -GAP);
}

export function largest(values: number[]): number {
  return values.reduce((most, each) => Math.max(most, each), 0);
}

/** A width that is set never makes an object too narrow to read. */
function widthIn({ style, width, isTurned }: Block, room: number): number {
  const wanted = isTurned ? 0 : ((style.width ?? 0) * room) / 100;
  return Math.max(1, Math.floor(Math.min(room, Math.max(width, wanted))));
}

/** Lays `blocks` out from the corner of `cell`, in a container `width` wide. */
export function fillCell(
  blocks: Block[],
  cell: Box,
  width: number,
  screenHeight: number,
): { elements: Element[]; height: number } {
  let elements: Element[] = [];
  const heightOf = (block: Block, w: number): number => {
    const { height = 0, ofScreen } = block.style;
    const wanted = (Math.min(height, FARTHEST) * (ofScreen ? screenHeight : cell.w)) / 100;
    return Math.round(Math.max(block.height(w), wanted));
  };
  const put = (block: Block, place: Box): void => {
    // After a turn, a displacement only undoes what the turn did to the position.
    const [dx = 0, dy = 0] = (!block.style.upright && block.style.shift) || [];
    const box = moved(place, (dx * place.w) / 100, (clamp(dy, -100, FARTHEST) * place.h) / 100);
    box.x = clamp(box.x, 0, width - box.w);
    elements = elements.concat(block.elements(box));
  };
  const stretches = (block: Block): boolean => !!block.stretches && !block.style.width;
  let { y } = cell;
  const flowing = blocks.filter(({ style }) => !style.at);
  const taken = flowing.map((block) => (block.isAlone ? Infinity : widthIn(block, cell.w)));
  for (const line of wrap(flowing, taken, cell.w)) {
    const least = line.map((block) => widthIn(block, cell.w));
    const share = Math.floor((cell.w - lengthOf(least)) / line.filter(stretches).length);
    const widths = line.map((block, i) => least[i] + (stretches(block) ? share : 0));
    const heights = line.map((block, i) => heightOf(block, widths[i]));
    const h = largest(heights);
    let { x } = aligned(line[0].style, cell, lengthOf(widths), 0);
    line.forEach((block, i) => {
      put(block, boxOf(x, y + ((h - heights[i]) >> 1), widths[i], heights[i]));
      x += widths[i] + GAP;
    });
    if (h) y += h + GAP;
  }
  for (const block of blocks) {
    if (!block.style.at) continue;
    const [x, down = 0] = block.style.at.map((each) => (clamp(each, 0, FARTHEST) * width) / 100);
    const w = widthIn(block, cell.w);
    put(block, boxOf(x, down, w, heightOf(block, w)));
  }
  return { elements, height: Math.max(0, y - cell.y - GAP) };
}
