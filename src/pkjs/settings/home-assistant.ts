import { emptyFindings, normalise } from '../document/check/normalise';
import { DOCUMENT } from '../document/keys';
import type { Document, HttpRequest, Json, Tile } from '../document/model';
import { scopeOf, urlStart } from '../document/model/scope';
import { tileOnPath } from '../document/model/tree';
import { joinUrl } from '../text/address';

/** How a document reaches Home Assistant. */
export interface HomeAssistant {
  /** The tile whose base URL, headers and `auth` apply. Absent for the document's own. */
  tile?: Tile;
  /** What a request's `url` starts with there, ending in `api/` or standing for it. */
  api: string;
  /** What its requests carry besides. */
  credentials: Pick<HttpRequest, 'headers' | 'auth'>;
}

const API_CALL = /^(.*api\/)(?:services\/\w+\/|states\/(?:\w+\.|<<))/;
const USUAL_ADDRESS = /:8123(\/|$)|home-?assistant|\.nabu\.casa/i;

function byRequest(document: Document): HomeAssistant | undefined {
  const findings = emptyFindings();
  normalise(DOCUMENT, document as unknown as Json, [], findings);
  for (const { segments, request } of findings.requests) {
    const { tile } = tileOnPath(document, segments);
    if (!tile || !('url' in request)) continue;
    const base = scopeOf(document, tile).base_url;
    const url = typeof request.url === 'string' ? request.url : request.url[0];
    const api = API_CALL.exec(joinUrl(base, url))?.[1];
    if (!api) continue;
    const credentials = { headers: request.headers, auth: request.auth };
    // Left relative where it can be, so that a fallback URL still applies.
    return { tile, api: api.indexOf(base) === 0 ? api.slice(base.length) : api, credentials };
  }
  return undefined;
}

/** For a document with the address and token, but no button yet. */
function byBaseUrl(document: Document): HomeAssistant | undefined {
  const filled = urlStart(String(document.base_url), document);
  if (!USUAL_ADDRESS.test(filled)) return undefined;
  const api = /api\/$/.test(filled)
    ? ''
    : /api$/.test(filled)
      ? '/'
      : /\/$/.test(filled)
        ? 'api/'
        : '/api/';
  return { api, credentials: { headers: {} } };
}

/** Knows Home Assistant by the calls that a document makes, however it was written. */
export function findHomeAssistant(document: Document): HomeAssistant | undefined {
  return byRequest(document) || byBaseUrl(document);
}
