// Converted icons, and what went wrong with others, kept across launches.
import { readItem, writeItem } from '../platform/storage';
import type { Bitmap } from '../scene/model';
import { decodeBase64, encodeBase64 } from '../text/base64';
import { hashText } from '../text/hash';
import { isObject, parseJson } from '../text/json';

/** Texts by key, oldest first. */
export interface Shelf {
  get(key: string): string | undefined;
  /** Undefined removes the entry. */
  set(key: string, text: string | undefined): void;
}

/** With a letter first, since an object would put keys that look like numbers out of order. */
function shortKey(key: string): string {
  return `k${hashText(key).toString(36)}.${key.length}`;
}

function shelf(name: string, most: number): Shelf {
  let loaded: Record<string, unknown> | undefined;
  function entries(): Record<string, unknown> {
    const stored = loaded ?? parseJson(readItem(name) ?? '');
    return (loaded = isObject(stored) ? stored : {});
  }
  function get(key: string): string | undefined {
    const text = entries()[shortKey(key)];
    return typeof text === 'string' ? text : undefined;
  }
  return {
    get,
    set(key, text) {
      if (get(key) === text) return;
      const [old, short] = [entries(), shortKey(key)];
      const others = Object.keys(old).filter((each) => each !== short);
      loaded = {};
      for (const each of others.slice(1 - most)) loaded[each] = old[each];
      if (text !== undefined) loaded[short] = text;
      writeItem(name, JSON.stringify(loaded));
    },
  };
}

/** An icon takes at most 750 characters. */
const icons = shelf('v1:icons', 256);

/** Causes, by the icon's URL as it was typed. */
export const problems = shelf('v1:icon-problems', 64);

export function storeIcon(key: string, { width, height, depth, palette, rows }: Bitmap): void {
  icons.set(key, `${encodeBase64([width, height, depth, ...palette])} ${encodeBase64(rows)}`);
}

export function storedIcon(key: string): Bitmap | undefined {
  const [head, rows] = (icons.get(key) ?? '').split(' ').map(decodeBase64);
  const [width, height, depth, ...palette] = Array.prototype.slice.call(head) as number[];
  if (depth !== 1 && depth !== 2 && depth !== 4) return undefined;
  const isWhole = rows?.length === Math.ceil((width * depth) / 8) * height;
  return isWhole && palette.length <= 1 << depth
    ? { width, height, depth, palette, rows }
    : undefined;
}
