// Follows the values of an open tile: its buttons', or its own for the launcher.
import { followButtons } from '../actions/buttons';
import { TITLE_SLOT, type Document } from '../document/model';
import { tileNumbered } from '../document/model/tree';
import { loadNow } from '../platform/lazy';
import { nothing, type Cancel } from '../platform/timers';
import type { LiveValue } from '../values/answer';
import { followValue } from './lists/targets';
import type { SlotValue } from './live-values';

export interface TileValues {
  values(): SlotValue[];
  stop: Cancel;
}

export function followTile(document: Document, id: number, changed: () => void): TileValues {
  const slots: SlotValue[] = [];
  const show = (slot: number, value: LiveValue): void => {
    slots[slot] = { tile: id, slot, value };
    changed();
  };
  const tile = tileNumbered(document, id - 1);
  const values = (): SlotValue[] => slots.filter(Boolean);
  if (tile && 'buttons' in tile) return { values, stop: followButtons(document, id - 1, show) };
  const isInLauncher =
    document.glance && loadNow(import('./lists/stored-runs')).glanceOf(document).id === id;
  if (!tile || !isInLauncher) return { values, stop: nothing };
  const stop = followValue(document, tile, (value) => show(TITLE_SLOT, value));
  return { values, stop: stop ?? nothing };
}
