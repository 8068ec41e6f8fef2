import { BLACK, type Color, colorToHex, colorToRgb } from '../../../pkjs/scene/color';
import { displayNamed } from '../../../pkjs/scene/display';
import { HUES } from '../../../pkjs/scene/hsv';
import { bindingAt } from '../../form/binding';
import { tileAt, tilePath } from '../../model/tiles';
import { preview } from '../../preview/preview';
import { colorOf, paint } from '../../preview/tile-icon';
import { h } from '../../ui/dom';
import { button, card, hint } from '../../ui/parts';
import { screen } from '../shell/screen';
import { COLOR_TITLES } from './appearance';

/** In degrees, or -1 for a grey; then from 0 for black to 6 for white. */
function hueAndLightness(color: Color): [number, number] {
  const [red, green, blue] = colorToRgb(color);
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const angle = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  return [
    most === least ? -1 : Math.round((angle * 180) / Math.PI + 360) % 360,
    (most + least) / 85,
  ];
}

function nameOf(color: Color): string {
  const [hue, lightness] = hueAndLightness(color);
  if (lightness % 6 === 0) return lightness ? 'white' : 'black';
  return `${lightness < 3 ? 'dark ' : lightness > 3 ? 'light ' : ''}${hue < 0 ? 'grey' : HUES[Math.round(hue / 30) % 12].toLowerCase()}`;
}

/** Eight columns around the colour wheel, each from dark to light. */
function palette(): Color[] {
  const by = (measure: 0 | 1) => (a: Color, b: Color) =>
    hueAndLightness(a)[measure] - hueAndLightness(b)[measure];
  const byHue = Array.from({ length: 64 }, (_each, rgb) => BLACK | rgb).sort(by(0));
  const columns = Array.from({ length: 8 }, (_each, at) =>
    byHue.slice(8 * at, 8 * at + 8).sort(by(1)),
  );
  return byHue.map((_each, at) => columns[at % 8][at >> 3]);
}

export const colorPicker = screen('color', (app, { tile, key }) => {
  const binding = bindingAt(app, ...tilePath(tile), 'payload', key);
  const chosen = colorOf(tileAt(app.draft.tree, tile), key);
  const swatches = palette().map((color) =>
    h('input', {
      type: 'radio',
      name: 'color',
      style: paint(color),
      checked: color === chosen,
      'aria-label': `${nameOf(color)} ${colorToHex(color)}`,
      onchange: () => binding.type(colorToHex(color)),
    }),
  );
  return {
    title: COLOR_TITLES[key],
    content: [
      h('div', { class: 'pinned' }, preview(app, tile)),
      card(
        h(
          'div',
          { class: 'palette', role: 'radiogroup', 'aria-label': COLOR_TITLES[key] },
          swatches,
        ),
      ),
      displayNamed(app.data.watch)?.color === false &&
        hint('This watch shows dark colours as black and light ones as white.'),
      button('Done', () => app.back(), 'tonal'),
    ],
  };
});
