import { clamp } from '../../pkjs/scene/clamp';
import type { Display } from '../../pkjs/scene/display';
import { h } from '../ui/dom';

/** Of the font's size. */
const AVERAGE_LETTER_WIDTH = 0.6;

/** How much of each end of the line at `y` a round screen hides. */
export function hiddenAt({ round, width }: Display, y: number): number {
  const radius = width / 2;
  return round ? radius - Math.sqrt(Math.max(0, radius ** 2 - (y - radius) ** 2)) : 0;
}

export function box(x: number, y: number, width: number, height: number): string {
  return `left:${x}px;top:${y}px;width:${width}px;height:${height}px;`;
}

export function square(x: number, y: number, size: number): string {
  return box(x - size / 2, y - size / 2, size, size);
}

/** A label in its box. Like the watch, it takes a smaller font for a text that is too wide. */
export function labelBox(
  display: Display,
  text: string,
  width: number,
  style: string,
): HTMLElement {
  const font = display.large ? 22 : 18;
  const fitting = width / (text.length * AVERAGE_LETTER_WIDTH);
  const size = clamp(fitting, font * 0.72, font);
  return h('div', { class: 'text', style: `font-size:${size}px;${style}` }, h('span', {}, text));
}
