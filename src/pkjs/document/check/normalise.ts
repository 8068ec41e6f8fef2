// Walks a value along the key table. What is invalid is reported and stays as typed.
import {
  isBlank,
  isBlankOrSpaces,
  isObject,
  merged,
  own,
  put,
  type JsonObject,
} from '../../text/json';
import {
  everyKey,
  shapesOf,
  type Field,
  type ListField,
  type MapField,
  type ObjectField,
  type Report,
  type Shape,
} from '../keys/field';
import type { Json, Request } from '../model';
import type { Finding, Path } from '../problem';
import { suggestion } from '../suggest';
import { describeKind, HTTP_TOKEN, readScalar } from './scalars';

export interface Findings {
  errors: (Finding & { missing?: boolean })[];
  warnings: Finding[];
  requests: { segments: Path; request: Request }[];
}

export function emptyFindings(): Findings {
  return { errors: [], warnings: [], requests: [] };
}

function refuse(typed: Json, segments: Path, findings: Findings, cause: string): Json {
  findings.errors.push({ segments, cause });
  return typed;
}

function readList(field: ListField, typed: Json, path: Path, findings: Findings): Json {
  if (!Array.isArray(typed)) {
    return refuse(typed, path, findings, `expected a list in [ ], found ${describeKind(typed)}`);
  }
  if (field.max && typed.length > field.max) {
    return refuse(typed, path, findings, `${typed.length} entries, but the limit is ${field.max}`);
  }
  return typed.map((item, i) =>
    normalise(field.of, item ?? field.of.default ?? null, path.concat(i), findings),
  );
}

function readMap(field: MapField, typed: JsonObject, path: Path, findings: Findings): Json {
  const map: JsonObject = {};
  const headersSeen: Record<string, boolean> = {};
  for (const key of Object.keys(typed)) {
    const segments = path.concat(key);
    put(map, key, normalise(field.of, typed[key], segments, findings));
    if (!field.headers) continue;
    const cause = !HTTP_TOKEN.test(key)
      ? 'a header name is one word, without a space, colon or line break'
      : own(headersSeen, key.toLowerCase()) &&
        'duplicate header; upper and lower case are the same';
    if (cause) findings.errors.push({ segments, cause, at: 'key' });
    if (typeof typed[key] === 'string' && /\u00a0/.test(typed[key])) {
      findings.warnings.push({
        segments,
        cause: 'holds a no-break space; retype it as a plain one',
      });
    }
    put(headersSeen, key.toLowerCase(), true);
  }
  return map;
}

function isAbsent(field: Field, given: Json | undefined): boolean {
  const isEmptyList = Array.isArray(given) && !given.length;
  if (given === undefined || (field.cycles && (isEmptyList || given === null))) return true;
  if (field.type === 'json' || (field.type === 'list' && isEmptyList)) return false;
  if (field.keepsBlank) return given === null;
  // Spaces are a value only in free text, such as a label.
  const isFreeText = field.type === 'text' && /^(|path|pattern)$/.test(field.form ?? '');
  return isFreeText ? isBlank(given) : isBlankOrSpaces(given);
}

/** Undefined where the key is to be left out. */
function readKey(
  field: Field,
  given: Json | undefined,
  path: Path,
  findings: Findings,
): Json | undefined {
  const typed = isAbsent(field, given) ? field.default : given;
  if (typed !== undefined) {
    const value = normalise(field, typed, path, findings);
    const isEmptied =
      field.type === 'object' && field.default === undefined && isAbsent(field, value);
    return isEmptied ? undefined : value;
  }
  if (!field.required) return undefined;
  findings.errors.push({ segments: path, cause: 'is missing or empty', missing: true });
  return field.type === 'text' || field.type === 'either' ? '' : undefined;
}

function isLeftBlank(field: Field, value: Json): boolean {
  if (field.type !== 'object' || !isObject(value)) return isBlank(value);
  return Object.keys(value).every((key) => isBlank(value[key]));
}

