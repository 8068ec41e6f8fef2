import type { ButtonName } from '../../pkjs/document/model';

/** One of a tile's buttons. */
export interface ButtonRef {
  tile: number;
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
  | { screen: 'entities'; target?: ButtonRef }
  | { screen: 'tile'; tile: number }
  | ({ screen: 'button' } & ButtonRef)
  | { screen: 'color'; tile: number; key: 'color' | 'highlight' }
  | { screen: 'icon'; tile: number; button?: ButtonName };

export type ScreenName = Route['screen'];
export type RouteTo<Name extends ScreenName> = Extract<Route, { screen: Name }>;
