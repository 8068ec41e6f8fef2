// The document as the form holds it: JSON that may be unfinished or wrong.
import type { Path } from '../../pkjs/document/problem';
import { isObject, own, put, type Json, type JsonObject } from '../../pkjs/text/json';

export type { Path };
export type Tree = JsonObject;

export function valueAt(root: Json | undefined, path: Path): Json | undefined {
  return path.reduce<Json | undefined>(
    (holder, key) =>
      typeof holder === 'object' && holder ? own(holder as Tree, String(key)) : undefined,
    root,
  );
}

export function textAt(root: Json | undefined, path: Path): string {
  const value = valueAt(root, path);
  return typeof value === 'string' ? value : '';
}

export function treeAt(root: Json | undefined, path: Path): Tree {
  const value = valueAt(root, path);
  return isObject(value) ? value : {};
}

export function listAt(root: Json | undefined, path: Path): Json[] {
  const value = valueAt(root, path);
  return Array.isArray(value) ? value : [];
}

/** Sets a value, making what is missing on the way to it. `undefined` removes the key. */
export function setAt(holder: Tree | Json[], [key, ...rest]: Path, value: Json | undefined): void {
  if (rest.length > 0) {
    const inner = valueAt(holder, [key]);
    if (typeof inner === 'object' && inner) return setAt(inner, rest, value);
    if (value === undefined) return;
    const made = typeof rest[0] === 'number' ? [] : {};
    setAt(made, rest, value);
    return setAt(holder, [key], made);
  }
  if (value === undefined) Reflect.deleteProperty(holder, key);
  else put(holder as Tree, String(key), value);
}

export function copyOf<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}
