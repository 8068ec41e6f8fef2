import type { ButtonName } from '../../pkjs/document/model';
import type { TileRef } from '../model/tiles';

/** One of a tile's buttons. */
export interface ButtonRef {
  tile: TileRef;
  button: ButtonName;
}

/** A screen, with what it shows. */
export type Route =
  | { screen: 'tiles' }
  | { screen: 'options' }
  | { screen: 'json' }
  | { screen: 'log' }
  | { screen: 'export'; secrets?: boolean }
  | { screen: 'add' }
  | { screen: 'preset'; preset: number }
  | { screen: 'curl'; target?: ButtonRef }
  | { screen: 'hub'; entry: number }
  | { screen: 'tile'; tile: TileRef }
  | ({ screen: 'button' } & ButtonRef)
  | { screen: 'color'; tile: TileRef; key: 'color' | 'highlight' }
  | { screen: 'icon'; tile: TileRef; button?: ButtonName };

export type ScreenName = Route['screen'];
export type RouteTo<Name extends ScreenName> = Extract<Route, { screen: Name }>;

/** The screens that lead to a tile's, through those of its folders. */
export function trailToTile(tile: TileRef): Route[] {
  const opened = tile.map((_, depth): Route => ({
    screen: 'tile',
    tile: tile.slice(0, depth + 1),
  }));
  return [{ screen: 'tiles' }, ...opened];
}
