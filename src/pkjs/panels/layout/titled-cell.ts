// A group in a list: its body, with its title beside or above it.
import { boxOf, inset, right } from '../../scene/kit/box';
import { plain } from '../../scene/kit/rich-text';
import { merged } from '../../text/json';
import { bodyCell, buttonCell } from './body-cell';
import { isButton, isWordless, type Group } from './groups';
import { badged, PAD, textCell, type Cell, type Metrics } from './list-cell';
import { isDial, type LayoutNode } from './nodes';

/** A small control at the right end of its title. */
function besideTitle(title: Cell, body: Cell): Cell {
  const titleWidth = (width: number): number => width - body.width - 3 * PAD;
  return {
    width: Infinity,
    height: (width, tight) => title.height(titleWidth(width), tight) + PAD,
    placements(ring) {
      const box = inset(ring, PAD, 0);
      const [placed] = body.placements(boxOf(right(box) - body.width, box.y, body.width, box.h));
      const text = boxOf(box.x, box.y, titleWidth(ring.w), box.h);
      return title.placements(text, 'left').concat(merged(placed, { ring }));
    },
  };
}

/** A control under its title, and a slider's value at the title's right. */
function underTitle(title: Cell, body: Cell, main: LayoutNode, { row }: Metrics): Cell {
  const isSlider = main.element.kind === 'slider';
  const readout = isSlider ? Math.round(1.2 * row) : 0;
  const pad = isSlider ? PAD : 0;
  return {
    width: isDial(main.element) ? Math.max(body.width, title.width * 0.8) : Infinity,
    height: (width, tight) =>
      title.height(width - readout - 2 * pad, tight) + body.height(width, tight) + pad,
    placements(ring) {
      const { x, y, w, h } = inset(ring, pad, 0);
      const top = Math.max(row / 2, h - pad - Math.round(body.height(w)));
      const placements = body.placements(boxOf(x, y + top, w, h - pad - top));
      if (isSlider) {
        placements[0].ring = ring;
        placements[0].readout = boxOf(x + w - readout, y, readout, top);
      }
      const align = isDial(main.element) ? 'center' : 'left';
      return title.placements(boxOf(x, y, w - readout, top), align).concat(placements);
    },
  };
}

export function cellOf(group: Group, metrics: Metrics): Cell {
  const { main } = group;
  const { kind, key, name } = main.element;
  const body = bodyCell(group, metrics);
  const isSmall = kind === 'switch' || kind === 'led' || kind === 'spinner';
  const label =
    (group.title && badged(group.title.element, group)) ??
    ((kind === 'slider' || (kind === 'switch' && name)) && {
      kind: 'label' as const,
      key: `${key}.name`,
      box: main.box,
      look: {},
      runs: plain(name ?? ''),
    });
  if (!label) return body;
  if (isButton(main) && isWordless(main) && !group.inner.length && 'runs' in label) {
    return buttonCell(group, metrics, label.runs);
  }
  const title = textCell(label, merged(metrics, { usual: Infinity }), 0);
  return isSmall ? besideTitle(title, body) : underTitle(title, body, main, metrics);
}
