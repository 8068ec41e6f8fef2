// Whether a scaled page can still be read and worked.
import type { Display } from '../../scene/display';
import { area, inset, overlap, shorterSide } from '../../scene/kit/box';
import { aligned, isBlank, fitText } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import { takesFocus, type Placement } from '../render/context';
import { richTextOf, textBoxOf } from '../render/element-text';
import { commonSizes, UNEVEN } from './even-sizes';
import { isContent, isDial, type LayoutNode } from '../structure/nodes';

/** In the watch's pixels. */
const SMALLEST = { control: 12, sliderLength: 36, dial: 40, picture: 46, qr: 66, plot: 64 };

/** So many labels are a jumble at a small scale, even where none touches another. */
const CROWD = 12;
const SMALLEST_CROWDED_SCALE = 0.36;

function isLargeEnough({ element, box }: Placement): boolean {
  const { kind } = element;
  const side = shorterSide(box);
  if (isDial(element)) return side >= SMALLEST.dial;
  if (kind === 'qr' || kind === 'plot') return side >= SMALLEST[kind];
  if (!takesFocus(element) || kind === 'label') return true;
  if (kind === 'picture') return side >= Math.min(SMALLEST.picture, shorterSide(element.box) / 2);
  if (kind === 'switch') return side >= SMALLEST.control - 2;
  if (kind === 'slider') return Math.max(box.w, box.h) >= SMALLEST.sliderLength;
  return side >= SMALLEST.control;
}

/** What a placement's letters or control cover. Undefined where its text does not fit. */
function inkOf(placed: Placement, node: LayoutNode, display: Display): Box | undefined {
  const { element } = placed;
  const richText = richTextOf(element, placed.size);
  if (!richText || isBlank(richText.runs) || element.kind === 'entry') return placed.box;
  const room = textBoxOf(placed);
  const { w, h, fits } = fitText(richText, room.w, room.h);
  const isLabel = element.kind === 'label';
  const wasCutOnPanel = isLabel && element.box.w > 0 && node.core.w >= node.box.w;
  if (!fits && !(wasCutOnPanel && room.w >= display.width / 3)) return undefined;
  return isLabel ? inset(aligned(richText, room, Math.min(w, room.w), h), 0, 2) : placed.box;
}

export function isLegible(nodes: LayoutNode[], placements: Placement[], display: Display): boolean {
  const labels = placements.filter(({ element }) => element.kind === 'label');
  if (labels.length > CROWD && labels[0].scale < SMALLEST_CROWDED_SCALE) return false;
  const sizes = commonSizes(placements, nodes);
  if (nodes.some(({ matrix }) => matrix && sizes[matrix] === UNEVEN)) return false;
  const shown: { node: LayoutNode; ink: Box }[] = [];
  return nodes.every((node, i) => {
    const { element } = node;
    if ('floats' in element) return true;
    if (!isContent(node) || (element.kind === 'label' && isBlank(element.runs))) return true;
    const ink = isLargeEnough(placements[i]) && inkOf(placements[i], node, display);
    if (!ink) return false;
    const spoils = (below: (typeof shown)[number]): boolean => {
      const other = below.node.element;
      const covered = area(overlap(node.core, below.node.core));
      if (isDial(other) || isDial(element)) return false;
      // What lay on top of something on the panel may do so here.
      const share = element.kind === 'label' && other.kind === 'label' ? 2 / 3 : 1 / 3;
      const isStacked = covered > Math.min(area(node.core), area(below.node.core)) * share;
      // How much of a control's width a text on it may take. A slider's track is thinner than any.
      const most = other.kind === 'slider' ? 0 : other.kind === 'bar' ? 0.5 : 1;
      if (
        isStacked &&
        element.kind === 'label' &&
        (most < 1 || (takesFocus(other) && other.kind !== 'label'))
      )
        return ink.w > most * below.ink.w;
      if (takesFocus(element) && takesFocus(other)) return covered > area(below.node.core) / 2;
      return !isStacked && shorterSide(overlap(ink, below.ink)) > 1;
    };
    const isClear = !shown.some(spoils);
    shown.push({ node, ink });
    return isClear;
  });
}