/** Adds to `value` the keys that are unknown, or that belong to an option not taken. */
function keepOthers(
  shape: Shape,
  typed: JsonObject,
  others: string[],
  value: JsonObject,
  path: Path,
  findings: Findings,
): void {
  const known = everyKey(shape);
  const names = Object.keys(known).filter((name) => !known[name].internal);
  for (const key of others) {
    const field = own(known, key);
    const segments = path.concat(key);
    if (!field) {
      put(value, key, typed[key]);
      findings.warnings.push({
        segments,
        cause: 'unknown key' + suggestion(key, names),
        at: 'key',
      });
    } else if (!isLeftBlank(field, typed[key])) {
      const kept = normalise(field, typed[key], segments, emptyFindings());
      if (!isLeftBlank(field, kept)) value[key] = kept;
      if (shape.fork?.strict && shapesOf(shape, typed).length > 1) {
        findings.warnings.push({
          segments,
          cause: `has no effect with this ${shape.fork.by}`,
          at: 'key',
        });
      }
    }
  }
}

function refuseRivals({ fork }: Shape, typed: JsonObject, path: Path, findings: Findings): void {
  if (!fork || fork.by) return;
  const [first, second] = Object.keys(fork.options).filter((key) => !isBlank(own(typed, key)));
  if (!second) return;
  const cause = `has both "${first}" and "${second}"; keep only one`;
  findings.errors.push({ segments: path, cause });
}

function reportTo(findings: Findings, path: Path): Report {
  return {
    error: (cause, ...keys) => findings.errors.push({ segments: path.concat(keys), cause }),
    warn: (cause, ...keys) => findings.warnings.push({ segments: path.concat(keys), cause }),
    // A copy, made before unknown keys join it: an MQTT message may have a stray `url`.
    request: (request) => findings.requests.push({ segments: path, request: merged(request, {}) }),
  };
}

function readObject(
  { shape }: ObjectField,
  given: JsonObject,
  path: Path,
  findings: Findings,
): Json {
  const typed = shape.prepare ? shape.prepare(given) : given;
  const shapes = shapesOf(shape, typed);
  const errorsBefore = findings.errors.length;
  const value: JsonObject = {};
  for (const part of shapes) {
    refuseRivals(part, typed, path, findings);
    for (const key of Object.keys(part.keys)) {
      const field = part.keys[key];
      if (typed[key] === undefined && field.default === undefined && !field.required) continue;
      const member = readKey(field, typed[key], path.concat(key), findings);
      if (member !== undefined) value[key] = member;
    }
  }
  for (const part of shapes) {
    if (findings.errors.length === errorsBefore)
      part.finish?.(value as never, reportTo(findings, path));
  }
  const others = Object.keys(typed).filter((key) => !shapes.some((part) => own(part.keys, key)));
  if (others.length) keepOthers(shape, typed, others, value, path, findings);
  return value;
}

export function normalise(field: Field, typed: Json, path: Path, findings: Findings): Json {
  if (field.type === 'json') return typed;
  if (field.type === 'list') return readList(field, typed, path, findings);
  if (field.type === 'either') {
    return normalise(
      typeof typed === 'object' && typed ? field.nested : field.plain,
      typed,
      path,
      findings,
    );
  }
  if (field.type === 'map' || field.type === 'object') {
    let object = field.type === 'map' && isBlank(typed) ? {} : typed;
    if (field.type === 'object' && field.short && typeof typed !== 'object') {
      object = { [field.short]: typed };
    }
    if (!isObject(object)) {
      return refuse(
        typed,
        path,
        findings,
        `expected an object in { }, found ${describeKind(typed)}`,
      );
    }
    return field.type === 'map'
      ? readMap(field, object, path, findings)
      : readObject(field, object, path, findings);
  }
  const outcome = readScalar(field, typed);
  if (typeof outcome !== 'object') return outcome;
  const { cause, at, isWarning } = outcome;
  (isWarning ? findings.warnings : findings.errors).push({ segments: path, cause, at });
  return typed;
}
