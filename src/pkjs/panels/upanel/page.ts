import { bottom, boxOf } from '../../scene/kit/box';
import { hashText } from '../../text/hash';
import { columnOf } from '../layout/scaled';
import type { Page } from '../model/page';
import { largest } from './lines';
import type { Environment } from './object-view';
import { styleOf } from './stylers';
import { backdrop, tableOf } from './tables';
import type { Definition } from './tree';

/** A page as wide as the screen's rows, so that it is never scaled down. */
export function pageOf({ root, desktop, text }: Definition, env: Environment): Page {
  const { w } = columnOf(env.metrics.display);
  const { fill = 0, ink, image } = styleOf(desktop);
  const table = tableOf(root, 'cell', { align: 'center', ink }, env);
  const content = table.elements(boxOf(0, 0, w, table.height(w)));
  const height = Math.max(1, largest(content.map(({ box }) => bottom(box))));
  return {
    key: String(hashText(text)),
    width: w,
    height,
    flows: true,
    layout: 'auto',
    background: { rgb: fill },
    elements: backdrop('desktop', { image }, boxOf(0, 0, w, height), env).concat(content),
  };
}
