import { own, type Json } from '../text/json';
import { parseReplyJson, trimReply } from './reply-json';
import { refusal, success, type Result } from './result';

export const VARIABLE_NOT_FOUND = refusal('Variable not found');

const QUOTED = /"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'/.source;
const STEP = `\\[\\s*(?:${QUOTED})\\s*\\]|(?:${QUOTED})(?=[.[]|$)|\\[([^\\]]*)\\]|([^.[]+)`;

function keysOf(path: string): string[] {
  const steps = path.trim().replace(/^\$(?=[.[]|$)/, '');
  const step = new RegExp(STEP, 'g');
  const keys: string[] = [];
  for (let found; (found = step.exec(steps));) {
    const quoted = found[1] ?? found[2] ?? found[3] ?? found[4];
    keys.push(quoted?.replace(/\\(.)/g, '$1') ?? found[5]?.trim() ?? found[6]);
  }
  return keys;
}

/** Follows a path such as `a.b[0]`, `$.a["b.c"]` or `[-1].state`. */
function valueAt(root: Json, path: string): Json | undefined {
  let value: Json | undefined = root;
  for (const key of keysOf(path)) {
    if (typeof value !== 'object' || value === null) return undefined;
    const fromEnd: number = Array.isArray(value) && /^-\d+$/.test(key) ? value.length : 0;
    value = own(value as Record<string, Json>, fromEnd ? String(fromEnd + Number(key)) : key);
  }
  return value;
}

/** The value at `path` in a reply. An empty path gives the whole body, trimmed, as text. */
export function extract(body: string, path: string): Result<Json> {
  const text = trimReply(body);
  if (!path.trim()) return success(text);
  const root = parseReplyJson(text);
  if (root === undefined) return keysOf(path).length ? refusal('Reply not JSON') : success(text);
  const value = valueAt(root, path);
  return value === undefined ? VARIABLE_NOT_FOUND : success(value);
}
