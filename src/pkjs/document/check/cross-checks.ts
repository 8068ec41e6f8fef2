// Warnings that need more of the document than one object.
import { compiledIcon, customIconUrl } from '../../icons/keys';
import { ICON_NAMES } from '../../icons/table';
import { joinUrl, originOf } from '../../text/address';
import type { Document, Headers, Scope, Tile } from '../model';
import { scopeOf, urlStart, type FullScope } from '../model/scope';
import type { Path } from '../problem';
import { suggestion } from '../suggest';
import type { Findings } from './normalise';

type Warn = (segments: Path, cause: string) => void;

function hasAuthorization(headers: Headers): boolean {
  return Object.keys(headers).some((name) => name.toLowerCase() === 'authorization');
}

function homeOrigins(scope: FullScope, document: Document): string[] {
  const bases = [scope.base_url, scope.fallback_url || ''];
  return bases.map((base) => originOf(urlStart(base, document))).filter(Boolean);
}

/** The origins that a scope's Authorization header is meant for; undefined if it has none. */
function authorizedOrigins(scope: FullScope, document: Document): string[] | undefined {
  return hasAuthorization(scope.headers) ? homeOrigins(scope, document) : undefined;
}

function checkRequests(document: Document, requests: Findings['requests'], warn: Warn): void {
  const globalOrigins = authorizedOrigins(document, document);
  const tileOrigins = document.tiles.map((tile) => {
    const scope = scopeOf(document, tile);
    return scope.headers === document.headers ? globalOrigins : authorizedOrigins(scope, document);
  });

  function checkUrl(url: string, origins: string[] | undefined, segments: Path, tile?: Tile): void {
    const origin = originOf(url);
    if (!origin) {
      const hint =
        tile?.base_url && !document.tile_globals ? `; a tile's own needs "tile_globals"` : '';
      warn(segments, `is no full address: start it, or "base_url", with http://${hint}`);
    } else if (origins && !origins.length) {
      // Without a base URL, the first host that the header goes to is taken to be its own.
      origins.push(origin);
    } else if (origins && origins.indexOf(origin) < 0) {
      const advice = 'use "auth" instead, which stays with the base URL';
      warn(
        segments,
        `the global Authorization header also goes to another host, ${origin}; ${advice}`,
      );
    }
  }

  for (const { segments, request } of requests) {
    const place = segments[0] === 'tiles' ? (segments[1] as number) : -1;
    const tile: Tile | undefined = document.tiles[place];
    const scope = scopeOf(document, tile);
    if ('url' in request) {
      const inherited = tile ? tileOrigins[place] : globalOrigins;
      const origins = hasAuthorization(request.headers) ? undefined : inherited;
      const base = urlStart(scope.base_url, document);
      ([] as string[]).concat(request.url).forEach((url, i) => {
        const path = segments.concat('url', typeof request.url === 'string' ? [] : i);
        checkUrl(joinUrl(base, urlStart(url, document)), origins, path, tile);
      });
    } else if (request.topic && !scope.mqtt) {
      warn(segments.concat('topic'), 'needs a broker: add "mqtt" with its "url"');
    }
  }
}

/** An inherited `auth` stays with its base URL, so without one it is never sent. */
function checkAuth(document: Document, warn: Warn): void {
  const check = ({ auth }: Scope, scope: FullScope, segments: Path): void => {
    if (!auth || homeOrigins(scope, document).length) return;
    warn(segments, 'goes only to the host of "base_url"; set that, or move this to the request');
  };
  check(document, document, ['auth']);
  document.tiles.forEach((tile, i) => check(tile, scopeOf(document, tile), ['tiles', i, 'auth']));
}

function checkIcons({ tiles, icons }: Document, warn: Warn): void {
  function checkIcon(key: string, segments: Path): void {
    if (!key || compiledIcon(key) || customIconUrl(key, icons)) return;
    // Stateful's exports name a custom icon by a hash, and leave its URL out.
    const hint = /^[0-9a-f]{8}$/.test(key)
      ? '; for a custom one, put its URL here'
      : suggestion(key, ICON_NAMES);
    warn(segments, 'unknown icon, so the default is shown' + hint);
  }
  tiles.forEach(({ payload }, i) => {
    const path = ['tiles', i, 'payload'];
    if ('buttons' in tiles[i] && 'texts' in payload) {
      payload.icon_keys.forEach((key, slot) => checkIcon(key, path.concat('icon_keys', slot)));
    } else if ('icon' in payload) checkIcon(payload.icon, path.concat('icon'));
  });
}

export function hasDefaultTile({ default_idx, tiles }: Document): boolean {
  return default_idx >= 0 && default_idx < Math.max(1, tiles.length);
}

export function checkAcrossTiles(document: Document, findings: Findings): void {
  const warn: Warn = (segments, cause) => findings.warnings.push({ segments, cause });
  if (!hasDefaultTile(document)) {
    warn(['default_idx'], 'there is no such tile (they count from 0), so the first is used');
    document.default_idx = 0;
  }
  checkRequests(document, findings.requests, warn);
  checkAuth(document, warn);
  checkIcons(document, warn);
}
