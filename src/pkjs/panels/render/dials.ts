// The round elements, each in the largest square around the middle of its placement.
import { clamp } from '../../scene/clamp';
import { inkOn, type Color } from '../../scene/color';
import { textWidth } from '../../scene/font-widths';
import { area, boxOf, centredIn, inset, overlap, squareIn } from '../../scene/kit/box';
import { arc, polyline, rect, ringKnob, text, when } from '../../scene/kit/shapes';
import type { Angles, Arc, Box, Point, Shape } from '../../scene/model';
import { merged } from '../../text/json';
import type { Stroke } from '../model/elements';
import { drawSurface, fillOf, thickness, type DrawContext, type Drawer } from './context';
import { drawReadout, shareOf } from './ranges';

/** Closer ticks run together. */
const TICK_PITCH = 6;
const MOST_TICKS = 60;
const SMALLEST_LABELLED_GAUGE = 76;

const EDITING = { rgb: 0xff5500 };

/** A dot on `ring` at the value, in its colour and with a rim. */
export function drawRingKnob(ring: Arc, paper: Color): Shape[] {
  const { thickness, color } = ring;
  return [ringKnob(ring, inkOn(paper), thickness + 6), ringKnob(ring, color, thickness + 2)];
}

/** In place of the watch's focus ring, which is square. */
export function drawRoundFocus(ctx: DrawContext): Shape[] {
  const { element, palette, paper } = ctx;
  const span = 'span' in element ? element.span : { start: 0, sweep: 360 };
  const rim = inset(squareIn(ctx.box), -3);
  return [
    when('focused', arc(rim, inkOn(paper), 2, span)),
    when('editing', arc(inset(rim, -1), palette.mark(EDITING, paper), 4, span)),
  ];
}

/** Relative to the square's corner. */
function pointAt(square: Box, span: Angles, share: number, radius: number): Point {
  const angle = ((span.start + span.sweep * share) * Math.PI) / 180;
  const middle = (square.w - 1) / 2;
  return [middle + radius * Math.sin(angle), middle - radius * Math.cos(angle)];
}

function drawTicks(
  { span, ticks }: { span: Angles; ticks: number },
  square: Box,
  length: number,
  look: (share: number) => { color: Color; width: number; length?: number },
): Shape[] {
  const radius = square.w / 2 - 1;
  const most = Math.floor((radius * Math.abs(span.sweep) * Math.PI) / 180 / TICK_PITCH);
  const gaps = clamp(ticks - 1, 1, clamp(most, 1, MOST_TICKS));
  const shapes: Shape[] = [];
  for (let i = 0; ticks && i <= gaps; i++) {
    const tick = look(i / gaps);
    const points = [radius, radius - (tick.length ?? length)].map((at) =>
      pointAt(square, span, i / gaps, at),
    );
    shapes.push(polyline(square, tick.color, points, tick.width));
  }
  return shapes;
}

/** The track, and what the indicator is drawn with. Black-and-white tracks are thin lines. */
function ringParts(
  span: Angles,
  ctx: DrawContext,
  track?: Stroke,
  indicator?: Stroke,
): [Shape[], Arc] {
  const { palette, paper, display } = ctx;
  const square = squareIn(ctx.box);
  const widthOf = (stroke?: Stroke): number =>
    Math.min(thickness(stroke?.width ?? 0, ctx, 3), Math.ceil(square.w / 5));
  const empty = track && display.color ? palette.track(track.paint, paper) : paper;
  let color = palette.mark(indicator?.paint, empty);
  if (color === paper) color = inkOn(paper);
  const behind = display.color
    ? arc(square, empty, widthOf(track), span)
    : arc(inset(square, widthOf(indicator) >> 1), color, 1, span);
  return [track ? [behind] : [], arc(square, color, widthOf(indicator ?? track), span)];
}

export const drawSpinner: Drawer<'spinner'> = ({ track, indicator, sweep, period }, ctx) => {
  const [shapes, ring] = ringParts({ start: 0, sweep: 360 }, ctx, track, indicator);
  return shapes.concat(merged(ring, { sweep, spin: period }));
};

export const drawArc: Drawer<'arc'> = (element, ctx) => {
  const { look, span, filled, track, indicator, knob } = element;
  const [behind, ring] = ringParts(span, ctx, track, indicator);
  const shapes = drawSurface(look, ctx).concat(behind);
  if (indicator) shapes.push(merged(ring, filled ?? { follow: 'fill' as const }));
  const color = ctx.palette.fill(knob, ctx.paper);
  const handle = knob ? drawRingKnob(merged(ring, { color }), ctx.paper) : [];
  return shapes.concat(handle, drawReadout(element.range, ctx));
};

export const drawMeter: Drawer<'meter'> = (element, ctx) => {
  const { range, look } = element;
  const { palette, display } = ctx;
  const paper = fillOf(look, ctx);
  const square = inset(squareIn(ctx.box), 2);
  const reached = shareOf(range, range.value);
  const active = { color: palette.mark(element.active, paper), width: 3 };
  const inactive = display.color
    ? { color: palette.track(element.inactive, paper), width: 1 }
    : { color: active.color, width: 1, length: 1 };
  const ticks = drawTicks(element, square, square.w / 8, (share) =>
    reached && share <= reached ? active : inactive,
  );
  return drawSurface(look, ctx).concat(ticks, drawReadout(range, ctx));
};

/** As many of the labels as do not touch. */
function drawLabels(labels: string[], span: Angles, square: Box, color: Color): Shape[] {
  const width = labels.reduce((most, text) => Math.max(most, textWidth(text, 'small')), 0) + 2;
  const radius = square.w * 0.42 - 2 - width / 2;
  for (let every = 1; every < labels.length; every++) {
    const shapes: Shape[] = [];
    for (let i = 0; i < labels.length; i += every) {
      const [x, y] = pointAt(square, span, i / (labels.length - 1), radius);
      const box = centredIn(boxOf(square.x + x, square.y + y, 1, 1), width, 14);
      shapes.push(text(box, color, labels[i], 'small'));
    }
    const touches = (shape: Shape, i: number): boolean =>
      i > 0 && area(overlap(shape.box, shapes[i - 1].box)) > 0;
    if (!shapes.some(touches)) return shapes;
  }
  return [];
}

export const drawGauge: Drawer<'gauge'> = (element, ctx) => {
  const { range, span, look, critical } = element;
  const { palette } = ctx;
  const paper = fillOf(look, ctx);
  const square = inset(squareIn(ctx.box), 2);
  const ticks = drawTicks(element, square, square.w / 14, (share) => {
    const isCritical = critical && range.min + share * (range.max - range.min) >= critical.from;
    const color = palette.mark(isCritical ? critical.paint : element.scale, paper);
    return { color, width: isCritical ? 3 : 1 };
  });
  const labels = square.w < SMALLEST_LABELLED_GAUGE ? [] : element.labels.slice(0, 60);
  const color = palette.mark(element.needle, paper);
  const points = [0, square.w * 0.38].map((radius) =>
    pointAt(square, span, shareOf(range, range.value), radius),
  );
  return drawSurface(look, ctx).concat(
    ticks,
    drawLabels(labels, span, square, palette.ink(look.ink, paper)),
    polyline(square, color, points, 3),
    rect(centredIn(square, 7), color, 4),
    drawReadout(range, ctx),
  );
};
