import type { Auth, Headers, HttpRequest, Json } from '../../pkjs/document/model';
import { parseText } from '../../pkjs/document/text/parse';
import { curlOptions, type CurlOption } from './curl-options';
import { shellWords } from './shell-words';

type CurlResult = { request: HttpRequest; warnings: string[] } | { error: string };

const HEADER_OPTIONS: Record<string, string> = {
  'user-agent': 'User-Agent',
  referer: 'Referer',
  cookie: 'Cookie',
};
// The phone works these out itself. A browser's cache check would only bring a 304.
const AUTOMATIC_HEADERS =
  /^(host|content-length|connection|accept-encoding|if-(none-match|modified-since))$/i;

function valuesOf(options: CurlOption[], name: string): string[] {
  return options.filter(([each]) => each === name).map(([, value]) => value);
}

function lastOf(options: CurlOption[], name: string): string | undefined {
  return valuesOf(options, name).pop();
}

function splitAt(mark: string, text: string): [string, string] {
  const at = text.indexOf(mark);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

function urlEncoded(field: string): string {
  const [name, value] = field.includes('=') ? splitAt('=', field) : ['', field];
  return (name && `${name}=`) + encodeURIComponent(value);
}

function bodyOf(options: CurlOption[]): string | undefined {
  const parts = options
    .filter(([name]) => /^(data|json)/.test(name))
    .map(([name, value]) => {
      const fromFile = name === 'data-urlencode' ? /^[^=]*@/ : /^@/;
      if (name !== 'data-raw' && fromFile.test(value)) {
        throw new Error(`The body comes from a file (${value}). Put its text in the command.`);
      }
      return name === 'data-urlencode' ? urlEncoded(value) : value;
    });
  return parts.length ? parts.join('&') : undefined;
}

function headersOf(options: CurlOption[], defaults: Headers): Headers {
  const given = options.flatMap(([name, value]): [string, string][] => {
    if (name === 'header') return [splitAt(':', value)];
    return Object.keys(HEADER_OPTIONS).includes(name) ? [[HEADER_OPTIONS[name], value]] : [];
  });
  const byName = new Map<string, [string, string]>();
  for (const [name, value] of [...Object.entries(defaults), ...given]) {
    byName.set(name.trim().toLowerCase(), [name.trim(), value.trim()]);
  }
  return Object.fromEntries(
    [...byName.values()].filter(([name, value]) => value && !AUTOMATIC_HEADERS.test(name)),
  );
}

function authOf(options: CurlOption[], inUrl: string | undefined): Auth | undefined {
  const token = lastOf(options, 'oauth2-bearer');
  if (token) return { type: 'bearer', token };
  const user = lastOf(options, 'user') ?? (inUrl && decodeURIComponent(inUrl));
  if (!user) return undefined;
  const [username, password] = splitAt(':', user);
  // Shelly's manual, where most people meet --anyauth, means Digest by it.
  const isDigest = options.some(([name]) => name === 'digest' || name === 'anyauth');
  return { type: isDigest ? 'digest' : 'basic', username, password };
}

/** A JSON object is easier to edit as one. A list would cycle and a long number would round. */
function dataOf(body: string, headers: Headers): Json {
  const isJson = Object.entries(headers).some((header) =>
    /^content-type,.*json/i.test(header.join()),
  );
  const parsed = isJson && /^\s*\{/.test(body) ? parseText(body) : undefined;
  return parsed?.ok && parsed.warnings.length === 0 ? parsed.value : body;
}

function requestOf(options: CurlOption[]): HttpRequest {
  const has = (name: string): boolean => lastOf(options, name) !== undefined;
  if (['form', 'form-string', 'upload-file'].some(has)) {
    throw new Error('Uploads and multipart forms (-F, -T) cannot be sent from the phone.');
  }
  const urls = valuesOf(options, 'url');
  if (urls.length === 0) throw new Error('The command has no URL.');
  if (urls.length > 1) throw new Error(`Which is the URL: ${urls[0]} or ${urls[1]}?`);
  // Browsers escape the brackets that cURL would take for a range.
  const url = urls[0].replace(/\\([[\]{}])/g, '$1');
  const [, scheme = 'http://', user, place] = /^(\w+:\/\/)?(?:([^/?#]*)@)?([^]*)/.exec(url) ?? [];
  if (!/^https?:/i.test(scheme)) throw new Error(`Only http and https can be sent, not ${scheme}`);

  const fields = bodyOf(options);
  const body = has('get') ? undefined : fields;
  const query = [has('get') && fields, ...valuesOf(options, 'url-query').map(urlEncoded)]
    .filter(Boolean)
    .join('&');
  const json = 'application/json';
  const formType: Headers =
    body === undefined ? {} : { 'Content-Type': 'application/x-www-form-urlencoded' };
  const headers = headersOf(
    options,
    has('json') ? { 'Content-Type': json, Accept: json } : formType,
  );
  const method =
    lastOf(options, 'request') ?? (has('head') ? 'HEAD' : body === undefined ? 'GET' : 'POST');
  return {
    method: method.toUpperCase(),
    url: scheme + place + (query && (place.includes('?') ? '&' : '?') + query),
    headers,
    data: body === undefined ? undefined : dataOf(body, headers),
    auth: authOf(options, user),
    timeout: Number(lastOf(options, 'max-time')) || undefined,
  };
}

/** Where the button will do something other than the command does. */
function warningsOf(options: CurlOption[], request: HttpRequest): string[] {
  const [variable] = /\$(\{\w+\}|[A-Z][A-Z\d_]+\b)/.exec(JSON.stringify(request)) ?? [];
  return [
    variable && `${variable} is sent as it stands: put its value in its place.`,
    lastOf(options, 'insecure') !== undefined &&
      'The phone always checks certificates, whatever -k says.',
    request.method === 'GET' && request.data !== undefined && 'The phone sends no body with a GET.',
    Object.keys(request.headers).some((name) => /^cookie$/i.test(name)) &&
      'Android does not send the Cookie header.',
  ].filter((warning): warning is string => !!warning);
}

/** Manuals put a code fence, comments, other commands or a prompt before it. */
const COMMAND_START =
  /^[^\S\n]*(?:`+(?:\w+ +)?)?(?:\S*[$>#] +)?(?:sudo +)?curl(?:\.exe)?(?=\s|$)/gim;

/** The request that a cURL command would send. */
export function readCurl(text: string): CurlResult {
  const starts = [...text.matchAll(COMMAND_START)];
  // A root prompt looks like a comment.
  const start = starts.find(([lead]) => !/^\s*#/.test(lead)) ?? starts[0];
  if (!start) return { error: 'The command must start with curl.' };
  const words = shellWords(
    text
      .slice(start.index + start[0].length)
      .trimEnd()
      .replace(/`+$/, ''),
  );
  if (!words) return { error: 'A quote is opened and never closed.' };
  try {
    const options = curlOptions(words);
    const request = requestOf(options);
    return { request, warnings: warningsOf(options, request) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}
