import type { ButtonName } from '../../pkjs/document/model';
import { type Display, displayNamed, DISPLAYS } from '../../pkjs/scene/display';
import { layoutOf } from '../../pkjs/scene/layout';
import type { SceneSource } from '../../pkjs/scene/source';
import type { App } from '../app/app';
import { hasButtons, LAYERS, tileAt, titleOf, type TileRef } from '../model/tiles';
import { type Child, fill, h } from '../ui/dom';
import { attempt, borrowed, isolated } from './borrowed';
import { sceneScreen } from './scene-screen';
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

/** As the roomiest watches have, and as aplite has. */
const CAPACITY = 16000;
const APLITE_CAPACITY = 1300;

let openScene: SceneSource | undefined;

/** Has the phone's own code lay out a widget or panel, and calls `show` with each new look. */
function followScene(app: App, at: TileRef, display: Display, show: (face: Child) => void): void {
  const redraw = (): void => {
    if (source && source === openScene) show(attempt(() => sceneScreen(display, source.render())));
  };
  const later = (callback: () => void): void => void setTimeout(callback);
  const stage = {
    display,
    capacity: display.name === 'aplite' ? APLITE_CAPACITY : CAPACITY,
    invalidate: () => later(redraw),
    whenDelivered: later,
  };
  attempt(() => openScene?.close());
  const source = (openScene = attempt(() => {
    const { document, tile } = isolated(app.draft.tree, at);
    return tile && borrowed(app.data)?.openPreview(document, tile, stage, app.data.replies);
  }));
  redraw();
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
    const show = (face: Child): void =>
      fill(element, watch(display, menuScreen(display, tree, at)), face && watch(display, face));
    show(hasButtons(tile) && tileScreen(display, tree, tile, layer));
    if (tile.widget || tile.panel) followScene(app, at, display, show);
  });
  return element;
}
