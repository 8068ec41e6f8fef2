import type { Display } from './display';

/**
 * The sizes of the watch's own screens, which widgets and the settings page's preview follow.
 * Each is for a small and a large screen, then for the round ones if they differ.
 */
export const LAYOUT = {
  THEME_ICON_SIZE: [24, 32],
  THEME_GAP: [5, 8],
  MENU_ROW_HEIGHT: [42, 57, 46, 57],
  CHIP_SIZE: [32, 44],
  CHIP_RADIUS: [6, 9],
  BAR_WIDTH: [30, 44, 52, 72],
  TILE_MARGIN: [0, 0, 18, 28],
  STATUS_BAR_HEIGHT: [0, 20],
  LAYER_DOT_SIZE: [6, 8],
};

export type Layout = Record<keyof typeof LAYOUT, number>;

export function layoutOf({ large, round }: Display): Layout {
  const layout = {} as Layout;
  for (const name of Object.keys(LAYOUT) as (keyof Layout)[]) {
    layout[name] = LAYOUT[name].slice(round ? -2 : 0)[large ? 1 : 0];
  }
  return layout;
}
