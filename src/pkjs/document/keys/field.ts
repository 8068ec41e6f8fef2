// The language of the key table, which the reader, the JSON Schema and the settings form follow.
// The table starts at DOCUMENT in index.ts. Labels and help are in words.ts.
import { isBlank, merged, own, type JsonObject } from '../../text/json';
import type { Json, Request } from '../model';
import type { Path } from '../problem';

interface Common {
  default?: Json;
  required?: boolean;
  /** Empty is a value of its own here. Elsewhere an empty value counts as absent. */
  keepsBlank?: boolean;
  /** A list is used in turn, so an empty one counts as absent, as does null. */
  cycles?: boolean;
  /** `maybe`: parts of it can be, such as a header, a variable or a query parameter. */
  secret?: true | 'maybe';
  /** Folded away in the form. */
  rare?: boolean;
  /** Left out of the form: bookkeeping, or an older spelling. */
  internal?: boolean;
  /** Its entry in words.ts, where that is not the key's own name. */
  words?: string;
}

export type TextForm =
  | 'url'
  | 'color'
  | 'icon'
  | 'method'
  | 'header'
  | 'topic'
  | 'topic_filter'
  | 'multiline'
  | 'path'
  | 'pattern'
  | 'state_icon'
  | 'header_name';

export type TextField = Common & { type: 'text'; form?: TextForm };
/** `above` is a minimum that is itself not allowed. */
export type NumberField = Common & {
  type: 'number';
  min?: number;
  above?: number;
  max?: number;
  whole?: boolean;
};
export type FlagField = Common & { type: 'flag' };
export type ChoiceField = Common & { type: 'choice'; choices: (string | number)[] };
/** Any value, kept as typed. */
export type JsonField = Common & { type: 'json' };
export type ListField = Common & { type: 'list'; of: Field; max?: number };
/** Keys of the user's own choosing. */
export type MapField = Common & { type: 'map'; of: Field; headers?: boolean };
/** With `short`, a plain value stands for an object with just that key. */
export type ObjectField = Common & { type: 'object'; shape: Shape; short?: string };
/** `nested` when the value is a list or an object. */
export type EitherField = Common & { type: 'either'; plain: Field; nested: Field };

export type Field =
  | TextField
  | NumberField
  | FlagField
  | ChoiceField
  | JsonField
  | ListField
  | MapField
  | ObjectField
  | EitherField;

export type Keys = Record<string, Field>;

/** What a shape's `finish` may say about its object or, given `keys`, about a part of it. */
export interface Report {
  error(cause: string, ...keys: Path): void;
  warn(cause: string, ...keys: Path): void;
  /** Notes a request for the checks that need the whole document. */
  request(request: Request): void;
}

export interface Shape {
  keys: Keys;
  /** Further keys, which depend on the object. */
  fork?: Fork;
  /** Rewrites other spellings before the keys are read. Leaves `typed` as it is. */
  prepare?(typed: JsonObject): JsonObject;
  /** Checks and completes what was read. Called only when every key was valid. */
  finish?(value: never, report: Report): void;
}

/**
 * The option is named by the value of the key `by`. Without `by`, it is the one whose name is a
 * key of the object (`url` or `topic`), else the first. Keys of other options are kept, unused.
 */
export interface Fork {
  by?: string;
  options: Record<string, Shape>;
  /** Warn about keys of the other options. */
  strict?: boolean;
}

/** A key that is known and kept, but not used. */
export const LEFTOVER: Field = { type: 'json', internal: true };

export function objectOf(shape: Shape, rest: Common & { short?: string } = {}): ObjectField {
  return merged({ type: 'object' as const, shape }, rest);
}

/** A shape whose key `by` chooses among `options`. */
export function taggedShape(by: string, options: Record<string, Shape>, keys: Keys = {}): Shape {
  const tag: Keys = {};
  tag[by] = { type: 'choice', choices: Object.keys(options), required: true };
  return { keys: merged(tag, keys), fork: { by, options, strict: true } };
}

/** How a choice is compared: `" Basic"` is `basic` and `"1"` is 1. */
export function spelling(value: Json | undefined): string {
  return typeof value === 'object' ? '' : String(value).trim().toLowerCase();
}

/** The name of the option that `value` takes. It may be none of the fork's. */
export function optionOf(fork: Fork, value: JsonObject): string {
  if (fork.by) return spelling(own(value, fork.by));
  const names = Object.keys(fork.options);
  const present = names.filter((name) => own(value, name) !== undefined && value[name] !== null);
  return present.filter((name) => !isBlank(value[name]))[0] || present[0] || names[0];
}

/** `shape`, then the option that `value` takes at each fork. Their keys are the ones in use. */
export function shapesOf(shape: Shape, value: JsonObject): Shape[] {
  const option = shape.fork && own(shape.fork.options, optionOf(shape.fork, value));
  return option ? [shape].concat(shapesOf(option, value)) : [shape];
}

/** The keys of `shape` and of all its options. */
export function everyKey({ keys, fork }: Shape): Keys {
  if (!fork) return keys;
  return Object.keys(fork.options).reduce(
    (found, name) => merged(everyKey(fork.options[name]), found),
    keys,
  );
}
