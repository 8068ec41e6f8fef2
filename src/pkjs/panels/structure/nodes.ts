// A page's tree of elements as a flat list, back to front, in the page's own coordinates.
import { area, around, boxOf, centredIn, moved, overlap, squareIn } from '../../scene/kit/box';
import { aligned, fitText, isBlank } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import { merged } from '../../text/json';
import type { Element, SwipeHandler } from '../model/elements';
import type { Page } from '../model/page';
import { takesFocus, type Leaf } from '../render/context';
import { richTextOf } from '../render/element-text';
import { channelButton, matrixParts, tabsParts } from './compound';

/** The size of a panel's font that is as wide as the watch's medium one. */
export const PLAIN_SIZE = 16;
const LINE_PITCH = 1.2;
const DEEPEST = 64;
/** Laying out compares each node with every other. */
const MOST_NODES = 1500;

export interface LayoutNode {
  element: Leaf;
  box: Box;
  /** Where it shows: a label's text, the circle of a round element, else all of it. */
  core: Box;
  isShared: boolean;
  /** The key of the matrix or bar of tabs that it is a button of. */
  matrix?: string;
  onSwipe?: SwipeHandler;
}

export const fontSizeOf = ({ look }: Leaf): number => look.fontSize || PLAIN_SIZE;

export function isDial({ kind }: Leaf): boolean {
  return kind === 'arc' || kind === 'gauge' || kind === 'meter';
}

/** About the room that an element's text takes on the panel. A blank one is waiting for a word. */
function textExtent(element: Leaf): [number, number] {
  const size = fontSizeOf(element);
  const richText = richTextOf(element, PLAIN_SIZE);
  if (!richText || isBlank(richText.runs)) return [2 * size, size * LINE_PITCH];
  const ratio = size / PLAIN_SIZE;
  const { w, lines } = fitText(richText, element.box.w / ratio || Infinity);
  return [w * ratio, lines.length * size * LINE_PITCH];
}

function nodeOf(element: Leaf, box: Box): Pick<LayoutNode, 'element' | 'box' | 'core'> {
  if (element.kind === 'line') {
    const corner = boxOf(0, 0, 1, 1);
    const dots = element.points.map(([x, y]) => moved(corner, x, y));
    const drawn = around(dots.length ? dots : [corner]);
    const { w, h } = around([drawn, corner]);
    box = boxOf(box.x, box.y, w, h);
    return { element: merged(element, { box }), box, core: moved(drawn, box.x, box.y) };
  }
  if (element.kind !== 'label' && element.kind !== 'checkbox') {
    return { element, box, core: isDial(element) ? squareIn(box) : box };
  }
  const [w, h] = textExtent(element);
  if (element.kind === 'checkbox') {
    box = boxOf(box.x, box.y, box.w || w + 2 * fontSizeOf(element), box.h || h + 8);
    return { element, box, core: box };
  }
  box = boxOf(box.x, box.y, box.w || w, box.h || h);
  const core = aligned({ align: element.align, top: !element.middle }, box, w, h);
  return { element, box, core: overlap(core, box) };
}

function captionOf({ key, caption, box }: Element): Element[] {
  if (!caption) return [];
  const { runs, look, dx, dy } = caption;
  const label: Leaf = { kind: 'label', key: `${key}.caption`, box, look, runs, align: 'center' };
  const [w, h] = textExtent(label);
  const { x, y } = centredIn(boxOf(dx, dy, box.w, box.h), w, h);
  return [merged(label, { box: boxOf(x, y, 0, 0), middle: true })];
}

export function flatten(page: Page): LayoutNode[] {
  const nodes: LayoutNode[] = [];
  const add = (
    element: Element,
    parent: LayoutNode | undefined,
    isShared: boolean,
    depth = 0,
    matrix?: string,
  ): void => {
    const own = moved(element.box, parent?.box.x ?? 0, parent?.box.y ?? 0);
    const onSwipe = element.onSwipe ?? parent?.onSwipe;
    let parts: Element[] = [];
    let leaf = element as Leaf;
    if (element.kind === 'message' || depth > DEEPEST || nodes.length >= MOST_NODES) return;
    if (element.kind === 'matrix' || element.kind === 'tabs') {
      parts = element.kind === 'tabs' ? tabsParts(element) : matrixParts(element);
      leaf = { kind: 'box', key: element.key, box: element.box, look: element.look };
    } else if (element.kind === 'colorPicker' && element.cycles) parts = [channelButton(element)];
    const node: LayoutNode = merged(nodeOf(leaf, own), { isShared, matrix, onSwipe });
    const clip = parent && leaf.kind === 'box' && !takesFocus(leaf) && overlap(own, parent.box);
    if (clip) nodes.push(merged(node, { box: clip, core: clip }));
    else if (area(node.box) > 0 || takesFocus(leaf)) nodes.push(node);
    for (const child of parts.concat(captionOf(element), element.children ?? [])) {
      const isKey =
        leaf !== element && parts.indexOf(child) >= 0 && 'lit' in child && !child.floats;
      add(child, node, isShared, depth + 1, isKey ? element.key : undefined);
    }
  };
  for (const element of page.elements) add(element, undefined, false);
  for (const element of page.overlay ?? []) add(element, undefined, true);
  return nodes;
}

/** What a page is about, as against what only decorates it. */
export function isContent({ element }: LayoutNode): boolean {
  return takesFocus(element) || (element.kind !== 'box' && element.kind !== 'line');
}
