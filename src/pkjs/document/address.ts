// Where a tile's requests go.
import { own } from './json';
import type { Document, Scope } from './model';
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

export function hasScheme(url: string): boolean {
  return /^[a-z][a-z0-9+.-]*:\/\//i.test(url);
}

export function joinUrl(base: string, url: string): string {
  return hasScheme(url) ? url : base + url;
}

/** Scheme, host and port, in lower case and without credentials. Empty for a relative URL. */
export function originOf(url: string): string {
  const parts = /^([a-z][a-z0-9+.-]*:\/\/)(?:[^/?#\\]*@)?([^/?#\\]*)/.exec(url.toLowerCase());
  return parts ? (parts[1] + parts[2]).replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2') : '';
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

const LOCAL_NAME = /^[^.:]+$|\.(local|localdomain|lan|home|internal|arpa|fritz\.box)\.?$/;
const PRIVATE_ADDRESS =
  /^(10|127|169\.254|172\.(1[6-9]|2\d|3[01])|192\.168)\.[\d.]+$|^\[(f[cd]..:|fe[89ab].:|::1\])/;

function hostOf(url: string): string {
  return originOf(url).replace(/^.*\/\/|:\d*$/g, '');
}

/** By its name or number alone: a public name may also lead into the home. */
export function isLocal(url: string): boolean {
  return LOCAL_NAME.test(hostOf(url)) || PRIVATE_ADDRESS.test(hostOf(url));
}

/** No public authority vouches for an IP address at home, a bare name or a local domain. */
export function mayLackCertificate(url: string): boolean {
  return /^(https|wss):/i.test(url) && (isLocal(url) || /^[\d.]+$|^\[/.test(hostOf(url)));
}
