// What counts as a secret, for masking fields and for sharing a document.
import { DOCUMENT } from '../../pkjs/document/keys';
import type { Field, Shape } from '../../pkjs/document/keys/field';
import { PLACEHOLDER } from '../../pkjs/document/model/scope';
import { isSecret, maskCredentials, SECRET_PATHS } from '../../pkjs/log/mask';
import { isObject, type Json } from '../../pkjs/text/json';
import type { Draft, Version } from './draft';
import { placeholdersIn } from './placeholders';
import { treeAt, valueAt, type Path, type Tree } from './tree';

function secretKeysOf({ keys, fork }: Shape): string[] {
  const within = (field: Field): string[] => {
    if (field.type === 'object') return secretKeysOf(field.shape);
    if (field.type === 'either') return within(field.nested);
    return 'of' in field ? within(field.of) : [];
  };
  const own = Object.entries(keys).flatMap(([key, field]) =>
    field.secret === true ? [key] : within(field),
  );
  return [...new Set([...own, ...Object.values(fork?.options ?? {}).flatMap(secretKeysOf)])];
}

const SECRET_KEYS = secretKeysOf(DOCUMENT.shape);
/** Under these, a name such as `icon_keys` or `L:/keypad.jsonl` says nothing of secrets. */
const SHOWN_ON_THE_WATCH = ['payload', 'labels', 'files', 'icons'];

export function isSecretName(name: string, value = ''): boolean {
  return SECRET_KEYS.includes(name) || isSecret(name, value);
}

/** `name=value`, `"name": "value"` and `<name>value`: what leads up to the value, and its name. */
const PAIRS = [
  /((?:^|[?&;])([\w.-]{1,64})=)[^&#\s]+/g,
  /("([\w.-]{1,64})"\s*:\s*")(?:[^"\\]|\\.)+/g,
  /((?:^|[^<])<([\w:-]{1,64})>)[^<]+(?=<\/)/g,
];
/** Places in a URL, by what leads up to them: a password before the host, a Hue key at the end. */
const PLACES = [/(:\/\/[^/:@\s]*:)[^/\s]+(?=@)/g, /(\/api\/)[\w-]{24,}/g, ...SECRET_PATHS];

/** Empties a secret, unless it only names variables. Those it adds to `variables`. */
function hide(secret: string, variables: Set<string>): string {
  placeholdersIn(secret).forEach((name) => variables.add(name));
  const rest = secret.replace(PLACEHOLDER, '');
  return rest !== secret && /^(bearer|basic|token)?[\s:]*$/i.test(rest) ? secret : '';
}

function scrubText(text: string, variables: Set<string>): string {
  const byPlace = (all: string, lead: string): string =>
    lead + hide(all.slice(lead.length), variables);
  const byName = (all: string, lead: string, name: string): string =>
    isSecretName(name, all.slice(lead.length)) ? byPlace(all, lead) : all;
  const unpaired = PAIRS.reduce((rest, pair) => rest.replace(pair, byName), text);
  return PLACES.reduce((rest, place) => rest.replace(place, byPlace), unpaired);
}

function scrub(value: Json, path: Path, variables: Set<string>): Json {
  if (Array.isArray(value)) return value.map((item) => scrub(item, path, variables));
  if (isObject(value)) {
    const entries = Object.entries(value);
    return Object.fromEntries(
      entries.map(([key, each]) => [key, scrub(each, [...path, key], variables)]),
    );
  }
  if (typeof value === 'boolean' || value === null) return value;
  if (isUnderSecretName(path, String(value))) return hide(String(value), variables);
  return typeof value === 'number' || value.startsWith('data:')
    ? value
    : scrubText(value, variables);
}

function isUnderSecretName(path: Path, value: string): boolean {
  const [name, holder] = path.slice(-2).reverse().map(String);
  if (holder === 'headers' && (/access$/i.test(name) || maskCredentials(value) !== value))
    return true;
  const isInBody = path.includes('data');
  return (isInBody || !SHOWN_ON_THE_WATCH.includes(holder)) && isSecretName(name, value);
}

/** A copy with every secret emptied. Placeholders stay, and their variables are emptied. */
export function withoutSecrets(tree: Tree): Tree {
  const secret = new Set<string>();
  const clean = scrub(tree, [], secret) as Tree;
  const variables = treeAt(clean, ['variables']);
  for (const name of Object.keys(variables)) if (secret.has(name)) variables[name] = '';
  return clean;
}

const cleaned = new WeakMap<Version, Tree>();

/** Whether the value at `path` is a secret, or has one inside. */
export function holdsSecret({ tree, version }: Draft, path: Path): boolean {
  if (isUnderSecretName(path, '')) return true;
  const value = valueAt(tree, path) ?? '';
  if (path[0] !== 'variables')
    return JSON.stringify(scrub(value, path, new Set())) !== JSON.stringify(value);
  if (!cleaned.has(version)) cleaned.set(version, withoutSecrets(tree));
  return JSON.stringify(valueAt(cleaned.get(version), path) ?? '') !== JSON.stringify(value);
}
