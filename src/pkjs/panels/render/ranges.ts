// Bars, sliders and choices. The watch moves their shapes by itself as the value is stepped.
import { clamp } from '../../scene/clamp';
import { inkOn, type Color } from '../../scene/color';
import { FONTS, type FontName } from '../../scene/fonts';
import { bottom, boxOf, centredIn, lane, moved, right, shorterSide } from '../../scene/kit/box';
import { fitText, plain } from '../../scene/kit/rich-text';
import { bar, barKnob, icon, rect, text, when } from '../../scene/kit/shapes';
import { VALUE_MARK, type Box, type Shape, type Text } from '../../scene/model';
import { merged } from '../../text/json';
import { encodeUtf8 } from '../../text/utf8';
import type { ElementOf, Range } from '../model/elements';
import { drawSurface, fillOf, radiusOf, type DrawContext, type Drawer } from './context';
import { longest, markWidth, textBoxOf } from './element-text';

/** What the watch holds of one text. More options than that are shown one at a time by the phone. */
const OPTIONS_SIZE = 600;

export function shareOf({ min, max }: Range, value: number): number {
  return max === min ? 0 : clamp((value - min) / (max - min), 0, 1);
}

function drawNumber({ decimals = 0 }: Range, box: Box, size: number, color: Color): Text {
  const font: FontName = size < 13 ? 'smallBold' : size < 18 ? 'mediumBold' : 'largeBold';
  return merged(text(box, color, VALUE_MARK, font), { number: { decimals } });
}

/** The value in the placement's readout, or else in a bubble while it is being edited. */
export function drawReadout(range: Range, ctx: DrawContext): Shape[] {
  const { box, readout, display, paper, size } = ctx;
  const ink = inkOn(paper);
  if (readout) {
    const number = drawNumber(range, readout, size, ink);
    if (right(readout) === right(box)) number.align = 'right';
    return [number];
  }
  if (!ctx.element.onEvent) return [];
  // In a large dial it must cover the label at the centre.
  const scale = Math.max(1, shorterSide(box) / 110);
  const bubble = centredIn(box, Math.round(48 * scale), Math.round(22 * scale));
  bubble.x = clamp(bubble.x, 0, display.width - bubble.w);
  if (box.h < 60) bubble.y = box.y > 40 ? box.y - bubble.h - 4 : bottom(box) + 4;
  else if (box.w < 60) bubble.x = box.x > 60 ? box.x - bubble.w - 4 : right(box) + 4;
  return when('editing', [rect(bubble, ink, 6), drawNumber(range, bubble, 16 * scale, inkOn(ink))]);
}

/** A knob in a dark or light rim, so that it shows on the track and beside it. */
export function drawKnob(box: Box, color: Color, paper: Color): Shape[] {
  return [barKnob(box, inkOn(paper)), barKnob(box, color, 2)];
}

export const drawBar: Drawer<'bar' | 'slider'> = (element, ctx) => {
  const { box, palette, paper, display } = ctx;
  const { look, range } = element;
  const isSlider = element.kind === 'slider';
  const side = Math.max(shorterSide(box), isSlider ? 12 : 4);
  const track = lane(box, isSlider ? Math.round(side * 0.6) : side);
  const radius = radiusOf(look, ctx, side);
  const empty = display.color ? palette.track(look.fill, paper) : paper;
  let color = palette.mark(element.indicator, empty);
  if (color === paper) color = inkOn(paper);
  const shapes: Shape[] = [
    display.color ? rect(track, empty, radius) : rect(track, color, radius, 1),
    bar(track, color, radius),
  ];
  const skipped = shareOf(range, range.from ?? range.min);
  if (skipped) {
    const { x, y, w, h } = track;
    const part =
      h > w ? boxOf(x, y + h * (1 - skipped), w, h * skipped) : boxOf(x, y, w * skipped, h);
    shapes.push(rect(part, empty, radius));
  }
  if (isSlider) {
    const knob = drawKnob(lane(box, side), palette.fill(element.knob, paper), paper);
    return shapes.concat(knob, drawReadout(range, ctx));
  }
  if (ctx.readout) return shapes.concat(drawReadout(range, ctx));
  if (!element.showsValue) return shapes;
  const label = centredIn(box, 7 * longest([`${range.min}`, `${range.max}`]).length + 8, 14);
  return shapes.concat(rect(label, paper, 4), drawNumber(range, label, 0, inkOn(paper)));
};

function drawOption(element: ElementOf<'roller' | 'dropdown'>, box: Box, ctx: DrawContext): Text {
  const { options, selected } = element;
  const { font } = fitText({ runs: plain(longest(options)), size: ctx.size }, box.w, box.h);
  const all = options.map((option) => option.replace(/\n/g, ' ')).join('\n');
  const line = centredIn(box, box.w, FONTS[font].lineHeight);
  const color = ctx.palette.ink(element.look.ink, fillOf(element.look, ctx));
  return encodeUtf8(all).length < OPTIONS_SIZE
    ? merged(text(line, color, all, font), { option: 0 })
    : text(line, color, options[selected] ?? '', font);
}

export const drawDropdown: Drawer<'dropdown'> = (element, ctx) => {
  const { box } = ctx;
  const option = drawOption(element, textBoxOf(ctx), ctx);
  const mark = markWidth(ctx.size);
  const arrow = centredIn(boxOf(right(box) - mark, box.y, mark, box.h), 16);
  const shapes = drawSurface(element.look, ctx, true);
  shapes.push(icon(arrow, option.color, 'down'));
  if (element.text === undefined) return shapes.concat(option);
  const cover = rect(option.box, fillOf(element.look, ctx));
  shapes.push(text(option.box, option.color, element.text, option.font));
  return shapes.concat(when('editing', [cover, option]));
};

export const drawRoller: Drawer<'roller'> = (element, ctx) => {
  const { box, palette } = ctx;
  const { look, selectedLook } = element;
  const chosen = drawOption(element, textBoxOf(ctx), ctx);
  const band = palette.mark(selectedLook.fill, fillOf(look, ctx));
  const shapes = drawSurface(look, ctx, true);
  const { h } = chosen.box;
  const reach = chosen.option === undefined ? 0 : Math.min(2, Math.floor((box.h - h) / (2 * h)));
  for (let option = -reach; option <= reach; option++) {
    if (option) shapes.push(merged(chosen, { box: moved(chosen.box, 0, option * h), option }));
  }
  chosen.color = palette.ink(selectedLook.ink, band);
  return shapes.concat(rect(chosen.box, band), chosen);
};
