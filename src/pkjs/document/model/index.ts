// A normalised document. It is itself a valid document, with the same key names: defaults are
// filled in and spellings settled. Unknown keys stay on their objects, unseen by these types.
// A hidden button (one with an empty label) is never refused, so it may not hold to its type.
import type { HubSettings } from './hub';
import type { Panel } from './panel';
import type { Auth, Broker, Headers, Json, Reading, Request } from './request';
import type { Widget } from './widget';

export type * from './hub';
export type * from './panel';
export type * from './request';
export type * from './widget';

interface ButtonOptions {
  confirm?: boolean;
  exit?: boolean;
  /** Where the round robin starts. */
  index?: number;
}

export type LocalButton = { type: 0 } & Request & ButtonOptions;
export type StatefulButton = { type: 1; status: Reading; toggle?: boolean } & Request &
  ButtonOptions;
export type StatusButton = { type: 2; status: Reading } & ButtonOptions;
export type DisabledButton = { type: 3 };
export type Button = LocalButton | StatefulButton | StatusButton | DisabledButton;

/** In the order of `texts` and `icon_keys`, whose seventh entry is the tile's own. */
export const BUTTON_NAMES = ['up', 'up_hold', 'mid', 'mid_hold', 'down', 'down_hold'] as const;
export type ButtonName = (typeof BUTTON_NAMES)[number];
export const TITLE_SLOT = BUTTON_NAMES.length;

/** What a tile's requests inherit. A tile's `base_url` and `headers` count with `tile_globals`. */
export interface Scope {
  base_url?: string;
  fallback_url?: string;
  headers?: Headers;
  auth?: Auth;
  mqtt?: Broker;
}

/** As `#rrggbb`. */
interface Colors {
  color: string;
  highlight: string;
}

export interface ButtonTile extends Scope {
  /** Seven of each. */
  payload: Colors & { texts: string[]; icon_keys: string[] };
  buttons: Record<ButtonName, Button>;
}

export type ShortPayload = Colors & { title: string; icon: string };

export interface WidgetTile extends Scope {
  payload: ShortPayload;
  widget: Widget;
}

export interface PanelTile extends Scope {
  payload: ShortPayload;
  panel: Panel;
}

export interface HubTile extends Scope {
  payload: ShortPayload;
  hub: HubSettings;
}

/** Its tiles inherit what it sets; see `scopeOf`. */
export interface FolderTile extends Scope {
  payload: ShortPayload;
  tiles: Tile[];
}

export type Tile = ButtonTile | WidgetTile | PanelTile | HubTile | FolderTile;

export const LAUNCH_BUTTONS = ['back', 'up', 'select', 'down'] as const;

export interface Shortcut {
  /** A title in the menu, or titles through folders. */
  tile?: string | string[];
  button?: ButtonName;
}

export type QuickLaunch = Shortcut & { [Button in (typeof LAUNCH_BUTTONS)[number]]?: Shortcut };

export interface Document extends Scope {
  default_idx: number;
  open_default: boolean;
  debug_logging: boolean;
  tile_globals: boolean;
  base_url: string;
  headers: Headers;
  variables?: Record<string, Json>;
  config_url?: string;
  quick_launch?: QuickLaunch;
  glance?: Shortcut;
  /** Custom icons: key to PNG URL or data URI. */
  icons?: Record<string, string>;
  /** Panel files by drive path. */
  files?: Record<string, string | { url: string }>;
  tiles: Tile[];
}
