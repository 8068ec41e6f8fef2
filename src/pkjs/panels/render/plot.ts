import { clamp } from '../../scene/clamp';
import { bottom, boxOf, inset } from '../../scene/kit/box';
import type { Paint } from '../../scene/kit/palette';
import { plain } from '../../scene/kit/rich-text';
import { polyline, rect } from '../../scene/kit/shapes';
import type { Align, Box, Point } from '../../scene/model';
import { merged } from '../../text/json';
import type { Axis } from '../model/elements';
import { drawStyledText, drawSurface, fillOf, type Drawer } from './context';

const LINE_HEIGHT = 14;
const MOST_DIVISIONS = 10;

function limitsOf({ min, max }: Axis, points: Point[], axis: 0 | 1): [number, number] {
  const values = points.map((point) => point[axis]);
  const low = min ?? values.reduce((least, value) => Math.min(least, value), values[0] ?? 0);
  const high = max ?? values.reduce((most, value) => Math.max(most, value), low);
  return [low, high > low ? high : low + 1];
}

const brief = (value: number): string => String(Number(value.toPrecision(4)));

export const drawPlot: Drawer<'plot'> = (element, ctx) => {
  const { look, points, x, y } = element;
  const { palette } = ctx;
  const paper = fillOf(look, ctx);
  const all = inset(ctx.box, 3, 1);
  const top = all.y + LINE_HEIGHT * (element.title ? 2 : 1);
  const frame = boxOf(all.x, top, all.w, Math.max(8, bottom(all) - LINE_HEIGHT - top));
  const [left, right] = limitsOf(x, points, 0);
  const [low, high] = limitsOf(y, points, 1);
  let shapes = drawSurface(look, ctx);
  const write = (text: string, at: number, align: Align, ink?: Paint): void => {
    const box = boxOf(all.x, at, all.w, LINE_HEIGHT);
    const richText = { runs: plain(text), size: 0, align, bold: at === all.y && !!element.title };
    shapes = shapes.concat(drawStyledText(richText, box, merged(look, { ink }), ctx));
  };
  write(element.title, all.y, 'center', look.ink);
  write(y.label, top - LINE_HEIGHT, 'left', element.axes);
  write(`${brief(low)} to ${brief(high)}`, top - LINE_HEIGHT, 'right', element.axes);
  write(brief(left), bottom(frame), 'left', element.axes);
  write(x.label, bottom(frame), 'center', element.axes);
  write(brief(right), bottom(frame), 'right', element.axes);

  const addGrid = ({ divisions = 1 }: Axis, line: (share: number) => Box): void => {
    const count = Math.min(divisions, MOST_DIVISIONS);
    for (let i = 1; i < count; i++) {
      shapes.push(rect(line(i / count), palette.track(element.grid, paper)));
    }
  };
  addGrid(x, (share) => boxOf(frame.x + share * frame.w, frame.y, 1, frame.h));
  addGrid(y, (share) => boxOf(frame.x, frame.y + share * frame.h, frame.w, 1));

  const place = ([across, up]: Point): Point => [
    Math.round(((across - left) / (right - left)) * (frame.w - 1)),
    Math.round((1 - clamp((up - low) / (high - low), 0, 1)) * (frame.h - 1)),
  ];
  const curve = points
    .filter(([across]) => across >= left && across <= right)
    .map(place)
    .filter((point, i, all) => !i || String(point) !== String(all[i - 1]));
  const line = curve.length === 1 ? curve.concat(curve) : curve;
  const track = polyline(frame, palette.mark(element.track, paper), line, 2);
  return shapes.concat(rect(frame, palette.mark(element.axes, paper), 0, 1), track);
};
