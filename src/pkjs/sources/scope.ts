import type { Auth, Broker, Document, Headers, Json, Scope, Tile } from '../document/model';
import { scopeOf } from '../document/model/scope';
import { foldersAround } from '../document/model/tree';
import { now } from '../platform/timers';
import { namesFor } from '../values/placeholders';
import { fillUrl, sameOrigin } from '../values/url';

/** A base URL and its stand-in for away from home, with placeholders filled. */
export interface Bases {
  base: string;
  fallback?: string;
}

/** All that one tile's requests inherit. */
export interface Inherited extends Bases {
  headers: Headers;
  variables: Record<string, Json>;
  /** The tile's, its folders' and then the document's, each with the bases that it may go to. */
  auths: (Bases & { auth: Auth | undefined })[];
  broker?: Broker;
}

export const NOTHING_INHERITED: Inherited = { base: '', headers: {}, variables: {}, auths: [] };

export function inheritedBy(document: Document, tile?: Tile): Inherited {
  const variables = document.variables ?? {};
  const names = namesFor(variables, now());
  const scope = scopeOf(document, tile);
  const base = fillUrl(scope.base_url, names);
  const fallback = fillUrl(scope.fallback_url ?? '', names) || undefined;
  const around = ([document] as Scope[]).concat(tile ? foldersAround(tile) : []).reverse();
  const outerAuths = around.map((outer) => {
    const shared = fillUrl(scopeOf(document, outer === document ? {} : outer).base_url, names);
    const isShared = sameOrigin(base, shared);
    return { auth: outer.auth, base: shared, fallback: isShared ? fallback : undefined };
  });
  return {
    base,
    fallback,
    headers: scope.headers,
    variables,
    auths: [{ auth: tile?.auth, base, fallback }, ...outerAuths],
    broker: scope.mqtt,
  };
}

export function isAtHome(url: string, { base, fallback }: Bases): boolean {
  return sameOrigin(url, base) || sameOrigin(url, fallback);
}

export function inheritedAuth(url: string, inherited: Inherited): Auth | undefined {
  return inherited.auths.filter((each) => each.auth && isAtHome(url, each))[0]?.auth;
}
