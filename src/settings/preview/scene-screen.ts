// A scene as the watch's src/c/ui/scene/shapes.c draws it, in the browser's type.
import paths from 'virtual:icons';
import { ICON_NAMES, ICON_SIZES } from '../../pkjs/icons/table';
import { clamp } from '../../pkjs/scene/clamp';
import { BLACK, CLEAR, colorToHex, INK } from '../../pkjs/scene/color';
import type { Display } from '../../pkjs/scene/display';
import { FONTS } from '../../pkjs/scene/fonts';
import {
  VALUE_MARK,
  type Arc,
  type Bar,
  type Control,
  type Picture,
  type Scene,
  type Shape,
  type Text,
} from '../../pkjs/scene/model';
import { glyph, h, svg, type Child } from '../ui/dom';
import { box } from './geometry';
import { paint } from './tile-icon';

/** The size, for each pixel of a line, at which the browser's letters are as wide as the watch's. */
const TYPE_SCALE = 0.74;

function valueOf(control?: Control): number {
  return (control && 'value' in control && control.value) || 0;
}

function shareOf(control?: Control): number {
  if (control?.control !== 'range') return valueOf(control) ? 1 : 0;
  return clamp((control.value - control.min) / (control.max - control.min) || 0, 0, 1);
}

function textOf({ text, font, number, option, align, top }: Text, value: number): HTMLElement {
  const { lineHeight, key } = FONTS[font];
  const { decimals = 0, digits = 0 } = number ?? {};
  const figure = (value / 10 ** decimals).toFixed(decimals).padStart(digits, '0');
  const style =
    `font:${/BOLD/.test(key) ? 700 : 400} ${lineHeight * TYPE_SCALE}px/${lineHeight}px sans-serif;` +
    `text-align:${align};${top ? '' : 'margin:auto 0'}`;
  const shown = option === undefined ? text : text.split('\n')[value + option];
  return h('p', { style }, shown?.replace(VALUE_MARK, figure));
}

function arcOf(arc: Arc, control?: Control): SVGElement {
  const { w, h: tall } = arc.box;
  const sweep = arc.follow ? arc.sweep * shareOf(control) : arc.sweep;
  const isKnob = arc.follow === 'knob';
  return svg('circle', {
    cx: w / 2,
    cy: tall / 2,
    r: Math.max(0, (Math.min(w, tall) - arc.thickness) / 2),
    pathLength: 360,
    'stroke-width': isKnob ? arc.knob : arc.thickness,
    'stroke-linecap': isKnob && 'round',
    'stroke-dasharray': `${isKnob ? 0.1 : Math.abs(sweep)} 720`,
    transform: `rotate(${arc.start - 90 + (isKnob ? sweep : Math.min(sweep, 0))} ${w / 2} ${tall / 2})`,
  });
}

function barBox({ box: { x, y, w, h: tall }, knob = 0 }: Bar, control?: Control): string {
  const along = (Math.max(w, tall) - knob) * shareOf(control);
  return tall > w
    ? box(x, y + tall - along - knob, w, knob || along)
    : box(x + (knob && along), y, knob || along, tall);
}

function pictureOf({ bitmap, ink = BLACK }: Picture): HTMLElement {
  const { width, height, depth, palette, rows } = bitmap;
  const canvas = h('canvas', { width, height });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const rowBits = Math.ceil((width * depth) / 8) * 8;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const bit = y * rowBits + x * depth;
      const color = palette[(rows[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1)];
      context.fillStyle = colorToHex(color === INK ? ink : color);
      if (color !== CLEAR) context.fillRect(x, y, 1, 1);
    }
  }
  return canvas;
}

function draw(shape: Shape, control?: Control): HTMLElement {
  const { x, y, w, h: tall } = shape.box;
  const color = 'color' in shape && (shape.color === CLEAR ? '#0000' : colorToHex(shape.color));
  const at = (style: string, content?: Child, place = box(x, y, w, tall)): HTMLElement =>
    h('div', { class: shape.shape, style: `${place}color:${color};${style}` }, content);
  const filled = (radius = 0, border = 0): string =>
    `border-radius:${radius}px;${border ? `border:${border}px solid` : `background:${color}`}`;
  switch (shape.shape) {
    case 'rect':
      return at(filled(shape.radius, shape.border));
    case 'bar':
      return at(filled(shape.radius), undefined, barBox(shape, control));
    case 'text':
      return at('', textOf(shape, valueOf(control)));
    case 'icon': {
      const size = ICON_SIZES.filter((each) => each <= Math.min(w, tall)).pop() ?? ICON_SIZES[0];
      return at(`--icon:${size}px`, glyph(paths[ICON_NAMES[shape.icon]]));
    }
    case 'line':
      return at(
        '',
        svg('svg', {}, svg('polyline', { points: `${shape.points}`, 'stroke-width': shape.width })),
      );
    case 'arc':
      return at('', svg('svg', {}, arcOf(shape, control)));
    case 'picture':
      return at('', pictureOf(shape));
  }
}

/** Its first screenful, with nothing pressed. */
export function sceneScreen({ width, height }: Display, scene: Scene): Child {
  const focusable = scene.items.filter(
    (item): item is Control => 'control' in item && item.focus !== 'none',
  );
  const focus = scene.focus ?? focusable.sort((a, b) => (a.order ?? 0) - (b.order ?? 0))[0]?.key;
  const items = scene.items.map((item) => {
    if (!('control' in item)) return draw(item);
    const states = [
      undefined,
      valueOf(item) ? 'on' : 'off',
      item.key === focus ? 'focused' : 'unfocused',
    ];
    return item.shapes
      .filter(({ when }) => states.includes(when))
      .map((shape) => draw(shape, item));
  });
  return h(
    'div',
    { class: 'scene', style: box(0, 0, width, height) + paint(scene.background) },
    items,
  );
}
