import type { Color } from '../../scene/color';
import { fromHsv } from '../../scene/hsv';
import { boxOf, centredIn, inset, lane, shorterSide } from '../../scene/kit/box';
import { arc, rect } from '../../scene/kit/shapes';
import type { Shape } from '../../scene/model';
import type { ElementOf, Range } from '../model/elements';
import type { Drawer } from './context';
import { drawRingKnob } from './dials';
import { drawKnob, drawReadout } from './ranges';

const SWATCHES = 12;
export const HUE = 0;

export function pickerRange({ hsv, channel }: ElementOf<'colorPicker'>): Range {
  return { value: hsv[channel], min: 0, max: channel === HUE ? 359 : 100 };
}

export const isRing = ({ w, h }: { w: number; h: number }): boolean => w < 1.5 * h;

export const drawColorPicker: Drawer<'colorPicker'> = (element, ctx) => {
  const { box, palette, paper, display } = ctx;
  const { hsv, channel } = element;
  const range = pickerRange(element);
  const colorAt = (level: number): Color => {
    const rgb = fromHsv(hsv.map((each, i) => (i === channel ? level : each)));
    return display.color ? palette.fill({ rgb }, paper) : palette.track(undefined, paper);
  };
  const side = shorterSide(box);
  const square = centredIn(box, side);
  const width = Math.max(8, Math.round(side / 7));
  const strip = lane(box, Math.round(side * 0.7));
  const shapes: Shape[] = [];
  for (let i = 0; i < SWATCHES; i++) {
    const color = colorAt(((i + 0.5) * range.max) / SWATCHES);
    const [from, to] = [i, i + 1].map((edge) => Math.round((edge * strip.w) / SWATCHES));
    shapes.push(
      isRing(box)
        ? arc(square, color, width, { start: (i * 360) / SWATCHES, sweep: 360 / SWATCHES + 1 })
        : rect(boxOf(strip.x + from, strip.y, to - from, strip.h), color),
    );
  }
  const chosen = colorAt(range.value);
  const ring = arc(square, chosen, width, { start: 0, sweep: 359 });
  const knob = isRing(box)
    ? [rect(inset(square, width + 6), chosen, side), ...drawRingKnob(ring, paper)]
    : drawKnob(box, chosen, paper);
  return shapes.concat(knob, drawReadout(range, ctx));
};
