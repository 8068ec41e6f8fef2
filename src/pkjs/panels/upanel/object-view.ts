// The room that an object needs, in the watch's pixels, and the elements that fill it.
import { clamp } from '../../scene/clamp';
import type { Paint } from '../../scene/kit/palette';
import { fitText, plain } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import { merged } from '../../text/json';
import type { Metrics } from '../layout/list-cell';
import type { Element, ElementOf, Look } from '../model/elements';
import type { Controls } from './controls';
import type { Style } from './tree';

export interface Environment {
  metrics: Metrics;
  phrases: string[];
  controls: Controls;
  /** Undefined for an image number that the document has no file for. */
  picture(image: string | undefined): ElementOf<'picture'>['bitmap'] | undefined;
}

export interface ObjectView {
  width: number;
  height(width: number): number;
  /** It takes what is left of its line. */
  stretches?: boolean;
  /** It stands upright, so the width that its stylers give is its length. */
  isTurned?: boolean;
  elements(box: Box): Element[];
}

export interface ViewContext extends Environment {
  style: Style;
  look: Look;
  /** The height of a row, at the object's size. */
  unit: number;
  /** The object as an element of any kind, less its box. */
  element(more: object): (box: Box) => Element[];
  onEvent: Element['onEvent'];
}

export const paint = (rgb: number | undefined): Paint | undefined =>
  rgb === undefined ? undefined : { rgb };

export function lookOf(
  { fill, ink, border, radius, font, size = 1 }: Style,
  metrics: Metrics,
): Look {
  return {
    fill: paint(fill),
    ink: paint(ink),
    border: border ? { paint: { rgb: 0xaaaaaa }, width: Math.min(3, border / 5) } : undefined,
    radius: radius && radius / 4,
    bold: /b/.test(font ?? ''),
    // A phone's text is tiny, so definitions enlarge it by more than a watch could.
    fontSize: metrics.size * clamp(1 + (size - 1) / 8, 0.75, 1.75),
  };
}

export function filled({ look }: ViewContext, rgb: number): Look {
  return merged(look, { fill: look.fill ?? { rgb }, radius: look.radius ?? 4 });
}

export function fixed(width: number, height: number, elements: ObjectView['elements']): ObjectView {
  return { width: Math.round(width), height: () => Math.round(height), elements };
}

export function textView(
  text: string,
  ctx: ViewContext,
  isButton: boolean,
  more: object,
): ObjectView {
  const { look, metrics } = ctx;
  const richText = {
    runs: plain(text),
    size: look.fontSize ?? 0,
    wraps: true,
    bold: isButton || look.bold,
  };
  const pad = isButton ? 12 : 2;
  return {
    width: Math.max(isButton ? metrics.row : 0, fitText(richText, Infinity).w + pad),
    height: (width) => Math.max(isButton ? metrics.row : 0, fitText(richText, width - pad).h + 2),
    elements: ctx.element(merged({ runs: richText.runs }, more)),
  };
}

export function label(text: string, ctx: ViewContext, more = {}): ObjectView {
  const usual = { kind: 'label', align: ctx.style.align, wraps: true, middle: true };
  return textView(text, ctx, false, merged(usual, more));
}

export function pictureView(
  image: string | undefined,
  ctx: ViewContext,
  side: number,
  more = {},
): ObjectView | undefined {
  const bitmap = ctx.picture(image);
  const elements = ctx.element(merged({ kind: 'picture', bitmap, name: image }, more));
  return bitmap && merged(fixed(side, 0, elements), { height: (width: number) => width });
}
