// What lies on a button or a dial, and so stays with it in a list.
import { area, holdsMiddleOf, middleY } from '../../scene/kit/box';
import { isBlank } from '../../scene/kit/rich-text';
import type { Box } from '../../scene/model';
import { takesFocus } from '../render/context';
import { channelKeyOf } from './compound';
import { isContent, isDial, type LayoutNode } from './nodes';

/** A row of a list cannot be split, so it must fit the watch's memory. */
const MOST_INNER_DIALS = 7;

export interface Group {
  main: LayoutNode;
  /** What lies on it: a button's labels, or a dial's labels, discs and inner dials. */
  inner: LayoutNode[];
  title?: LayoutNode;
  /** A label of icons alone, which stands before the title or before `main`'s own text. */
  badge?: LayoutNode;
  box: Box;
}

export function isButton({ element }: LayoutNode): boolean {
  return element.kind === 'button' || element.kind === 'toggle' || element.kind === 'box';
}

export function isWordless({ element }: LayoutNode): boolean {
  return !('runs' in element) || isBlank(element.runs);
}

export function isCaption({ element }: LayoutNode): boolean {
  return element.kind === 'label' && !takesFocus(element);
}

function canHold(host: LayoutNode, node: LayoutNode): boolean {
  if (host === node || host.isShared !== node.isShared) return false;
  if (host.element.kind === 'colorPicker') return node.element.key === channelKeyOf(host.element);
  if (!holdsMiddleOf(host.core, node.core)) return false;
  if (isButton(host)) return isContent(host) && isCaption(node);
  const isSmaller = area(node.core) <= area(host.core);
  const isHeading = middleY(node.core) < host.core.y + host.core.h / 5;
  const isTrim = isCaption(node)
    ? !isHeading
    : isSmaller && (isDial(node.element) || !isContent(node));
  return isDial(host.element) && isTrim;
}

/** A picture that much of the page stands on. */
function isBackdrop(node: LayoutNode, content: LayoutNode[]): boolean {
  const { element, box } = node;
  if (element.kind !== 'picture' || takesFocus(element)) return false;
  return content.filter((other) => holdsMiddleOf(box, other.core)).length > (element.name ? 3 : 1);
}

export function groupsOf(nodes: LayoutNode[]): Group[] {
  const content = nodes.filter(isContent);
  const hosts = content.filter(
    (node) => isButton(node) || isDial(node.element) || node.element.kind === 'colorPicker',
  );
  const groups: Group[] = [];
  const held: [LayoutNode, LayoutNode][] = [];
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
    else if (isContent(node) && !isBackdrop(node, content)) {
      groups.push({ main: node, inner: [], box: node.core });
    }
  }
  for (const [node, host] of held) {
    const [group] = groups.filter(({ main, inner }) => main === host || inner.indexOf(host) >= 0);
    const isCrowded =
      isDial(node.element) &&
      group?.inner.filter((each) => isDial(each.element)).length >= MOST_INNER_DIALS;
    if (group && !isCrowded) group.inner.push(node);
    else if (isContent(node)) groups.push({ main: node, inner: [], box: node.core });
  }
  return groups;
}
