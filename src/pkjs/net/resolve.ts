import { hasScheme } from '../document/address';
import { fullUrl } from './url';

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
