// What a tile of the document opens. Nothing is loaded before it does.
import type { Document, Tile } from '../../document/model';
import { loadNow } from '../../platform/lazy';
import type { Display } from '../../scene/display';
import type { Target } from '../../scene/folder';

/** Undefined for a tile of buttons, which the watch draws itself, and for a folder of tiles. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export function targetOf(document: Document, tile: Tile, _display: Display): Target | undefined {
  if ('widget' in tile) {
    return { scene: (stage) => loadNow(import('../../widgets')).openWidget(document, tile, stage) };
  }
  if ('panel' in tile) {
    return { scene: (stage) => loadNow(import('../../panels')).openPanel(document, tile, stage) };
  }
  return undefined;
}
