// Containers as tables of rows and cells, laid out in the watch's own pixels.
import { merged } from '../../text/json';
import { boxOf, moved } from '../../scene/kit/box';
import type { Box } from '../../scene/model';
import { GAP } from '../layout/list-cell';
import type { Element } from '../model/elements';
import { fillCell, largest, lengthOf, type Block } from './lines';
import { lookOf, type Environment } from './object-view';
import { viewOf } from './object-views';
import { restyled, styleOf } from './stylers';
import type { Cell, Container, Style } from './tree';

const PAD = 4;
const WIDEST_ROW_GAP = 20;
const RULE_LOOK = { fill: { rgb: 0xaaaaaa } };

interface Row {
  gap: number;
  cells: { key: string; style: Style; blocks: Block[]; width: number }[];
}

interface Laid {
  width: number;
  height: number;
  elements: Element[];
}

/** `own` with the stylers that reach down from what is around it. */
function inherit({ ink, font, align, size = 1, upright }: Style, own: Style): Style {
  const passed = { ink, font: font || undefined, align, upright };
  return merged(restyled(passed, own), { size: size * (own.size ?? 1) });
}

function shifted(elements: Element[], dx: number, dy: number): Element[] {
  return elements.map((element) => merged(element, { box: moved(element.box, dx, dy) }));
}

export function backdrop(key: string, style: Style, box: Box, env: Environment): Element[] {
  const bitmap = env.picture(style.image);
  const elements: Element[] = [{ kind: 'box', key, box, look: lookOf(style, env.metrics) }];
  if (bitmap) elements.push({ kind: 'picture', key: `${key}.image`, box, look: {}, bitmap });
  return elements;
}

function separator(key: string, isRule: boolean): Block {
  const elements = (box: Box): Element[] =>
    isRule ? [{ kind: 'box', key, box, look: RULE_LOOK }] : [];
  return {
    style: {},
    width: 0,
    height: () => Number(isRule),
    elements,
    stretches: isRule,
    isAlone: true,
  };
}

/** From the corner 0, 0. */
function layOut(rows: Row[], width: number, pad: number, env: Environment): Laid {
  let elements: Element[] = [];
  let y = pad;
  for (const { gap, cells } of rows) {
    const room = Math.max(cells.length, width - 2 * pad - GAP * (cells.length - 1));
    const wanted = cells.map((cell) =>
      Math.max(1, cell.width, ((cell.style.width ?? 0) * room) / 100),
    );
    const spare = room - wanted.reduce((sum, each) => sum + each, 0);
    let x = pad;
    y += gap;
    const filled = cells.map((cell, i) => {
      const w = spare < 0 ? (wanted[i] * room) / (room - spare) : wanted[i] + spare / cells.length;
      const box = boxOf(x, y, Math.floor(w), 0);
      x += box.w + GAP;
      return merged(fillCell(cell.blocks, box, width, env.metrics.display.height), { box });
    });
    const h = largest(filled.map(({ height }) => height));
    filled.forEach((cell, i) => {
      const behind = backdrop(cells[i].key, cells[i].style, merged(cell.box, { h }), env);
      elements = elements.concat(behind, shifted(cell.elements, 0, (h - cell.height) >> 1));
    });
    if (h) y += h + GAP;
  }
  return { width, height: Math.max(0, y - GAP) + pad, elements };
}

export function tableOf(container: Container, key: string, style: Style, env: Environment): Block {
  /** Stylers that stand among the objects hold to the end of the container. */
  let passing: Style = {};
  let stretches = false;

  function blocksOf(cell: Cell, cellKey: string): Block[] {
    const blocks: Block[] = [];
    cell.items.forEach((item, i) => {
      const outer = inherit(inherit(style, passing), styleOf(cell));
      if (item.letter === '*') passing = restyled(passing, item.style);
      else if (item.letter === '{') {
        blocks.push(tableOf(item, `${cellKey}.${i}`, inherit(outer, styleOf(item)), env));
      } else if ('key' in item) {
        const own = inherit(outer, styleOf(item));
        blocks.push(merged(viewOf(item, own, env), { style: own }));
      } else if (item.letter !== '&')
        blocks.push(separator(`${cellKey}.${i}`, item.letter === '='));
    });
    stretches ||= blocks.some((block) => block.stretches);
    return blocks;
  }

  const rows = container.rows.map(({ gap, cells }, down): Row => {
    const all = cells.map((cell, across) => {
      const cellKey = [key, down, across].join('.');
      const blocks = blocksOf(cell, cellKey);
      const width = lengthOf(blocks.map((block) => block.width));
      return { key: cellKey, style: styleOf(cell), blocks, width };
    });
    return {
      gap: Math.min(gap >> 1, WIDEST_ROW_GAP),
      cells: all.filter(({ blocks }) => blocks.length),
    };
  });
  const pad = style.fill !== undefined || style.border ? PAD : 0;
  let last: Laid | undefined;
  const laidAt = (width: number): Laid =>
    last?.width === width ? last : (last = layOut(rows, width, pad, env));
  return {
    style,
    width: largest(rows.map(({ cells }) => lengthOf(cells.map(({ width }) => width)))) + 2 * pad,
    stretches,
    height: (width) => laidAt(width).height,
    elements(box) {
      const { height, elements } = laidAt(box.w);
      const content = shifted(elements, box.x, box.y + ((box.h - height) >> 1));
      return backdrop(key, style, box, env).concat(content);
    },
  };
}
