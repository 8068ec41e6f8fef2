// What iOS makes of a URL: Ktor's parser takes it apart, and NSURL wants every part valid.

const PARTS = /^([^/]*\/\/[^/?#]*)([^?#]*)(\?[^#]*)?/;
const STRAY_PERCENT = /%(?![\da-f]{2})/i;
const VALID = /^[\w.~!$&'()*+,;=:@/?%-]*$/;
const TO_ENCODE = /[^\w.~!$&'()*+,;=:@/?-]+/g;

/** One invalid character has the whole part encoded, its escapes included. */
function validPart(part: string): string {
  return VALID.test(part) ? part : part.replace(TO_ENCODE, encodeURIComponent);
}

/** A query is held as a map, so pairs of one name come together and nameless ones go. */
function regrouped(query: string): string {
  const pairs = query
    .slice(1)
    .split('&')
    .filter((pair) => /^[^=]/.test(pair));
  const nameOf = (pair: string): string => pair.split('=')[0];
  const names = [...new Set(pairs.map(nameOf))];
  return `?${names.flatMap((name) => pairs.filter((pair) => nameOf(pair) === name)).join('&')}`;
}

/** Undefined for a URL that iOS refuses. */
export function iosUrl(url: string): string | undefined {
  const [whole, site, path, query] = PARTS.exec(url.trim()) ?? [];
  if (whole === undefined) return url;
  if (STRAY_PERCENT.test(whole)) return undefined;
  return site + validPart(path) + (query ? validPart(regrouped(query)) : '');
}
