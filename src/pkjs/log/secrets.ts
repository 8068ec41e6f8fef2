import type { Document, Json } from '../document/model';
import { hasScheme } from '../text/address';
import { textOf } from '../text/json';
import { percentEncode, wireUrl } from '../values/url';
import { isSecret, MASK, maskCredentials } from './mask';

interface Secret {
  spelling: string;
  shownAs: string;
}

// Shorter values, such as a relay's number, would blot out every line.
const SHORTEST_SECRET = 3;
const MOST_TOKENS = 64;
/** Any other header's value may be a credential. */
export const PLAIN_HEADER = /^(content-type|accept.*|cache-control|user-agent)$/i;

let source: Document | undefined;
let known: Secret[] | undefined;
let tokens: string[] = [];

function spellingsOf(value: string, shownAs: string): Secret[] {
  if (value.length < SHORTEST_SECRET || /^<<[^<>]+>>$/.test(value)) return [];
  return [
    value,
    percentEncode(value),
    hasScheme(value) ? wireUrl(value) : value,
    JSON.stringify(value).slice(1, -1),
  ]
    .filter((spelling, place, all) => all.indexOf(spelling) === place)
    .map((spelling) => ({ spelling, shownAs }));
}

function collect(document: Document | undefined): Secret[] {
  const found: Record<string, string> = Object.create(null);
  function visit(value: Json, name: string, parent: string): void {
    if (typeof value === 'object' && value !== null) {
      const members = value as Record<string, Json>;
      for (const key of Object.keys(members)) visit(members[key], key, name);
    } else if (parent === 'variables') {
      found[textOf(value)] = `<<${name}>>`;
    } else if (parent === 'headers') {
      if (!PLAIN_HEADER.test(name)) found[textOf(value).replace(/^\w+ /, '')] ??= MASK;
    } else if (typeof value === 'string' && parent !== 'labels' && isSecret(name, value)) {
      found[value] ??= MASK;
    }
  }
  visit((document ?? null) as unknown as Json, '', '');
  for (const token of tokens) found[token] = MASK;
  const secrets: Secret[] = [];
  for (const value of Object.keys(found)) secrets.push(...spellingsOf(value, found[value]));
  return secrets.sort((a, b) => b.spelling.length - a.spelling.length);
}

/** The document is searched only when there is first something to mask. */
export function takeSecretsFrom(document: Document): void {
  source = document;
  known = undefined;
}

export function rememberToken(token: string): void {
  tokens = tokens
    .filter((each) => each !== token)
    .concat(token)
    .slice(-MOST_TOKENS);
  known = undefined;
}

/** A variable's value shows as its `<<name>>`; any other credential as `***`. */
export function maskSecrets(text: string): string {
  known ??= collect(source);
  let masked = text;
  for (const { spelling, shownAs } of known) masked = masked.split(spelling).join(shownAs);
  return maskCredentials(masked);
}
