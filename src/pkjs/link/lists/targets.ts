// What a tile of the document opens. Nothing is loaded before it does.
import type { Document, Tile } from '../../document/model';
import { loadNow } from '../../platform/lazy';
import type { Cancel } from '../../platform/timers';
import type { Display } from '../../scene/display';
import type { Target } from '../../scene/folder';
import type { LiveValue } from '../../values/answer';
import type * as Hubs from '../../hubs';

/** Undefined for a tile of buttons, which the watch draws itself, and for a folder of tiles. */
export function targetOf(document: Document, tile: Tile, display: Display): Target | undefined {
  if ('widget' in tile) {
    return { scene: (stage) => loadNow(import('../../widgets')).openWidget(document, tile, stage) };
  }
  if ('panel' in tile) {
    return { scene: (stage) => loadNow(import('../../panels')).openPanel(document, tile, stage) };
  }
  if (!('hub' in tile)) return undefined;
  const hubs = (): typeof Hubs => loadNow(import('../../hubs'));
  return tile.hub.entity
    ? { scene: (stage) => hubs().openHubEntity(document, tile, stage) }
    : { folder: (changed) => hubs().openHub(document, tile, display.microphone, changed) };
}

export function hasMenuValue(tile: Tile): boolean {
  return 'widget' in tile ? tile.widget.menu_value === true : 'hub' in tile && !!tile.hub.entity;
}

/** The one value of a widget, or of a hub's entity. Undefined for any other tile. */
export function followValue(
  document: Document,
  tile: Tile,
  show: (value: LiveValue) => void,
): Cancel | undefined {
  if ('widget' in tile)
    return loadNow(import('../../widgets')).followMenuValue(document, tile, show);
  const isEntity = 'hub' in tile && tile.hub.entity;
  return isEntity ? loadNow(import('../../hubs')).followHubEntity(document, tile, show) : undefined;
}
