// What a login's reply gives, and where later requests carry it.
import type { Auth } from '../../../document/model';
import { textOf } from '../../../text/json';
import { headerOf, wireValue, withHeader } from '../../../values/headers';
import { extract } from '../../../values/path';
import { refusal, success, type Result } from '../../../values/result';
import { percentEncode } from '../../../values/url';
import type { Call } from '../call';

export type Login = Extract<Auth, { type: 'login' }>;

export interface Session {
  token?: string;
  /** As a Cookie header takes it. */
  cookie?: string;
}

const TOKEN = /^(Bearer\s+)?[^\s<{[]+$/i;
const ACKNOWLEDGEMENT = /^(ok\.?|success|true)$/i;

/** Runtimes join several Set-Cookie headers with commas, which a date in one also has. */
function cookieIn(header: string): string | undefined {
  const pairs = header.split(/,(?=\s*[^\s;,=]+=)/).map((each) => each.split(';')[0].trim());
  return pairs.filter((pair) => /=./.test(pair)).join('; ') || undefined;
}

/** Without a `path`, the session is the cookie, and the body too if that is a token. */
export function sessionIn(body: string, setCookie: string, path: string): Result<Session> {
  const found = extract(body, path);
  if (!found.ok) return found;
  const token = /^(string|number)$/.test(typeof found.value) ? textOf(found.value) : '';
  // A server that has no password set may say so with a token of null.
  if (found.value === null) return success({});
  if (path.trim()) return token ? success({ token }) : refusal('no token');
  const isToken = TOKEN.test(token) && !ACKNOWLEDGEMENT.test(token);
  return success({ token: isToken ? token : undefined, cookie: cookieIn(setCookie) });
}

export function bearer(token: string): string {
  return wireValue(`Bearer ${token.trim().replace(/^Bearer\s+/i, '')}`);
}

export function withSession(
  call: Call,
  { header, query }: Login,
  { token, cookie }: Session,
): Call {
  let { headers, url } = call;
  if (cookie) {
    const both = [headerOf(headers, 'Cookie'), cookie].filter(Boolean).join('; ');
    headers = withHeader(headers, 'Cookie', both);
  }
  if (token && header) headers = withHeader(headers, header, wireValue(token));
  if (token && query)
    url += `${/\?/.test(url) ? '&' : '?'}${percentEncode(query)}=${percentEncode(token)}`;
  if (token && !header && !query) headers = withHeader(headers, 'Authorization', bearer(token));
  return { ...call, headers, url };
}
