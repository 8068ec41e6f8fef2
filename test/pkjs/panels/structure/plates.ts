// Small plates of 800×480, and their scenes as a reader sees them.
import { bottom, middleY } from '../../../../src/pkjs/scene/kit/box';
import type { Scene } from '../../../../src/pkjs/scene/model';
import { benchPlate } from '../openhasp/bench';
import { textsOf, viewOn, type Place } from '../view/pages';

export const object = (obj: string, [x, y, w, h]: Place, more: object = {}) => ({
  obj,
  x,
  y,
  w,
  h,
  ...more,
});

export const text = (words: string, x: number, y: number, size = 24, more: object = {}) =>
  object('label', [x, y, 180, 1.5 * size], { text: words, text_font: size, ...more });

export const table = (rows: string[][], top = 20) =>
  rows.flatMap((row, down) =>
    row.flatMap((cell, across) => (cell ? [text(cell, 10 + 195 * across, top + 60 * down)] : [])),
  );

/** The objects get the ids 1, 2 and so on. */
export const numbered = (objects: object[]) =>
  objects.map((each, i) => ({ page: 1, id: i + 1, ...each }));

export const plateOf = (objects: object[], panel: object = {}) =>
  benchPlate(numbered(objects), { panel: { width: 800, height: 480, layout: 'list', ...panel } });

export const sceneOf = (watch: string, objects: object[], panel?: object) =>
  viewOn(watch)(plateOf(objects, panel).page());

/** Each line of the screen, with its texts parted by " | ". A slider's value is "#". */
export function linesOf(scene: Scene): string[] {
  const lines: ReturnType<typeof textsOf>[] = [];
  const shown = textsOf(scene).filter(({ when }) => when !== 'editing' && when !== 'on');
  for (const shape of shown.sort((one, other) => middleY(one.box) - middleY(other.box))) {
    const last = lines.at(-1);
    if (last && middleY(shape.box) < bottom(last[0].box)) last.push(shape);
    else lines.push([shape]);
  }
  return lines.map((line) =>
    line
      .sort((one, other) => one.box.x - other.box.x)
      .map((shape) => (shape.number ? '#' : shape.text.trim()))
      .join(' | '),
  );
}
