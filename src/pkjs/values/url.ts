import { hasScheme, joinUrl, originOf } from '../text/address';
import { textOf } from '../text/json';
import { encodeUtf8 } from '../text/utf8';
import { fill, type Escape, type Names } from './placeholders';

const HTTP_ORIGIN = /^https?:\/\/(\[[^\]]+\]|[^:\s<>]+)(:\d*)?$/;
const URL_PARTS = /^([a-z][a-z\d+.-]*:\/\/)(?:([^/?#\\]*)@)?([^/?#\\]*)([^?]*)([^]*)/i;
/** What RFC 3986 allows in no path or query, and a `%` that opens no escape. */
const UNSAFE = /[^\w.~!$&'()*+,;=:@/?%-]+|%(?![\da-f]{2})/gi;

/** `unsafe` must match runs of characters, so that surrogate pairs stay whole. */
export function percentEncode(text: string, unsafe = /[^\w.~-]+/g): string {
  return text.replace(unsafe, (run) =>
    encodeUtf8(run)
      .map((byte) => '%' + (0x100 | byte).toString(16).slice(1).toUpperCase())
      .join(''),
  );
}

export function isHttpUrl(url: string): boolean {
  return HTTP_ORIGIN.test(originOf(url));
}

export function sameOrigin(url: string, other = ''): boolean {
  return hasScheme(url) && originOf(url) === originOf(other);
}

/** The path and query of a `wireUrl`, as in the request line. */
export function targetOf(url: string): string {
  return url.replace(/^[^/]*\/\/[^/?]*\/?/, '/');
}

/** `path` with one slash before it, and without the `.` and `..` steps that iOS would send. */
function resolvedPath(path: string): string {
  const steps: string[] = [];
  const typed = path.replace(/^\//, '').split('/');
  typed.forEach((step, place) => {
    if (/^(\.|%2e){2}$/i.test(step)) steps.pop();
    if (!/^(\.|%2e){1,2}$/i.test(step)) steps.push(step);
    else if (place === typed.length - 1) steps.push('');
  });
  return `/${steps.join('/')}`;
}

/**
 * The address with nothing left in it that a runtime would drop, refuse or encode in its own way.
 * A fragment would never leave the phone, so `#` is taken for data.
 */
export function wireUrl(url: string): string {
  const parts = URL_PARTS.exec(url.trim());
  if (!parts) return url.trim();
  const [, scheme, account, host, path, query] = parts;
  return [
    scheme,
    account ? `${percentEncode(account, UNSAFE).replace(/@/g, '%40')}@` : '',
    host,
    path || query ? resolvedPath(percentEncode(path, UNSAFE)) : '',
    // A browser encodes this one in a query, and only there.
    percentEncode(query, UNSAFE).replace(/'/g, '%27'),
  ].join('');
}

function escapeAfter(base: string): Escape {
  return (value, { before, after }) => {
    const text = textOf(value);
    if (!before && hasScheme(text.trim())) {
      return after.charAt(0) === '/' ? text.trim().replace(/\/$/, '') : text.trim();
    }
    const start = joinUrl(base, before);
    const inHost = /^[^/]*\/\/[^/?#]*$/.test(start) && !/^[^/?#]*@/.test(after);
    return inHost ? percentEncode(text, /[?#@\\\s]+/g) : percentEncode(text);
  };
}

/**
 * A placeholder that opens the URL may be a whole address, and one in the host may hold a port;
 * anywhere else it is percent-encoded. `base` is what a relative URL will be joined to.
 */
export function fillUrl(template: string, names: Names, base = ''): string {
  return fill(template, names, escapeAfter(base));
}

export function fullUrl(base: string, url: string): string {
  return wireUrl(joinUrl(base, url));
}

/** Where a link or a Location header leads from the address `from`, as a browser has it. */
export function resolveUrl(link: string, from: string): string {
  const target = link.trim().replace(/#[^]*/, '');
  const parts = /^([^/]*:)(\/\/[^/?#]*)([^?#]*)/.exec(from);
  if (!parts || hasScheme(target)) return fullUrl('', target);
  const [, scheme, host, path] = parts;
  if (/^\/\//.test(target)) return fullUrl('', scheme + target);
  if (/^\//.test(target)) return fullUrl('', scheme + host + target);
  const start = /^(\?|$)/.test(target) ? path : path.replace(/[^/]*$/, '');
  return fullUrl('', scheme + host + (start || '/') + target);
}
