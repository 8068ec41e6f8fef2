import type { ButtonName } from '../../pkjs/document/model';
import { type Display, displayNamed, DISPLAYS } from '../../pkjs/scene/display';
import { layoutOf } from '../../pkjs/scene/layout';
import type { App } from '../app/app';
import { hasButtons, LAYERS, tileAt, titleOf, type TileRef } from '../model/tiles';
import { type Child, fill, h } from '../ui/dom';
import { menuScreen } from './menu-screen';
import { tileScreen } from './tile-screen';

const HEIGHT = 136;
const USUAL_DISPLAY = DISPLAYS[1];

function watch(display: Display, face: Child): HTMLElement {
  const { width, height, round } = display;
  const scale = HEIGHT / height;
  const icon = layoutOf(display).THEME_ICON_SIZE;
  const style = `width:${width}px;height:${height}px;transform:scale(${scale});--icon:${icon}px`;
  return h(
    'div',
    {
      class: round ? 'watch round' : 'watch',
      style: `width:${width * scale}px;height:${HEIGHT}px`,
    },
    h('div', { class: 'face', style }, face),
  );
}

/** A tile on the connected watch, in the menu and opened at `button`'s layer. Follows edits. */
export function preview(app: App, at: TileRef, button?: ButtonName): HTMLElement {
  const display = displayNamed(app.data.watch) ?? USUAL_DISPLAY;
  const layer = button && LAYERS[1].includes(button) ? 1 : 0;
  const element = h('div', { class: 'preview', role: 'img', 'data-watch': display.name });
  app.whileShown(() => {
    const { tree } = app.draft;
    const tile = tileAt(tree, at);
    element.setAttribute('aria-label', `Preview of ${titleOf(tile)} on the watch`);
    fill(
      element,
      watch(display, menuScreen(display, tree, at)),
      hasButtons(tile) && watch(display, tileScreen(display, tree, tile, layer)),
    );
  });
  return element;
}
