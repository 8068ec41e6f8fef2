import type { Json } from '../../pkjs/document/model';
import { type Color, inkOn } from '../../pkjs/scene/color';
import type { Display } from '../../pkjs/scene/display';
import { paperOf } from '../../pkjs/scene/kit/theme';
import { layoutOf } from '../../pkjs/scene/layout';
import { iconOf, isShown, labelOf, LAYERS } from '../model/tiles';
import type { Tree } from '../model/tree';
import { type Child, h } from '../ui/dom';
import { box, hiddenAt, labelBox, square } from './geometry';
import { colorOf, iconFor, paint } from './tile-icon';

function paperAndBar(display: Display, tile: Json, layer: number): Color[] {
  const paper = paperOf(colorOf(tile, 'color'), display);
  const colors = [paper, display.color ? colorOf(tile, 'highlight') : inkOn(paper)];
  return layer ? colors.reverse() : colors;
}

/** A tile's screen: three labels, and their icons in a bar beside the buttons. */
export function tileScreen(display: Display, tree: Tree, tile: Json, layer: number): Child {
  const { width, height } = display;
  const { THEME_ICON_SIZE, THEME_GAP, BAR_WIDTH, TILE_MARGIN, LAYER_DOT_SIZE } = layoutOf(display);
  const [paper, barColor] = paperAndBar(display, tile, layer);
  const barLeft = width - BAR_WIDTH;
  const rowHeight = (height - 2 * TILE_MARGIN) / 3;
  const hasSecondLayer = LAYERS[1].some((name) => isShown(tile, name));

  const rows = LAYERS[layer].map((name, row) => {
    const top = TILE_MARGIN + row * rowHeight;
    const middle = top + rowHeight / 2;
    const hidden = hiddenAt(display, middle + ((row - 1) * THEME_ICON_SIZE) / 2);
    const centre = barLeft + (BAR_WIDTH - hidden) / 2;
    const left = hidden + THEME_GAP / 2;
    const room = barLeft - THEME_GAP - left;
    const dotsY = middle + THEME_ICON_SIZE / 2 + LAYER_DOT_SIZE - 1;
    const dots = [0, 1].map((each) =>
      h('div', {
        class: each === layer ? 'dot lit' : 'dot',
        style:
          square(centre + (each - 0.5) * (LAYER_DOT_SIZE + 2), dotsY, LAYER_DOT_SIZE) +
          paint(barColor),
      }),
    );
    return [
      row === 1 && hasSecondLayer && dots,
      isShown(tile, name) && [
        labelBox(
          display,
          labelOf(tile, name),
          room,
          box(left, top, room, rowHeight) + paint(paper) + 'justify-items:end;text-align:right',
        ),
        h(
          'div',
          { style: square(centre, middle, THEME_ICON_SIZE) + paint(barColor) },
          iconFor(tree, iconOf(tile, name)),
        ),
      ],
    ];
  });
  const edge = paper === barColor ? 'border-left:1px solid' : '';
  return [
    h('div', { style: box(0, 0, width, height) + paint(paper) }),
    h('div', { style: box(barLeft, 0, BAR_WIDTH, height) + paint(barColor) + edge }),
    rows,
  ];
}
