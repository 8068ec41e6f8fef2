// Short ways to write the scene's shapes.
import { iconNumber, type IconName } from '../../icons/table';
import type { Color } from '../color';
import type { FontName } from '../fonts';
import type {
  Align,
  Angles,
  Arc,
  Bar,
  Bitmap,
  Box,
  Condition,
  Icon,
  Line,
  Picture,
  Point,
  Rect,
  Shape,
  Text,
} from '../model';
import { inset, shorterSide } from './box';

export const ROUND = 255;

export function rect(box: Box, color: Color, radius = 0, border = 0): Rect {
  return { shape: 'rect', box, color, radius, border };
}

export function arc(box: Box, color: Color, thickness: number, { start, sweep }: Angles): Arc {
  return { shape: 'arc', box, color, thickness, start, sweep };
}

/** A glyph has only a number. */
export function icon(box: Box, color: Color, name: IconName | number): Icon {
  const number = typeof name === 'number' ? name : iconNumber(name);
  return { shape: 'icon', box, color, icon: number };
}

export function text(box: Box, color: Color, words: string, font: FontName, align?: Align): Text {
  return { shape: 'text', box, color, text: words, font, align: align ?? 'center' };
}

export function polyline(box: Box, color: Color, points: Point[], width: number): Line {
  return { shape: 'line', box, color, points, width };
}

export function bar(box: Box, color: Color, radius: number, knob?: number): Bar {
  return { shape: 'bar', box, color, radius, knob };
}

/** A dot that travels along `ring` with the value. */
export function ringKnob(ring: Arc, color: Color, knob: number): Arc {
  return { ...ring, color, follow: 'knob', knob };
}

/** A round knob that travels along `track` with the value, `margin` inside it. */
export function barKnob(track: Box, color: Color, margin = 0): Bar {
  return bar(inset(track, margin), color, ROUND, shorterSide(track) - 2 * margin);
}

export function picture(box: Box, bitmap: Bitmap, ink?: Color): Picture {
  return { shape: 'picture', box, bitmap, ink };
}

export function when<Some extends Shape | Shape[]>(condition: Condition, shapes: Some): Some {
  for (const shape of ([] as Shape[]).concat(shapes)) shape.when = condition;
  return shapes;
}

/** They stay in place while the scene scrolls. */
export function pinned(shapes: Shape[]): Shape[] {
  for (const shape of shapes) shape.fixed = true;
  return shapes;
}
