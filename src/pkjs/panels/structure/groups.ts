// What lies on a button or a dial, and so stays with it in a list.
import { area, distanceBetween, holdsMiddleOf, middleY } from '../../scene/kit/box';
import { isBlank } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import { takesFocus } from '../render/context';
import { channelKeyOf } from './compound';
import { isContent, isDial, type LayoutNode } from './nodes';

/** A row of a list cannot be split, so it must fit the watch's memory. */
const MOST_INNER_DIALS = 7;
/** With more labels on it, a button is a card that can be pressed, and only the first names it. */
const MOST_BUTTON_LABELS = 3;

export interface Group {
  main: LayoutNode;
  /** What lies on it: a button's labels or picture, or a dial's labels, discs and inner dials. */
  inner: LayoutNode[];
  /** A label or a picture that says what it is. A control's may be a value with a caption. */
  caption?: Group;
  /** A label of icons alone, which stands before its text. */
  badge?: LayoutNode;
  /** A label such as "°C", which stands after its text. */
  unit?: LayoutNode;
  /** The innermost card that it stands in. */
  card?: LayoutNode;
  /** It heads a row of a table. */
  isHeading?: boolean;
  box: Box;
}

export function isButton({ element }: LayoutNode): boolean {
  return element.kind === 'button' || element.kind === 'toggle' || element.kind === 'box';
}

export function isWordless({ element }: LayoutNode): boolean {
  return !('runs' in element) || isBlank(element.runs);
}

export function isStill({ element }: LayoutNode, kind: 'label' | 'picture'): boolean {
  return element.kind === kind && !takesFocus(element);
}

function canHold(host: LayoutNode, node: LayoutNode): boolean {
  if (host === node || host.isShared !== node.isShared) return false;
  if (host.element.kind === 'colorPicker') return node.element.key === channelKeyOf(host.element);
  if (!holdsMiddleOf(host.core, node.core)) return false;
  const isSmaller = area(node.core) <= area(host.core);
  if (isButton(host)) return isStill(node, 'label') || (isSmaller && isStill(node, 'picture'));
  const isHeading = middleY(node.core) < host.core.y + host.core.h / 5;
  if (distanceBetween(node.core, host.core) > 0.55 * host.core.w) return false;
  return isStill(node, 'label')
    ? !isHeading
    : isSmaller && (isDial(node.element) || !isContent(node));
}

function hasRoom({ main, inner }: Group, node: LayoutNode, guests: number): boolean {
  const count = (isCounted: (each: LayoutNode) => boolean): number =>
    inner.filter(isCounted).length;
  if (isDial(node.element)) return count((each) => isDial(each.element)) < MOST_INNER_DIALS;
  if (isStill(node, 'picture')) return !count((each) => isStill(each, 'picture'));
  return !isButton(main) || guests <= MOST_BUTTON_LABELS || (!inner.length && isWordless(main));
}

export function groupsOf(nodes: LayoutNode[]): Group[] {
  const hosts = nodes
    .filter(isContent)
    .filter(
      (node) => isButton(node) || isDial(node.element) || node.element.kind === 'colorPicker',
    );
  const groups: Group[] = [];
  const held: [LayoutNode, LayoutNode][] = [];
  const standAlone = (main: LayoutNode): unknown =>
    isContent(main) && groups.push({ main, inner: [], box: main.core });
  // The largest dial holds the others, and the earliest of equals; the smallest button its label.
  const rank = (host: LayoutNode): number => area(host.core) * (isButton(host) ? 1 : -1);
  for (const node of nodes) {
    let host: LayoutNode | undefined;
    for (const each of hosts) {
      const isLaterTwin =
        isDial(node.element) &&
        area(each.core) === area(node.core) &&
        nodes.indexOf(each) > nodes.indexOf(node);
      if (!isLaterTwin && canHold(each, node) && (!host || rank(each) < rank(host))) host = each;
    }
    if (host) held.push([node, host]);
    else standAlone(node);
  }
  for (const [node, host] of held) {
    const group = groups.filter(({ main, inner }) => main === host || inner.indexOf(host) >= 0)[0];
    const guests = held.filter((each) => each[1] === host).length;
    if (group && hasRoom(group, node, guests)) group.inner.push(node);
    else standAlone(node);
  }
  return groups;
}
