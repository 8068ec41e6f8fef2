import type { IconName } from '../icons/table';
import { inkOn, WHITE, type Color } from './color';
import type { Display } from './display';
import type { FontName } from './fonts';
import { boxOf } from './kit/box';
import { icon, text } from './kit/shapes';
import { keepsWordsWhole, textHeight } from './kit/text-fit';
import { userFont } from './kit/text-size';
import { paperOf } from './kit/theme';
import type { Item, Scene } from './model';

const ICON_SIZE = 48;

export interface Notice {
  icon: IconName;
  title: string;
  /** What to do about it. */
  detail: string;
  color?: Color;
}

/** A whole screen that says one thing. It scrolls if it must. */
export function noticeScene(notice: Notice, display: Display): Scene {
  const background = paperOf(notice.color ?? WHITE, display);
  const color = inkOn(background);
  const side = display.round ? Math.round(display.width / 8) : 5;
  const w = display.width - 2 * side;
  const items: Item[] = [icon(boxOf(side, 0, w, ICON_SIZE), color, notice.icon)];
  let y = ICON_SIZE + 4;

  const addText = (words: string, usual: FontName): void => {
    const font = userFont(display, usual, (each) => keepsWordsWhole(words, each, w));
    const h = textHeight(words, font, w);
    items.push(text(boxOf(side, y, w, h), color, words, font));
    y += h;
  };
  addText(notice.title, display.large ? 'titleBold' : 'largeBold');
  addText(notice.detail, display.large ? 'large' : 'medium');

  const margin = Math.max(side, Math.floor((display.height - y) / 2));
  for (const item of items) item.box.y += margin;
  return { background, items, height: y + 2 * margin, page: 'notice' };
}
