// Placements as scene items, each drawn for the colour that lies behind it.
import { mean } from '../../images/palette';
import { CLEAR, colorFromChannels, colorToRgb, type Color } from '../../scene/color';
import type { Display } from '../../scene/display';
import { area, holdsMiddleOf, NOWHERE, overlap } from '../../scene/kit/box';
import type { Palette } from '../../scene/kit/palette';
import { aligned } from '../../scene/kit/rich-text';
import type { Item } from '../../scene/model';
import { merged } from '../../text/json';
import { drawElement } from '../render';
import type { Placement } from '../render/context';

export interface Canvas {
  display: Display;
  palette: Palette;
  background: Color;
}

/** The colour that `items` leave where `placed` has its middle, or its text. */
function paperUnder({ element, box }: Placement, items: Item[], background: Color): Color {
  const spot =
    element.kind === 'label'
      ? aligned({ align: element.align, top: !element.middle }, box, 8, 8)
      : box;
  for (let i = items.length; i--;) {
    const item = items[i];
    const isOn = 'control' in item && 'value' in item && !!item.value;
    const shapes = 'control' in item ? item.shapes : [item];
    for (let k = shapes.length; k--;) {
      const shape = shapes[k];
      const isShown = !shape.when || shape.when === (isOn ? 'on' : 'off');
      if (!isShown || !holdsMiddleOf(shape.box, spot)) continue;
      if (shape.shape === 'rect' && !shape.border) return shape.color;
      if (shape.shape === 'picture' && shape.bitmap.palette.indexOf(CLEAR) < 0) {
        return colorFromChannels(mean(shape.bitmap.palette.map(colorToRgb)));
      }
    }
  }
  return background;
}

/**
 * Takes what a range shows while it is edited from under whatever is drawn later. The watch knows a
 * control by its key, so a second one with that key follows the first one's state and value.
 */
function raisedReadouts(items: Item[]): Item[] {
  const raised: Item[] = [];
  items.forEach((item, i) => {
    if (!('control' in item) || item.control !== 'range') return;
    const shapes = item.shapes.filter((shape) => shape.when === 'editing' && shape.shape !== 'arc');
    const covers = ({ box }: Item): boolean => area(overlap(box, shapes[0].box)) > 0;
    if (!shapes.length || !items.slice(i + 1).some(covers)) return;
    item.shapes = item.shapes.filter((shape) => shapes.indexOf(shape) < 0);
    raised.push(merged(item, { shapes, box: NOWHERE, focus: 'none' as const }));
  });
  return raised;
}

export function drawElements(
  placements: Placement[],
  { display, palette, background }: Canvas,
): Item[] {
  const items: Item[] = [];
  for (const placed of placements) {
    const paper = palette.fill(undefined, paperUnder(placed, items, background));
    items.push(...drawElement(merged(placed, { display, palette, paper })));
  }
  return items.concat(raisedReadouts(items));
}
