import type { Json } from '../../pkjs/document/model';
import { BLACK, type Color, LIGHT_GRAY, WHITE } from '../../pkjs/scene/color';
import type { Display } from '../../pkjs/scene/display';
import { layoutOf } from '../../pkjs/scene/layout';
import { iconOf, labelOf, listAround, type TileRef } from '../model/tiles';
import type { Tree } from '../model/tree';
import { type Child, h } from '../ui/dom';
import { box, hiddenAt, labelBox, square } from './geometry';
import { colorOf, iconFor, paint } from './tile-icon';

function paperAndChip(display: Display, tile: Json, selected: boolean): [Color, Color] {
  if (!display.color) return [selected ? BLACK : WHITE, WHITE];
  const color = colorOf(tile, 'color');
  return selected
    ? [color === WHITE ? LIGHT_GRAY : color, colorOf(tile, 'highlight')]
    : [WHITE, color];
}

/** The menu, with a tile selected between its neighbours. */
export function menuScreen(display: Display, tree: Tree, at: TileRef): Child {
  const { tiles, index } = listAround(tree, at);
  const { width, height } = display;
  const { THEME_GAP, MENU_ROW_HEIGHT, CHIP_SIZE, CHIP_RADIUS } = layoutOf(display);

  const rows = [-1, 0, 1].map((step) => {
    const tile = tiles[index + step];
    if (!tile) return undefined;
    const [paper, chip] = paperAndChip(display, tile, step === 0);
    const middle = height / 2 + step * MENU_ROW_HEIGHT;
    const top = middle - MENU_ROW_HEIGHT / 2;
    const side = hiddenAt(display, middle + ((step || 1) * CHIP_SIZE) / 2) + THEME_GAP;
    const left = side + CHIP_SIZE + THEME_GAP;
    const room = width - left - side;
    const edge = `border-radius:${CHIP_RADIUS}px;${chip === paper ? 'border:1px solid' : ''}`;
    return [
      h('div', { style: box(0, top, width, MENU_ROW_HEIGHT) + paint(paper) }),
      h(
        'div',
        { style: square(side + CHIP_SIZE / 2, middle, CHIP_SIZE) + paint(chip) + edge },
        iconFor(tree, iconOf(tile)),
      ),
      labelBox(display, labelOf(tile), room, box(left, top, room, MENU_ROW_HEIGHT) + paint(paper)),
    ];
  });
  return [h('div', { style: box(0, 0, width, height) + paint(WHITE) }), rows];
}
