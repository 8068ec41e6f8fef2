// Where a tile's requests go.
import { isBlank, own } from '../../text/json';
import type { Document, Scope } from '.';
import type { Headers } from './request';
import { foldersAround } from './tree';

export const PLACEHOLDER = /<<([^<>]+)>>/g;
const URL_START = 300;

export interface FullScope extends Scope {
  base_url: string;
  headers: Headers;
}

/** A folder's base URL and headers always count, but for an empty one. */
function globalsOf(document: Document, tile: Scope): Scope {
  if (!('tiles' in tile)) return document.tile_globals ? tile : {};
  const { base_url, headers } = tile as Scope;
  return { base_url: base_url || undefined, headers: isBlank(headers) ? undefined : headers };
}

/** What the requests of `tile` inherit; without a tile, the document's own. */
export function scopeOf(document: Document, tile: Scope = {}): FullScope {
  return (foldersAround(tile) as Scope[]).concat(tile).reduce<FullScope>((outer, inner) => {
    const globals = globalsOf(document, inner);
    const hasOwnBase = globals.base_url !== undefined && globals.base_url !== outer.base_url;
    return {
      base_url: globals.base_url ?? outer.base_url,
      fallback_url: inner.fallback_url ?? (hasOwnBase ? undefined : outer.fallback_url),
      headers: globals.headers ?? outer.headers,
      auth: inner.auth ?? outer.auth,
      mqtt: inner.mqtt ?? outer.mqtt,
    };
  }, document);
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
