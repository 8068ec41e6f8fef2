// What is remembered of a page between renders, so that a change to one element stays small.
import type { Display } from '../../scene/display';
import type { Sizes } from '../layout/even-sizes';
import type { Metrics, Row } from '../layout/list-cell';
import type { LayoutNode } from '../structure/nodes';
import { structureOf } from '../structure';
import type { Line } from '../structure/reading-order';
import { metricsOf, planRows } from '../layout/rows';
import { fitPage, type Fit } from '../layout/scaled';
import type { Page } from '../model/page';
import { controlKey } from '../render';

export interface Plan {
  /** The elements and boxes that it was made for. */
  signature: string;
  /** The plan refers to these objects, which each render brings up to date. */
  nodes: LayoutNode[];
  lines: Line[];
  metrics: Metrics;
  rows?: Row[];
  /** The first row of each part of a list that the watch cannot hold whole. */
  parts?: number[];
  part: number;
  fit: Fit;
  /** Every element seen so far. The layout is chosen again only when another turns up. */
  known: Record<string, boolean>;
  /** How much the scaled page's text is enlarged; 0 where it is not legible at any size. */
  boost?: number;
  /** Of the scaled page's texts. One that later needs a smaller font takes it alone. */
  sizes?: Sizes;
}

function identity({ element }: LayoutNode): string {
  // A caption's box follows its text.
  return /\.caption$/.test(element.key) ? element.key : controlKey(element);
}

function placeOf(node: LayoutNode): string {
  const { x, y, w, h } = node.element.box;
  const id = identity(node);
  // The keys of a matrix are sized together, by their texts.
  const text = node.matrix && 'runs' in node.element ? JSON.stringify(node.element.runs) : '';
  return id === node.element.key ? id : [id, x, y, w, h, !node.element.onEvent, text].join();
}

export function planFor(page: Page, nodes: LayoutNode[], display: Display, last?: Plan): Plan {
  const signature = nodes.map(placeOf).join(' ');
  if (last?.signature === signature) {
    last.nodes.forEach((node, i) => {
      const { element, box, core, onSwipe } = nodes[i];
      [node.element, node.box, node.core, node.onSwipe] = [element, box, core, onSwipe];
    });
    return last;
  }
  const known = last?.known ?? {};
  const isNew = !nodes.every((node) => known[identity(node)]);
  for (const node of nodes) known[identity(node)] = true;
  return {
    signature,
    nodes,
    lines: structureOf(nodes),
    metrics: metricsOf(display, nodes),
    part: last?.part ?? 0,
    fit: fitPage(page, nodes, display),
    known,
    boost: isNew || page.flows ? undefined : last?.boost,
  };
}

export function rowsOf(plan: Plan): Row[] {
  return (plan.rows ??= planRows(plan.lines, plan.metrics));
}
