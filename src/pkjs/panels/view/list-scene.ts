// A list's rows as a scene, in parts where the watch cannot hold them all.
import { merged } from '../../text/json';
import { clamp } from '../../scene/clamp';
import { boxOf } from '../../scene/kit/box';
import { localAction } from '../../scene/kit/controls';
import type { Item } from '../../scene/model';
import { packedSize } from '../../scene/pack';
import { GAP, type Row } from '../layout/list-cell';
import { pitchOf, placeRow } from '../layout/rows';
import { columnOf, marginOf } from '../layout/scaled';
import type { Leaf, Placement } from '../render/context';
import { drawElements, type Canvas } from './canvas';
import { LAST, linkText, type Link } from './chrome';
import { rowsOf, type Plan } from './plans';
import type { Content } from './scaled-scene';

/** A part is planned to fill this share of the room, which leaves its texts some to grow in. */
const FULL = 0.85;
const LINKS_SIZE = 500;
const TALLEST = 14000;

function drawRow(row: Row, canvas: Canvas, y: number, room: number): Item[] {
  const placements = placeRow(row, y);
  const items = drawElements(placements, canvas);
  if (!placements.some(({ element }) => 'bitmap' in element) || packedSize(items) < room)
    return items;
  for (const placed of placements)
    placed.element = merged(placed.element, { bitmap: () => undefined });
  return drawElements(placements, canvas);
}

function planParts(plan: Plan, canvas: Canvas, room: number): number[] {
  const parts = [0];
  let size = 0;
  let height = 0;
  rowsOf(plan).forEach((row, i) => {
    const more = packedSize(drawRow(row, canvas, 0, room));
    if (size && (size + more > room * FULL || height + row.height > TALLEST)) {
      parts.push(i);
      size = height = 0;
    }
    size += more;
    height += pitchOf(row);
  });
  return parts;
}

function partLinks(plan: Plan, count: number, onTurn: () => void): Link[] {
  const link = (step: number, text: string): Link => ({
    ...localAction(`part ${plan.part + step}`, () => {
      plan.part += step;
      onTurn();
    }),
    runs: linkText(text, step < 0 ? 'up' : 'down'),
  });
  return (plan.part + 1 < count ? [link(1, `More (${plan.part + 2}/${count})`)] : []).concat(
    plan.part ? [link(-1, `Back to ${plan.part}/${count}`)] : [],
  );
}

/** `links` are added as buttons at the end. `onTurn` is told when another part is to be shown. */
export function listContent(
  plan: Plan,
  canvas: Canvas,
  capacity: number,
  links: Link[],
  onTurn: () => void,
): Content {
  const { display } = canvas;
  const { metrics } = plan;
  const room = capacity - LINKS_SIZE;
  const parts = (plan.parts ??= planParts(plan, canvas, room));
  plan.part = clamp(plan.part, 0, parts.length - 1);
  const rows = rowsOf(plan).slice(parts[plan.part], parts[plan.part + 1]);
  const allLinks = partLinks(plan, parts.length, onTurn).concat(links);
  const linksHeight = allLinks.length * (metrics.row + GAP);
  const height = rows.reduce((sum, row) => sum + pitchOf(row), linksHeight - GAP);
  const margin = marginOf(display);
  let y = display.round ? Math.max(margin, (display.height - height) >> 1) : margin;
  const items: Item[] = [];
  for (const row of rows) {
    items.push(...drawRow(row, canvas, y, room));
    y += pitchOf(row);
  }
  const { x, w } = columnOf(display);
  const placedLinks = allLinks.map(({ name: key, runs, run }, i): Placement => {
    const box = boxOf(x, y + i * (metrics.row + GAP), w, metrics.row);
    const onEvent: Leaf['onEvent'] = (_event, reply) => run(reply);
    const element: Leaf = { kind: 'button', key, box, look: { radius: 6 }, runs, onEvent };
    return { element, box, scale: 1, size: metrics.size, order: LAST };
  });
  return {
    items: items.concat(drawElements(placedLinks, canvas)),
    height: y + linksHeight - GAP + margin,
  };
}
