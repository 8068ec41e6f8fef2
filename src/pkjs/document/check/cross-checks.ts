// Checks that need more of the document than one object.
import { compiledIcon, customIconUrl } from '../../icons/keys';
import { ICON_NAMES } from '../../icons/table';
import { joinUrl, originOf } from '../../text/address';
import type { Document, Headers, Scope, Tile } from '../model';
import { scopeOf, urlStart, type FullScope } from '../model/scope';
import { countTiles, everyTile, hasDefaultTile, linkFolders, tileOnPath } from '../model/tree';
import type { Path } from '../problem';
import { suggestion } from '../suggest';
import { MAX_TILES_IN_ALL } from '../text/limits';
import type { Findings } from './normalise';
import { checkShortcuts } from './shortcuts';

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
  const known = [{ headers: document.headers, origins: globalOrigins }];
  /** Tiles that inherit the same headers share the list, which grows where it was empty. */
  function originsOf(scope: FullScope): string[] | undefined {
    const { headers } = scope;
    if (!hasAuthorization(headers)) return undefined;
    if (!known.some((each) => each.headers === headers)) {
      known.push({ headers, origins: authorizedOrigins(scope, document) });
    }
    return known.filter((each) => each.headers === headers)[0].origins;
  }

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
    const { tile } = tileOnPath(document, segments);
    const scope = scopeOf(document, tile);
    if ('url' in request) {
      const origins = hasAuthorization(request.headers) ? undefined : originsOf(scope);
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
  for (const { tile, segments } of everyTile(document)) {
    check(tile, scopeOf(document, tile), segments.concat('auth'));
  }
}

function checkIcons(document: Document, warn: Warn): void {
  function checkIcon(key: string, segments: Path): void {
    if (!key || compiledIcon(key) || customIconUrl(key, document.icons)) return;
    // Stateful's exports name a custom icon by a hash, and leave its URL out.
    const hint = /^[0-9a-f]{8}$/.test(key)
      ? '; for a custom one, put its URL here'
      : suggestion(key, ICON_NAMES);
    warn(segments, 'unknown icon, so the default is shown' + hint);
  }
  for (const { tile, segments } of everyTile(document)) {
    const path = segments.concat('payload');
    if ('buttons' in tile) {
      tile.payload.icon_keys.forEach((key, slot) => checkIcon(key, path.concat('icon_keys', slot)));
    } else checkIcon(tile.payload.icon, path.concat('icon'));
  }
}

export function checkAcrossTiles(document: Document, findings: Findings): void {
  const warn: Warn = (segments, cause) => findings.warnings.push({ segments, cause });
  if (!hasDefaultTile(document)) {
    warn(['default_idx'], 'there is no such tile (they count from 0), so the first is used');
    document.default_idx = 0;
  }
  const count = countTiles(linkFolders(document));
  if (count > MAX_TILES_IN_ALL) {
    const cause = `${count} tiles with those in folders, but the limit is ${MAX_TILES_IN_ALL}`;
    findings.errors.push({ segments: ['tiles'], cause });
  }
  checkShortcuts(document, findings);
  checkRequests(document, findings.requests, warn);
  checkAuth(document, warn);
  checkIcons(document, warn);
}
