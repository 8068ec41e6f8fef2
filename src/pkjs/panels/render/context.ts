import type { Color } from '../../scene/color';
import type { Display } from '../../scene/display';
import { bottom, boxOf, right } from '../../scene/kit/box';
import type { Palette } from '../../scene/kit/palette';
import { drawText, type RichText } from '../../scene/kit/rich-text';
import { rect } from '../../scene/kit/shapes';
import type { Box, Shape } from '../../scene/model';
import type { ElementOf, Kind, Look } from '../model/elements';

/** The other kinds are made of these. */
export type LeafKind = Exclude<Kind, 'matrix' | 'message' | 'tabs'>;
export type Leaf = ElementOf<LeafKind>;

/** Where a layout has put an element, in the watch's pixels. */
export interface Placement {
  element: Leaf;
  box: Box;
  /** Of radii and of the widths of lines. */
  scale: number;
  /** Of its text. */
  size: number;
  /** Its place in the order of the focus. */
  order: number;
  /** Where its text goes, if not in `box`. */
  text?: Box;
  /** What the focus ring surrounds, if more than `box`. */
  ring?: Box;
  /** Where a range shows its value. */
  readout?: Box;
}

/** A placed element and what it is drawn with and on. */
export interface DrawContext extends Placement {
  display: Display;
  palette: Palette;
  paper: Color;
}

export type Drawer<K extends LeafKind> = (element: ElementOf<K>, ctx: DrawContext) => Shape[];

export function takesFocus(element: Leaf): boolean {
  return !!element.onEvent && !element.touchOnly;
}

/** A width in the panel's pixels, which scaling does not take away. */
export function thickness(width: number, ctx: DrawContext, least = 1): number {
  return Math.max(least, Math.round(width * ctx.scale));
}

export function radiusOf({ radius }: Look, ctx: DrawContext, otherwise = 0): number {
  return radius === undefined ? otherwise : radius * ctx.scale;
}

/** The colour that a look leaves behind its text. */
export function fillOf({ fill }: Look, { palette, paper }: DrawContext): Color {
  return palette.fill(fill, paper);
}

/** An element's fill and border. With `outlined` its edge shows even if neither would. */
export function drawSurface(look: Look, ctx: DrawContext, outlined?: boolean): Shape[] {
  const { box, palette, paper } = ctx;
  const { border } = look;
  const fill = palette.fill(look.fill, paper);
  const radius = radiusOf(look, ctx);
  const covers = look.fill && (fill !== paper || (look.fill.opacity ?? 1) === 1);
  const shapes = covers ? [rect(box, fill, radius)] : [];
  const sides = border?.width && border.paint.opacity !== 0 ? (border.sides ?? 15) & 15 : 0;
  const width = thickness(border?.width ?? 0, ctx);
  // Without colours edges are dotted, which leaves the solid line to the focus ring.
  const edge = (fill === paper ? palette.track : palette.fill)(border?.paint, fill);
  if (sides === 15) {
    if (edge !== fill) shapes.push(rect(box, edge, radius, ctx.display.color ? width : 1));
  } else if (outlined && fill === paper) {
    shapes.push(rect(box, palette.track(undefined, paper), radius, 1));
  } else {
    [
      boxOf(box.x, bottom(box) - width, box.w, width),
      boxOf(box.x, box.y, box.w, width),
      boxOf(box.x, box.y, width, box.h),
      boxOf(right(box) - width, box.y, width, box.h),
    ].forEach((side, bit) => sides & (1 << bit) && shapes.push(rect(side, edge)));
  }
  return shapes;
}

/** Text in the look's ink, on the look's fill. */
export function drawStyledText(
  richText: RichText,
  box: Box,
  look: Look,
  ctx: DrawContext,
): Shape[] {
  const paper = fillOf(look, ctx);
  return drawText(richText, box, (rgb) =>
    ctx.palette.ink(rgb === undefined ? look.ink : { rgb }, paper),
  );
}
