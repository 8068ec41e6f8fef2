// One cURL command as a request. `warn` hears of all that the button will do differently.
import type { Auth, Headers, HttpRequest } from '../../../pkjs/document/model';
import { bodyOf, dataOf, refuseFile, urlEncoded } from './body';
import { has, isLeftOut, lastOf, splitAt, valuesOf, type CurlOption } from './options';
import { warnOfVariable, type Warn } from './shell';

const HEADER_OPTIONS: Record<string, string> = {
  'user-agent': 'User-Agent',
  referer: 'Referer',
  cookie: 'Cookie',
};
/** The phone works these out itself. */
const AUTOMATIC = /^(content-length|connection|accept-encoding)$/;
/** A browser's cache check would only bring a 304. */
const CACHE_CHECK = /^if-(none-match|modified-since)$/;
const DROPPED_BY_ANDROID =
  /^(accept-charset|cookie|date|dnt|expect|host|keep-alive|origin|referer|te|trailer|transfer-encoding|upgrade|user-agent|via|(proxy|sec)-.*)$/;
/** In capitals it is meant as one, whatever the quotes. `%C3%A4` is none. */
const VARIABLE = /\$(\{\w+\}|[A-Z][A-Z\d_]+\b)|%[A-Za-z_]\w{2,}%(?![\dA-Fa-f]{2})/;

function headersOf(options: CurlOption[], defaults: Headers, host: string, warn: Warn): Headers {
  const given = new Map<string, [string, string]>();
  for (const [option, text] of options) {
    if (option !== 'header' && !Object.keys(HEADER_OPTIONS).includes(option)) continue;
    if (option === 'header' ? text[0] === '@' : option === 'cookie' && !text.includes('='))
      refuseFile(text);
    const pair = option === 'header' ? splitAt(':', text) : [HEADER_OPTIONS[option], text];
    const [name, value] = pair.map((each) => each.trim());
    const key = name.toLowerCase();
    if (AUTOMATIC.test(key) || (key === 'host' && value === host)) continue;
    if (!value || CACHE_CHECK.test(key)) {
      warn(`The header ${name} is left to the phone.`);
      continue;
    }
    const values = [given.get(key)?.[1] ?? [], value].flat();
    given.set(key, [name, values.join(key === 'cookie' ? '; ' : ', ')]);
  }
  const dropped = [...given].filter(([key]) => DROPPED_BY_ANDROID.test(key));
  if (dropped.length)
    warn(`Android does not send ${dropped.map(([, [name]]) => name).join(', ')}.`);
  const usual = Object.entries(defaults).filter(([name]) => !given.has(name.toLowerCase()));
  return Object.fromEntries([...usual, ...given.values()]);
}

/** A `%` that opens no escape stands for itself. */
function decoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

function authOf(options: CurlOption[], inUrl: string | undefined, warn: Warn): Auth | undefined {
  const token = lastOf(options, 'oauth2-bearer');
  if (token) return { type: 'bearer', token };
  const user = lastOf(options, 'user');
  if (!user && !inUrl) return undefined;
  if (user && !user.includes(':')) warn('cURL would ask for the password: add it after a colon.');
  const [username, password] = user ? splitAt(':', user) : splitAt(':', inUrl ?? '').map(decoded);
  // Shelly's manual, where most people meet --anyauth, means Digest by it.
  if (has(options, 'anyauth')) warn('--anyauth is taken as Digest.');
  const isDigest = has(options, 'digest') || has(options, 'anyauth');
  return { type: isDigest ? 'digest' : 'basic', username, password };
}

function addressOf(options: CurlOption[], warn: Warn): string {
  const urls = valuesOf(options, 'url');
  if (urls.length === 0) throw new Error('The command has no URL.');
  if (urls.length > 1) throw new Error(`Which is the URL: ${urls[0]} or ${urls[1]}?`);
  const [url, fragment] = splitAt('#', urls[0]);
  if (fragment) warn('As with cURL, nothing after the # is sent. Write %23 for a # in a value.');
  if (has(options, 'globoff')) return url;
  const [range] = /[^\\$](\{[^}]*\}|\[\w+-\w+\])/.exec(url)?.slice(1) ?? [];
  if (range) warn(`${range} is sent as it stands, where cURL would expand it.`);
  // Browsers escape the brackets that cURL would take for a range.
  return url.replace(/\\([[\]{}])/g, '$1');
}

export function requestOf(options: CurlOption[], warn: Warn): HttpRequest {
  const fields = bodyOf(options);
  const [, scheme = 'http://', user, host, path] =
    /^(\w+:\/\/)?(?:([^/?]*)@)?([^/?]*)([^]*)/.exec(addressOf(options, warn)) ?? [];
  if (!/^https?:/i.test(scheme)) throw new Error(`Only http and https can be sent, not ${scheme}`);

  const body = has(options, 'get') ? undefined : fields;
  const query = [!body && fields?.text, ...valuesOf(options, 'url-query').map(urlEncoded)]
    .filter(Boolean)
    .join('&');
  const defaults: Headers = body ? { 'Content-Type': body.type } : {};
  if (has(options, 'json')) defaults.Accept = 'application/json';
  const headers = headersOf(options, defaults, host, warn);
  const [, type = ''] =
    Object.entries(headers).find(([name]) => /^content-type$/i.test(name)) ?? [];
  const usualMethod = has(options, 'head') ? 'HEAD' : body ? 'POST' : 'GET';
  const request = {
    method: (lastOf(options, 'request') ?? usualMethod).toUpperCase(),
    url: scheme + host + path + (query && (path.includes('?') ? '&' : '?') + query),
    headers,
    data: body && dataOf(body.text, type, warn),
    auth: authOf(options, user, warn),
    timeout: Number(lastOf(options, 'max-time')) || undefined,
  };

  const whole = JSON.stringify(request);
  warnOfVariable(VARIABLE.exec(whole)?.[0], warn);
  const [placeholder] = /<<[^<>]+>>/.exec(whole) ?? [];
  if (placeholder) warn(`${placeholder} is a placeholder here, and is filled in.`);
  if (has(options, 'insecure')) warn('The phone always checks certificates, whatever -k says.');
  if (body && /^(GET|HEAD)$/.test(request.method))
    warn(`The phone sends no body with a ${request.method}.`);
  for (const [name] of options.filter(isLeftOut))
    warn(`${name.length > 1 ? '--' : '-'}${name} is left out.`);
  return request;
}
