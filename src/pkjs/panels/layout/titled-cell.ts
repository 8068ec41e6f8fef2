// A group in a list: its body, with its caption beside or above it.
import { merged } from '../../text/json';
import { clamp } from '../../scene/clamp';
import { boxOf, inset, right } from '../../scene/kit/box';
import { plain } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import type { Leaf } from '../render/context';
import { isButton, isStill, isWordless, type Group } from '../structure/groups';
import { isDial, type LayoutNode } from '../structure/nodes';
import { isLabel } from '../structure/roles';
import { bodyCell, buttonCell } from './body-cell';
import { affixed, GAP, PAD, pictureCell, textCell, type Cell, type Metrics } from './list-cell';

/** A small control at the right end of its caption. */
function besideCaption(caption: Cell, body: Cell): Cell {
  const captionWidth = (width: number): number => width - body.width - 3 * PAD;
  return {
    width: Infinity,
    height: (width, tight) => caption.height(captionWidth(width), tight) + PAD,
    placements(ring) {
      const box = inset(ring, PAD, 0);
      const [placed] = body.placements(boxOf(right(box) - body.width, box.y, body.width, box.h));
      const text = boxOf(box.x, box.y, captionWidth(ring.w), box.h);
      return caption.placements(text, 'left').concat(merged(placed, { ring }));
    },
  };
}

/** A control under its caption, and a slider's value at the caption's right. */
function underCaption(caption: Cell, body: Cell, group: Group, { row }: Metrics): Cell {
  const { main } = group;
  const isSlider = main.element.kind === 'slider';
  const isCentred = isDial(main.element) || isButton(main);
  const readout = isSlider ? Math.round(1.2 * row) : 0;
  const pad = isSlider ? PAD : 0;
  return {
    width: isCentred ? Math.max(body.width, caption.width) : Infinity,
    height: (width, tight) =>
      caption.height(width - readout - 2 * pad, tight) + body.height(width, tight) + pad,
    placements(ring) {
      const { x, y, w, h } = inset(ring, pad, 0);
      const top = Math.max(row / 2, h - pad - Math.round(body.height(w)));
      const placements = body.placements(boxOf(x, y + top, w, h - pad - top));
      if (isSlider) {
        placements[0].ring = ring;
        placements[0].readout = boxOf(x + w - readout, y, readout, top);
      }
      const text = boxOf(x, y, w - readout, top);
      return caption.placements(text, isCentred ? 'center' : 'left').concat(placements);
    },
  };
}

/** A value at the right of its caption or, where they do not fit one line, under it at the right. */
function reading(caption: Cell, value: Cell): Cell {
  const needs = (cell: Cell, tight?: boolean): number => cell.unbroken?.(tight) ?? cell.width;
  const fits = (width: number, tight?: boolean): boolean =>
    needs(caption, tight) + GAP + needs(value, tight) <= width;
  const lineHeight = (tight?: boolean): number =>
    Math.max(caption.height(Infinity, tight), value.height(Infinity, tight));
  return {
    width: Infinity,
    height: (width, tight) =>
      fits(width, tight)
        ? lineHeight(tight)
        : caption.height(width, tight) + value.height(width, tight) - 2 * PAD,
    placements({ x, y, w, h }) {
      let boxes: Box[];
      if (fits(w) || (fits(w, true) && h <= lineHeight() + PAD)) {
        const left = clamp(w - GAP - needs(value), needs(caption, true), needs(caption));
        boxes = [boxOf(x, y, left, h), boxOf(x + left + GAP, y, w - left - GAP, h)];
      } else {
        const top = Math.min(caption.height(w), h + 2 * PAD - value.height(w, true));
        boxes = [boxOf(x, y, w, top), boxOf(x, y + top - 2 * PAD, w, h - top + 2 * PAD)];
      }
      return caption.placements(boxes[0], 'left').concat(value.placements(boxes[1], 'right'));
    },
  };
}

function captionCell(caption: Group, metrics: Metrics): Cell {
  const plainly = merged(metrics, { usual: Infinity });
  if (isLabel(caption)) return cellOf(caption, plainly);
  return pictureCell(caption.main, metrics, 1.25);
}

/** What a list calls a control that the page does not name. */
function ownName({ element: { kind, key, name }, box }: LayoutNode): Leaf | undefined {
  if (kind !== 'slider' && !(kind === 'switch' && name)) return undefined;
  return { kind: 'label', key: `${key}.name`, box, look: {}, runs: plain(name ?? '') };
}

export function cellOf(group: Group, metrics: Metrics): Cell {
  const { main, inner, caption } = group;
  const body = bodyCell(group, metrics);
  const name = ownName(main);
  const title = caption
    ? captionCell(caption, metrics)
    : name && textCell(name, merged(metrics, { usual: Infinity }), 0);
  if (!title) return body;
  if (caption && !caption.caption && isButton(main) && isWordless(main) && !inner.length) {
    const face = isStill(caption.main, 'label')
      ? merged(caption.main, { element: affixed(caption) })
      : caption.main;
    return buttonCell(merged(group, { inner: [face] }), metrics);
  }
  if (isLabel(group) || isStill(main, 'picture')) return reading(title, body);
  return /^(switch|led|spinner)$/.test(main.element.kind)
    ? besideCaption(title, body)
    : underCaption(title, body, group, metrics);
}
