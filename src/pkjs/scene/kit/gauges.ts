// Bars and rings that follow a range control. On a round screen each is the rim.
import type { Color } from '../color';
import type { Angles, Arc, Box, RangeControl, Shape } from '../model';
import { boxOf, inset, screenOf, snapped, snappedIn } from './box';
import { arc, bar, barKnob, rect, ringKnob, ROUND } from './shapes';
import type { Theme } from './theme';

/** From Down's icon round to Up's. */
const RIM: Angles = { start: 138, sweep: 264 };
const CIRCLE: Angles = { start: 0, sweep: 360 };
const HORSESHOE: Angles = { start: 225, sweep: 270 };

export interface Gauge {
  /** What a finger hits. */
  area: Box;
  drag: RangeControl['drag'];
  track: Shape[];
  /** Drawn only when there is a value. */
  fill: Shape[];
  knob: Shape[];
  /** What is left for texts. */
  inside: Box;
}

/** The place of a ring in `body`, which on a round screen is the rim. */
export function ringIn(theme: Theme, body: Box): { area: Box; inside: Box; angles: Angles } {
  if (theme.round) {
    return {
      area: inset(screenOf(theme), theme.size(4, 6)),
      inside: inset(body, theme.size(6, 4), 0),
      angles: RIM,
    };
  }
  const size = Math.min(body.w, body.h + 8) - 6;
  // Its open end needs less room.
  const area = snappedIn(boxOf(body.x, body.y + 6, body.w, body.h), size);
  return { area, inside: snapped(inset(area, size / 6)), angles: HORSESHOE };
}

/** A knob that stands out on anything. */
export function rimmedKnob({ paper, ink }: Theme, ring: Arc): Shape[] {
  const dot = (color: Color, rim: number): Shape => ringKnob(ring, color, ring.thickness + rim);
  return [dot(paper, 10), dot(ink, 6), dot(ring.color, 0)];
}

export function ringGauge(theme: Theme, body: Box, color = theme.ink, isClosed = false): Gauge {
  const { area, inside, angles: open } = ringIn(theme, body);
  const angles = isClosed ? CIRCLE : open;
  const thickness = theme.size(8, 12);
  const ring = arc(area, color, thickness, angles);
  const cap = (paint: Color, start: number): Shape =>
    ringKnob({ ...ring, start, sweep: 0 }, paint, thickness);
  return {
    area,
    drag: angles,
    track: [
      { ...ring, color: theme.track },
      cap(theme.track, angles.start),
      cap(theme.track, angles.start + angles.sweep),
    ],
    fill: [cap(color, angles.start), { ...ring, follow: 'fill' }, ringKnob(ring, color, thickness)],
    knob: rimmedKnob(theme, ring),
    inside,
  };
}

/** Along the bottom of `body`. */
export function barGauge(theme: Theme, body: Box, color = theme.ink): Gauge {
  if (theme.round) return ringGauge(theme, body, color);
  const knob = theme.size(20, 28);
  const area = boxOf(body.x + 3, body.y + body.h - knob - 2, body.w - 6, knob);
  const rail = snapped(inset(area, 3, knob * 0.3));
  return {
    area,
    drag: 'bar',
    track: [rect(rail, theme.track, ROUND)],
    fill: [bar(rail, color, ROUND)],
    knob: [barKnob(area, theme.paper, -2), barKnob(area, theme.ink), barKnob(area, color, 4)],
    inside: boxOf(body.x, body.y, body.w, body.h - knob - 4),
  };
}
