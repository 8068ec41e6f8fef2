// What the watch adds to a page: the way to other pages and parts, and a line of status.
import { iconNumber, type IconName } from '../../icons/table';
import { inkOn } from '../../scene/color';
import { textWidth } from '../../scene/font-widths';
import { boxOf, inset } from '../../scene/kit/box';
import { actionControl, type Action } from '../../scene/kit/controls';
import { drawText, plain, type Run } from '../../scene/kit/rich-text';
import { pinned, rect, when } from '../../scene/kit/shapes';
import type { Box, Control, Shape } from '../../scene/model';
import type { Page } from '../model/page';
import type { Canvas } from './canvas';

/** After every element of a page in the order of the focus. */
export const LAST = 60000;

export interface Link extends Action {
  runs: Run[];
}

export function linkText(text: string, icon: IconName, iconFirst?: boolean): Run[] {
  const mark = [{ icon: iconNumber(icon) }];
  return iconFirst ? (mark as Run[]).concat(plain(text)) : plain(text).concat(mark);
}

/** To the next page and, if that is another, to the previous one. Both wrap around. */
export function pageLinks({ pager }: Page): Link[] {
  const others = pager?.numbers.filter((number) => number !== pager.current) ?? [];
  if (!pager || !others.length) return [];
  const ring = others
    .filter((number) => number > pager.current)
    .concat(others.filter((number) => number < pager.current));
  return [ring[0], ring[ring.length - 1]].slice(0, others.length).map((number, isBack) => ({
    name: `page ${number}`,
    runs: linkText(`Page ${number}`, isBack ? 'left' : 'right', !!isBack),
    run: (reply) => pager.show(number, reply),
  }));
}

function drawPill(runs: Run[], box: Box, size: number, { background }: Canvas): Shape[] {
  const fill = inkOn(background);
  const words = drawText({ runs, size, bold: true, align: 'center' }, box, () => inkOn(fill));
  return [rect(inset(box, -1), inkOn(fill), box.h), rect(box, fill, box.h), ...words];
}

/** A button that takes no room: it shows, over the page, only while it has the focus. */
export function hiddenLink(link: Link, order: number, canvas: Canvas): Control {
  const { width, height, large, round } = canvas.display;
  const [w, h] = large ? [110, 32] : [84, 24];
  const box = boxOf((width - w) / 2, height - h - (round ? 16 : 4), w, h);
  const shapes = when('focused', drawPill(link.runs, box, large ? 20 : 16, canvas));
  return actionControl(link, { shapes, order, fixed: true, focus: 'own' });
}

export function drawStatus(text: string, canvas: Canvas): Shape[] {
  const { width, round } = canvas.display;
  const w = Math.min(width - 4, textWidth(text, 'smallBold') + 14);
  const box = boxOf(round ? (width - w) >> 1 : width - w - 2, round ? 12 : 1, w, 15);
  return pinned(drawPill(plain(text), box, 0, canvas));
}
