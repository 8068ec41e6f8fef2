import type { Json } from '../../pkjs/document/model';
import { PLACEHOLDER } from '../../pkjs/document/model/scope';

/** The names of a text's `<<placeholders>>`, each once. */
export function placeholdersIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(PLACEHOLDER), (match) => match[1]))];
}

/** A copy in whose strings the placeholders have their new names. */
export function renamePlaceholders<Value extends Json>(
  value: Value,
  names: Map<string, string>,
): Value {
  const rename = (_typed: string, name: string): string => `<<${names.get(name) ?? name}>>`;
  return JSON.parse(JSON.stringify(value), (_key, each) =>
    typeof each === 'string' ? each.replace(PLACEHOLDER, rename) : each,
  );
}
