import { hasScheme } from '../document/address';
import type { Auth, HttpRequest, Json, Request } from '../document/request';
import type { HttpCall } from '../platform/http';
import { encodeBody, itemAt } from './body';
import { headerOf, mergeHeaders } from './headers';
import { namesFor, type Names } from './placeholders';
import { inheritedAuth, type Inherited } from './scope';
import { fillUrl, fullUrl } from './url';

const DEFAULT_TIMEOUT_S = 10;
const REPLY_LIMIT = 1024 * 1024;

/** One sending of a request. A `url` list has been reduced to its item, and `data` likewise. */
export interface Errand {
  request: HttpRequest;
  inherited: Inherited;
  value?: Json;
  limit?: number;
  binary?: boolean;
  /** It makes the device act, so its reply must show that it arrived. */
  command?: boolean;
  /** No press waits for it. */
  background?: boolean;
  /** It will be asked again if it fails, so it need not make sure of its base first. */
  routine?: boolean;
  /** Its body and its reply stay out of the log. */
  secret?: boolean;
}

export interface Call extends HttpCall {
  auth?: Auth;
  secret?: boolean;
}

export function timeoutOf(request: Request): number {
  return (request.timeout || DEFAULT_TIMEOUT_S) * 1000;
}

export function namesOf({ inherited, value }: Errand, time: number): Names {
  return namesFor(inherited.variables, time, value);
}

function ownUrl(errand: Errand, base: string, time: number): string {
  return fillUrl(itemAt(errand.request.url) ?? '', namesOf(errand, time), base);
}

export function usesBase(errand: Errand): boolean {
  return !hasScheme(ownUrl(errand, errand.inherited.base, 0));
}

/** What goes on the wire, but for the Authorization header that `auth` will add. */
export function callFor(errand: Errand, base: string, time: number): Call {
  const { request, inherited, binary, command, secret } = errand;
  const names = namesOf(errand, time);
  const url = fullUrl(base, ownUrl(errand, base, time));
  const method = request.method.toUpperCase();
  const headers = mergeHeaders([inherited.headers, request.headers], names);
  const contentType = headerOf(headers, 'Content-Type');
  const body = /^(GET|HEAD)$/.test(method)
    ? undefined
    : encodeBody(request.data, names, contentType);
  if (body && contentType === undefined) headers['Content-Type'] = body.type;
  const signsItself = headerOf(request.headers, 'Authorization') !== undefined;
  return {
    method,
    url,
    headers,
    body: body?.text,
    auth: request.auth ?? (signsItself ? undefined : inheritedAuth(url, inherited)),
    timeoutMs: timeoutOf(request),
    limit: errand.limit ?? REPLY_LIMIT,
    binary,
    statusSuffices: command && !request.expect,
    secret,
  };
}

/** Equal for errands that put the same request on the wire. */
export function identityOf(errand: Errand): string {
  const { method, url, headers, body, auth } = callFor(errand, errand.inherited.base, 0);
  const lines = Object.keys(headers).map((name) => `${name.toLowerCase()}:${headers[name]}`);
  return JSON.stringify([method, url, lines.sort(), body, auth, errand.inherited.fallback]);
}
