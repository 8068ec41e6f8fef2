// How each kind of element looks in a list, apart from its title.
import { merged } from '../../text/json';
import { clamp } from '../../scene/clamp';
import { boxOf, centredIn, inset, right } from '../../scene/kit/box';
import { isBlank, plain } from '../../scene/kit/rich-text';
import { takesFocus, type Leaf } from '../render/context';
import { markWidth } from '../render/element-text';
import { isButton, isStill, type Group } from '../structure/groups';
import {
  affixed,
  fixedCell,
  PAD,
  pictureCell,
  placementOf,
  textCell,
  type Cell,
  type Metrics,
} from './list-cell';
import { isDial } from '../structure/nodes';
import { placeScaled } from './scaled';

/** For a button that is invisible on the panel: too faint to fill, it gets an outline. */
const BARE_BUTTON_LOOK = { radius: 6, fill: { rgb: 0x808080, opacity: 0.01 } };

/** A button, with the labels that lie on it as its text and a picture before that. */
export function buttonCell({ main: { element }, inner }: Group, metrics: Metrics): Cell {
  const [picture] = inner.filter((node) => isStill(node, 'picture'));
  const texts = [element as Leaf]
    .concat(inner.map((node) => node.element))
    .map((each) => ('runs' in each ? each.runs : []))
    .filter((runs) => !isBlank(runs));
  const runs = texts.length
    ? texts.reduce((all, more) => all.concat(plain(' '), more))
    : plain(picture ? '' : (element.name ?? '…'));
  const isBare = takesFocus(element) && !(element.look.fill && element.look.fill.opacity !== 0);
  const look = isBare ? merged(element.look, BARE_BUTTON_LOOK) : element.look;
  const kind = element.kind === 'toggle' ? 'toggle' : 'button';
  const button = merged(element as object, { kind, runs, look }) as Leaf;
  if (!picture) return textCell(button, metrics, 0);
  const face = pictureCell(picture, metrics, 1.25);
  const indent = texts.length ? Math.min(face.width, 2 * metrics.row) + PAD : 0;
  const words = textCell(button, metrics, indent);
  return {
    width: Math.max(words.width, face.width + 2 * PAD),
    height: (width, tight) => Math.max(words.height(width, tight), face.height(width) + 2 * PAD),
    placements(box) {
      const [placed] = words.placements(box);
      placed.text = boxOf(box.x + indent + PAD, box.y, box.w - indent - 2 * PAD, box.h);
      const room = inset(box, PAD);
      return [placed].concat(face.placements(indent ? merged(room, { w: indent - PAD }) : room));
    },
  };
}

/** A dial with all that lies on it, scaled as one. */
function dialCell({ main, inner }: Group, { row, display, size }: Metrics): Cell {
  const isPlain = inner.length <= 2;
  const isControl = takesFocus(main.element);
  const side = (width: number): number =>
    Math.round(Math.min(width, display.height - row, (isPlain ? 3.4 : 5) * row));
  return {
    width: isPlain && !isControl && main.element.kind !== 'gauge' ? 2 * row : Infinity,
    height: side,
    placements(box) {
      const to = centredIn(box, side(box.w));
      const placements = placeScaled([main, ...inner], { from: main.core, to }, box, 1.2);
      for (const placed of placements) {
        const { element, text = to } = placed;
        if (!isPlain || element.kind !== 'label' || inner.length > 1) continue;
        // Its author centred it by its position, which holds only for one font.
        placed.element = merged(element, { align: 'center' as const });
        const highest = main.element.kind === 'gauge' ? to.y : to.y + (to.h - size) / 2;
        placed.text = boxOf(box.x, Math.max(text.y, highest), box.w, size + PAD);
        placed.size = Math.max(placed.size, size);
      }
      if (isControl && !inner.length) placements[0].readout = centredIn(to, 2 * row, row);
      return placements;
    },
  };
}

/** A strip, and at its right the button that changes what the strip sets. */
function pickerCell({ main, inner }: Group, { row, size }: Metrics): Cell {
  const keyWidth = inner.length ? Math.round(1.3 * row) : 0;
  return {
    width: Infinity,
    height: () => row,
    placements(box) {
      const ring = boxOf(box.x, box.y, box.w - (keyWidth && keyWidth + 2 * PAD), box.h);
      const strip = placementOf(main.element, centredIn(ring, ring.w - 2 * PAD, row - 8), size);
      const keyBox = boxOf(right(box) - keyWidth, box.y, keyWidth, box.h);
      return [
        merged(strip, { ring }),
        ...inner.map((key) => placementOf(key.element, keyBox, size)),
      ];
    },
  };
}

export function bodyCell(group: Group, metrics: Metrics): Cell {
  const { element, box } = group.main;
  const { row, size } = metrics;
  const fixed = (w: number, h: number, width?: number): Cell =>
    fixedCell(element, size, Math.round(w * row), Math.round(h * row), width);
  if (isDial(element)) return dialCell(group, metrics);
  if (isButton(group.main)) return buttonCell(group, metrics);
  switch (element.kind) {
    case 'switch':
      return fixed(1.4, 0.75);
    case 'led':
    case 'spinner':
      return fixed(0.7, 0.7);
    case 'bar':
      return fixed(Infinity, element.showsValue ? 0.55 : 0.35);
    case 'slider':
      return fixed(Infinity, 0.6);
    case 'colorPicker':
      return pickerCell(group, metrics);
    case 'qr':
      return fixed(4.5, 4.5, Infinity);
    case 'plot':
      return fixed(Infinity, 3.8);
    case 'picture':
      return pictureCell(group.main, metrics, clamp(box.h / 45, takesFocus(element) ? 2 : 1, 4));
    default:
      return element.kind === 'label'
        ? textCell(affixed(group), metrics, 0)
        : textCell(element, metrics, markWidth(size));
  }
}
