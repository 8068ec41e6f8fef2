// How each object looks. µPanel's own pictures are not used: shapes stand in for them.
import { boxOf, centredIn } from '../../scene/kit/box';
import { plain } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import { merged } from '../../text/json';
import type { Element } from '../model/elements';
import { rangeOf, sliderRange } from './controls';
import {
  filled,
  fixed,
  label,
  lookOf,
  paint,
  pictureView,
  textView,
  type Environment,
  type ObjectView,
  type ViewContext,
} from './object-view';
import type { Letter, ObjectOf, PanelObject, Style } from './tree';

const COLORS = { key: 0x0055aa, track: 0x555555, on: 0x00aa00, knob: 0xffffff, needle: 0xff0000 };
const LED_COLORS: Record<string, number | undefined> = {
  R: 0xff0000,
  G: 0x00ff00,
  B: 0x0055ff,
  Y: 0xffff00,
  P: 0xff00ff,
};
/** For the LEDs that have a colour for each state. */
const STATE_COLORS = [0xffffff, 0x00ff00, 0xffff00, 0xff0000, 0x0055ff, 0xff00ff];

function ledView(led: ObjectOf<'L'>, ctx: ViewContext): ObjectView {
  const { state, states, type, text } = led;
  const side = Math.round(ctx.unit * 0.7);
  const rgb = states > 2 ? STATE_COLORS[state % 6] : (LED_COLORS[type.slice(-1)] ?? LED_COLORS.G);
  const digit = { kind: 'label', runs: plain(String(state)), middle: true, align: 'center' };
  const lamp =
    pictureView(led.images[state], ctx, side) ??
    fixed(
      side,
      side,
      ctx.element(
        states > 6 ? digit : { kind: 'led', brightness: state ? 1 : 0, look: { fill: paint(rgb) } },
      ),
    );
  if (!text) return lamp;
  const words = label(text, ctx, { key: `${led.key}.text`, align: 'left' });
  const indent = side + 4;
  return {
    width: indent + words.width,
    height: (width) => Math.max(side, words.height(width - indent)),
    elements: ({ x, y, w, h }) =>
      lamp
        .elements(centredIn(boxOf(x, y, side, h), side))
        .concat(words.elements(boxOf(x + indent, y, w - indent, h))),
  };
}

function switchView({ state, states, images }: ObjectOf<'W'>, ctx: ViewContext): ObjectView {
  const { unit, onEvent } = ctx;
  if (images.length) {
    const look = filled(ctx, state ? COLORS.on : COLORS.track);
    const text = states > 2 ? `${state}/${states - 1}` : state ? 'On' : 'Off';
    return (
      pictureView(images[state], ctx, 1.4 * unit, { onEvent }) ??
      textView(text, ctx, true, { kind: 'button', look, lit: !!state, onEvent })
    );
  }
  const [look, onLook] = [COLORS.track, COLORS.on].map((rgb) => ({ fill: { rgb } }));
  const knob = paint(COLORS.knob);
  const elements = ctx.element({ kind: 'switch', on: !!state, look, onLook, knob, onEvent });
  return fixed(1.4 * unit, 0.75 * unit, elements);
}

function trackView(ctx: ViewContext, thickness: number, more: object): ObjectView {
  const elements = ctx.element(merged({ look: filled(ctx, COLORS.track) }, more));
  const [long, short] = [2.5 * ctx.metrics.row, thickness * ctx.unit];
  return ctx.style.upright
    ? merged(fixed(short, long, elements), { isTurned: true })
    : merged(fixed(long, short, elements), { stretches: true });
}

