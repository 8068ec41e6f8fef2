import type { ButtonName } from '../../pkjs/document/model';
import { refsTo, type TileRef } from '../model/tiles';
import type { Path } from '../model/tree';

/** One of a tile's buttons. */
export interface ButtonRef {
  tile: TileRef;
  button: ButtonName;
}

/** What has been typed into a form that is not yet part of the draft. */
export type Answers = Record<string, string>;

/** A screen, with what it shows. */
export type Route =
  | { screen: 'tiles' }
  | { screen: 'options' }
  | { screen: 'json' }
  | { screen: 'log' }
  | { screen: 'export'; secrets?: boolean }
  | { screen: 'add' }
  | {
      screen: 'preset';
      device: number;
      variant?: number;
      title?: string;
      answers?: Answers;
      lights?: string[][];
    }
  | { screen: 'curl'; target?: ButtonRef }
  | { screen: 'hub'; entry: number; answers?: Answers }
  | { screen: 'favourites'; tile: TileRef }
  | { screen: 'reply'; path: Path }
  | { screen: 'tile'; tile: TileRef }
  | ({ screen: 'button' } & ButtonRef)
  | { screen: 'color'; tile: TileRef; key: 'color' | 'highlight' }
  | { screen: 'icon'; tile: TileRef; button?: ButtonName };

export type ScreenName = Route['screen'];
export type RouteTo<Name extends ScreenName> = Extract<Route, { screen: Name }>;

/** The screens that lead to a tile's, through those of its folders. */
export function trailToTile(tile: TileRef): Route[] {
  const opened = refsTo(tile).map((ref): Route => ({ screen: 'tile', tile: ref }));
  return [{ screen: 'tiles' }, ...opened];
}
