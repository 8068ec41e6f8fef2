import type { HttpRequest, Reading } from '../../document/model';
import { after, now, type Cancel } from '../../platform/timers';
import { joinUrl } from '../../text/address';
import { decodeBase64 } from '../../text/base64';
import { asUtf8Bytes } from '../../values/headers';
import { namesFor } from '../../values/placeholders';
import { refusal, success, type Done, type Result } from '../../values/result';
import { fillUrl, fullUrl, resolveUrl, sameOrigin } from '../../values/url';
import { isAtHome, NOTHING_INHERITED, type Inherited } from '../scope';
import { callFor } from './call';
import { acceptedBytes } from './reply';
import { perform } from './request';
import { routeBetween } from './route';

const DOWNLOAD_LIMIT = 4 * 1024 * 1024;
const DOWNLOAD_TIMEOUT_S = 20;

function dataUriBytes(uri: string): Result<Uint8Array> {
  const comma = uri.indexOf(',');
  if (comma < 0) return refusal('Bad URL');
  const bytes = uri
    .slice(comma + 1)
    .replace(/[^\0-\x7f]+/g, asUtf8Bytes)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  if (/;base64$/i.test(uri.slice(0, comma))) return success(decodeBase64(bytes));
  return success(new Uint8Array(bytes.split('').map((byte) => byte.charCodeAt(0))));
}

function fetchBytes(request: HttpRequest, inherited: Inherited, done: Done<Uint8Array>): Cancel {
  const task = { request, inherited, limit: DOWNLOAD_LIMIT, binary: true, background: true };
  return perform(task, (reply) => done(acceptedBytes(reply)));
}

function get(url: string): HttpRequest {
  return { method: 'GET', url, headers: {}, timeout: DOWNLOAD_TIMEOUT_S };
}

/** Pictures often live on strangers' sites, so inherited headers go only to the base's origin. */
function owedTo(url: string, inherited: Inherited): Inherited {
  return { ...inherited, headers: isAtHome(url, inherited) ? inherited.headers : {} };
}

/** For a URL that the document itself holds. */
export function download(url: string, inherited: Inherited, done: Done<Uint8Array>): Cancel {
  if (/^data:/i.test(url)) return after(0, () => done(dataUriBytes(url)));
  const { base, variables } = inherited;
  const address = fullUrl(base, fillUrl(url, namesFor(variables, now()), base));
  return fetchBytes(get(url), owedTo(address, inherited), done);
}

/** A path from the base's own device continues the base, if exactly one slash joins the two. */
function addressOf(link: string, source: string, base: string): string {
  const continues = /\/$/.test(base) ? /^[^/?]/.test(link) : /^\/(?!\/)/.test(link);
  const address = sameOrigin(source, base) && continues ? joinUrl(base, link) : link;
  // It may not name the document's variables, which hold secrets.
  return resolveUrl(address, source).replace(/<</g, '%3C%3C');
}

/**
 * For a URL that a device gave in answer to `reading`. It gets credentials only if it leads back
 * to that device, so nobody can aim them at another. Anyone may have published a topic's.
 */
export function downloadNamed(
  link: string,
  reading: Reading,
  inherited: Inherited,
  done: Done<Uint8Array>,
): Cancel {
  if (/^data:/i.test(link)) return download(link, NOTHING_INHERITED, done);
  const { fallback } = inherited;
  const base = fallback ? routeBetween(inherited.base, fallback).latest() : inherited.base;
  if ('topic' in reading) return download(addressOf(link, base, base), NOTHING_INHERITED, done);
  const source = callFor({ request: reading, inherited }, base, now()).url;
  const url = addressOf(link, source, base);
  const leadsBack =
    sameOrigin(url, source) || (isAtHome(url, inherited) && isAtHome(source, inherited));
  if (!leadsBack) return download(url, NOTHING_INHERITED, done);
  const request = { ...get(url), headers: reading.headers, auth: reading.auth };
  return fetchBytes(request, owedTo(url, inherited), done);
}