function indicatorView(object: ObjectOf<'A'>, ctx: ViewContext): ObjectView {
  const { value, key } = object;
  if (object.form === 'bar') {
    const range = rangeOf(value, object.min, object.max);
    const indicator = paint(object.inner.fill ?? COLORS.on);
    const showsValue = ctx.style.font !== undefined;
    return trackView(ctx, 0.6, { kind: 'bar', range, indicator, showsValue });
  }
  const angle = (((object.offset + object.factor * value) % 360) + 360) % 360;
  const dial = pictureView(object.dial, ctx, 0, { key: `${key}.dial` });
  const isPointingUp = angle < 90 || angle > 270;
  const gauge = ctx.element({
    kind: 'gauge',
    range: { value: Math.round(angle), min: 0, max: 360 },
    span: { start: 0, sweep: 360 },
    ticks: dial ? 0 : 25,
    labels: [],
    scale: paint(ctx.style.ink ?? COLORS.knob),
    needle: paint(object.needle.fill ?? object.needle.ink ?? COLORS.needle),
    caption: {
      runs: plain(String(value)),
      look: { fontSize: ctx.metrics.size, ink: ctx.look.ink },
      dx: 0,
      dy: ctx.metrics.size * (isPointingUp ? 1 : -1),
    },
  });
  return {
    width: Math.round(2.8 * ctx.unit),
    height: (width) => width,
    elements: (box) => (dial?.elements(box) ?? []).concat(gauge(box)),
  };
}

function plotView({ points, title, x, y, colors }: ObjectOf<'G'>, ctx: ViewContext): ObjectView {
  const [track, ink, axes, grid, fill] = colors.map(paint);
  const look = merged(ctx.look, { ink, fill: fill ?? ctx.look.fill });
  const elements = ctx.element({ kind: 'plot', points, title, x, y, track, axes, grid, look });
  return merged(fixed(4.5 * ctx.metrics.row, 3.6 * ctx.metrics.row, elements), { stretches: true });
}

const VIEWS: { [L in Letter]: (object: ObjectOf<L>, ctx: ViewContext) => ObjectView } = {
  L: ledView,
  B: ({ text }, ctx) =>
    textView(text, ctx, true, {
      kind: 'button',
      look: filled(ctx, COLORS.key),
      onEvent: ctx.onEvent,
    }),
  W: switchView,
  T: ({ text }, ctx) => label(text, ctx),
  M: ({ text, longest }, ctx) =>
    merged(label(longest.length < 4 ? '0000' : longest, ctx, { runs: plain(text) }), {
      stretches: true,
    }),
  I: ({ image }, ctx) =>
    pictureView(image, ctx, 2 * ctx.unit) ??
    fixed(
      1.5 * ctx.unit,
      ctx.unit,
      ctx.element({ kind: 'picture', name: image, bitmap: () => undefined }),
    ),
  A: indicatorView,
  R: (slider, ctx) =>
    trackView(ctx, 0.65, {
      kind: 'slider',
      range: sliderRange(slider),
      indicator: paint(ctx.style.ink ?? 0x00aaff),
      knob: paint(COLORS.knob),
      onEvent: ctx.onEvent,
    }),
  G: plotView,
  E({ text }, ctx) {
    const { phrases, onEvent } = ctx;
    const entry = { kind: 'entry', text, phrases, onEvent, look: filled(ctx, 0xffffff) };
    const width = Math.max(2 * ctx.unit, label(text, ctx).width * 0.8 + 8);
    return merged(fixed(width, ctx.unit, ctx.element(entry)), { stretches: true });
  },
};

export function viewOf(object: PanelObject, style: Style, env: Environment): ObjectView {
  const { metrics, controls } = env;
  const look = lookOf(style, metrics);
  const ctx: ViewContext = merged(env, {
    style,
    look,
    unit: (metrics.row * (look.fontSize ?? 0)) / metrics.size,
    element: (more: object) => (box: Box) => [
      merged({ key: object.key, box, look }, more) as Element,
    ],
    onEvent: ((event, reply) => controls.handle(object, event, reply)) as Element['onEvent'],
  });
  return (VIEWS[object.letter] as (object: PanelObject, ctx: ViewContext) => ObjectView)(
    object,
    ctx,
  );
}
