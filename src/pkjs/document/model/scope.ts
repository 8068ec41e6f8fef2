// Where a tile's requests go.
import type { Document, Scope } from '.';
import { own } from '../../text/json';
import type { Headers } from './request';

export const PLACEHOLDER = /<<([^<>]+)>>/g;
const URL_START = 300;

export interface FullScope extends Scope {
  base_url: string;
  headers: Headers;
}

/** What the requests of `tile` inherit; without a tile, the document's own. */
export function scopeOf(document: Document, tile: Scope = {}): FullScope {
  const globals = document.tile_globals ? tile : {};
  const hasOwnBase = globals.base_url !== undefined && globals.base_url !== document.base_url;
  return {
    base_url: globals.base_url ?? document.base_url,
    fallback_url: tile.fallback_url ?? (hasOwnBase ? undefined : document.fallback_url),
    headers: globals.headers ?? document.headers,
    auth: tile.auth ?? document.auth,
    mqtt: tile.mqtt ?? document.mqtt,
  };
}

/** The start of `url` with its variables filled in: enough to hold the origin, and quick. */
export function urlStart(url: string, { variables = {} }: Document): string {
  const start = (text: string): string => text.slice(0, URL_START);
  const filled = start(url).replace(PLACEHOLDER, (typed, name: string) => {
    const value = own(variables, name);
    return typeof value === 'object' ? typed : start(String(value ?? typed));
  });
  return start(filled);
}
