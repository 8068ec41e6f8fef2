// Elements with at most two states.
import { iconNumber } from '../../icons/table';
import { BLACK, inkOn, WHITE } from '../../scene/color';
import { boxOf, centredIn, inset, right, shorterSide } from '../../scene/kit/box';
import { aligned, isBlank, plain, fitText, type RichText } from '../../scene/kit/rich-text';
import { icon, picture, polyline, rect, ROUND, when } from '../../scene/kit/shapes';
import type { Point, Shape } from '../../scene/model';
import type { Look } from '../model/elements';
import {
  drawSurface,
  drawStyledText,
  fillOf,
  radiusOf,
  takesFocus,
  thickness,
  type Drawer,
  type DrawContext,
} from './context';
import { richTextOf, markWidth, textBoxOf } from './element-text';

function drawOwnText(look: Look, ctx: DrawContext): Shape[] {
  const richText = richTextOf(ctx.element, ctx.size);
  return richText ? drawStyledText(richText, textBoxOf(ctx), look, ctx) : [];
}

function drawBoxAndText(look: Look, ctx: DrawContext, outlined?: boolean): Shape[] {
  return drawSurface(look, ctx, outlined).concat(drawOwnText(look, ctx));
}

/** Without colours, what is on or pressed is filled, and nothing else is. */
function buttonLook(look: Look, ctx: DrawContext, isLit?: boolean): Look {
  if (ctx.display.color || !(look.fill || isLit)) return look;
  return { radius: look.radius, fill: { rgb: (ctx.paper === WHITE) === !isLit ? 0xffffff : 0 } };
}

function drawButtonFace(look: Look, ctx: DrawContext, isLit?: boolean): Shape[] {
  return drawBoxAndText(buttonLook(look, ctx, isLit), ctx, !!look.fill && look.fill.opacity !== 0);
}

export const drawPlain: Drawer<'box' | 'label'> = ({ look }, ctx) => drawBoxAndText(look, ctx);

export const drawEntry: Drawer<'entry'> = ({ look }, ctx) => drawButtonFace(look, ctx);

export const drawButton: Drawer<'button'> = ({ look, pressedLook, lit, onEvent }, ctx) => {
  const shapes = drawButtonFace(look, ctx, lit);
  if (!onEvent) return shapes;
  // A rim costs the watch less memory than a second face.
  const rim = ctx.palette.mark(pressedLook?.fill, fillOf(buttonLook(look, ctx, lit), ctx));
  return shapes.concat(when('pressed', rect(ctx.box, rim, radiusOf(look, ctx), 4)));
};

export const drawToggle: Drawer<'toggle'> = ({ look, onLook = look, runs }, ctx) => {
  const off = drawButtonFace(look, ctx);
  const on = drawButtonFace(onLook, ctx, true);
  if (JSON.stringify(off) === JSON.stringify(on) && !isBlank(runs)) {
    // Rounding has made one colour of two.
    const ink = inkOn(fillOf(look, ctx));
    on.push(rect(inset(ctx.box, 1), ink, radiusOf(look, ctx), 3));
  }
  return when('off', off).concat(when('on', on));
};

export const drawSwitch: Drawer<'switch'> = ({ look, onLook = look, knob }, ctx) => {
  const { box, palette, paper, display } = ctx;
  const side = shorterSide(box) - 4;
  const radius = radiusOf(look, ctx, ROUND);
  const draw = ({ fill }: Look, isOn: boolean): Shape[] => {
    const track = display.color ? palette.track(fill, paper) : isOn ? inkOn(paper) : paper;
    const x = isOn ? right(box) - side - 2 : box.x + 2;
    const y = isOn ? box.y + 2 : box.y + box.h - side - 2;
    return when(isOn ? 'on' : 'off', [
      track === paper ? rect(box, inkOn(paper), radius, 1) : rect(box, track, radius),
      rect(boxOf(x, y, side, side), palette.mark(knob, track), radius),
    ]);
  };
  return draw(look, false).concat(draw(onLook, true));
};

export const drawCheckbox: Drawer<'checkbox'> = ({ look, mark }, ctx) => {
  const { palette, paper } = ctx;
  const side = markWidth(ctx.size) - 2;
  const square = aligned({}, ctx.box, side, side);
  const fill = palette.mark(mark, paper);
  const outline: Shape[] = [rect(square, palette.ink(look.ink, paper), 2, 1)];
  return outline.concat(
    when('on', [rect(square, fill, 2), icon(centredIn(square, 16), inkOn(fill), 'check')]),
    drawOwnText({ ink: look.ink }, ctx),
  );
};

export const drawLed: Drawer<'led'> = ({ look, brightness }, ctx) => {
  const { box, palette, paper } = ctx;
  const radius = radiusOf(look, ctx, ROUND);
  const glow = { rgb: look.fill?.rgb ?? 0xffffff, opacity: 0.25 + 0.75 * brightness };
  const isLit = brightness >= 0.5;
  const fill = ctx.display.color ? palette.fill(glow, BLACK) : isLit ? inkOn(paper) : paper;
  const edge = ctx.display.color ? palette.track(undefined, paper) : inkOn(paper);
  return [rect(box, fill, radius), rect(box, edge, radius, 1)];
};

export const drawLine: Drawer<'line'> = ({ points, stroke, box }, ctx) => {
  const across = box.w ? ctx.box.w / box.w : 1;
  const down = box.h ? ctx.box.h / box.h : 1;
  const scaled = points.map(([x, y]): Point => [x * across, y * down]);
  const color = ctx.palette.mark(stroke.paint, ctx.paper);
  return [polyline(ctx.box, color, scaled, thickness(stroke.width, ctx))];
};

export const drawPicture: Drawer<'picture'> = (element, ctx) => {
  const { box, paper } = ctx;
  const bitmap = element.bitmap(box.w, box.h);
  if (bitmap) return [picture(centredIn(box, bitmap.width, bitmap.height), bitmap, inkOn(paper))];
  if (!element.name) return [];
  const room = inset(box, 2);
  const name = plain(element.name.replace(/[-_]+/g, ' '));
  const size = Math.min(ctx.size, 16);
  const richText: RichText = { runs: name, size, align: 'center', wraps: true };
  if (!takesFocus(element) && fitText(richText, room.w).h > 20) {
    richText.runs = [{ icon: iconNumber('image') }];
  }
  return drawSurface({ radius: 8 }, ctx, true).concat(drawStyledText(richText, room, {}, ctx));
};
