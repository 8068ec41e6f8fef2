export type Json = string | number | boolean | null | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `object[key]`, blind to what every object inherits, such as `constructor`. */
export function own<Value>(object: Record<string, Value>, key: string): Value | undefined {
  return Object.prototype.hasOwnProperty.call(object, key) ? object[key] : undefined;
}

/** `object[key] = value`, with `__proto__` as an ordinary key. */
export function put<Value>(object: Record<string, Value>, key: string, value: Value): void {
  if (key !== '__proto__') object[key] = value;
  else {
    const ordinary = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(object, key, ordinary);
  }
}

/** For an object that serves as a map, which ES5 lacks. */
export function remove(object: object, key: string | number): void {
  // eslint-disable-next-line @typescript-eslint/no-dynamic-delete
  delete (object as Record<string, unknown>)[key];
}

/** A shallow copy of both, in which `second` wins. */
export function merged<First extends object, Second extends object>(
  first: First,
  second: Second,
): First & Second {
  const both: Record<string, unknown> = {};
  for (const part of [first, second] as Record<string, unknown>[]) {
    for (const key of Object.keys(part)) put(both, key, part[key]);
  }
  return both as First & Second;
}

export function without(object: JsonObject, keys: string[]): JsonObject {
  const rest: JsonObject = {};
  for (const key of Object.keys(object)) if (keys.indexOf(key) < 0) put(rest, key, object[key]);
  return rest;
}

/** Absent, null, `""`, `[]` or `{}`: what forms save for a field that was left alone. */
export function isBlank(value: Json | undefined): boolean {
  if (value === undefined || value === null || value === '') return true;
  return typeof value === 'object' && Object.keys(value).length === 0;
}

export function isBlankOrSpaces(value: Json | undefined): boolean {
  return isBlank(typeof value === 'string' ? value.trim() : value);
}

export function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

/** A string as it is, anything else as JSON. */
export function textOf(value: Json): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export function listOf(value: Json | undefined): Json[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}
