import type { Auth, HttpRequest, Json } from '../../document/model';
import type { HttpCall } from '../../platform/http';
import { hasScheme } from '../../text/address';
import { encodeBody, itemAt } from '../../values/body';
import { headerOf, mergeHeaders } from '../../values/headers';
import { namesFor, type Names } from '../../values/placeholders';
import { fillUrl, fullUrl } from '../../values/url';
import { inheritedAuth, type Inherited } from '../scope';
import { timeoutOf } from '../source';

const REPLY_LIMIT = 1024 * 1024;

/** One sending of a request. A `url` list has been reduced to its item, and `data` likewise. */
export interface Task {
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
}

export function needsBody({ expect, save, show }: HttpRequest): boolean {
  return !!(expect || save || show);
}

export function namesOf({ inherited, value }: Task, time: number): Names {
  return namesFor(inherited.variables, time, value);
}

function ownUrl(task: Task, base: string, time: number): string {
  return fillUrl(itemAt(task.request.url) ?? '', namesOf(task, time), base);
}

export function usesBase(task: Task): boolean {
  return !hasScheme(ownUrl(task, task.inherited.base, 0));
}

/** What goes on the wire, but for the Authorization header that `auth` will add. */
export function callFor(task: Task, base: string, time: number): Call {
  const { request, inherited, binary, command, secret } = task;
  const names = namesOf(task, time);
  const url = fullUrl(base, ownUrl(task, base, time));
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
    limit: task.limit ?? REPLY_LIMIT,
    binary,
    statusSuffices: command && !needsBody(request),
    secret,
  };
}

/** Equal for tasks that put the same request on the wire. */
export function identityOf(task: Task): string {
  const { method, url, headers, body, auth } = callFor(task, task.inherited.base, 0);
  const lines = Object.keys(headers).map((name) => `${name.toLowerCase()}:${headers[name]}`);
  return JSON.stringify([method, url, lines.sort(), body, auth, task.inherited.fallback]);
}
