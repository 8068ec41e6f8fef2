import { hasExpression, keysOf, parseQuery } from '../../document/path';
import { PathError } from '../../document/path/model';
import type { Json } from '../../text/json';
import { trimReply } from '../reply-json';
import { refusal, success, type Result } from '../result';
import { childOf, jsonIn, parseReply, type Node } from './nodes';
import { select } from './query';

export const VARIABLE_NOT_FOUND = refusal('Variable not found');

/** Several readings usually pick from the same reply. */
let last: { body: string; root: Node | undefined } | undefined;

/** Keys come first, since `*` or `12:30` may be one. Several matches of a query make a list. */
export function valueAt(root: Node, path: string): Result<Json> {
  if (!hasExpression(path)) {
    let node: Node | undefined = root;
    for (const key of keysOf(path)) node = node === undefined ? node : childOf(node, key);
    if (node !== undefined) return success(jsonIn(node));
  }
  const query = parseQuery(path);
  if (query instanceof PathError) {
    return hasExpression(path) ? refusal('Bad filter in variable') : VARIABLE_NOT_FOUND;
  }
  const values = select(root, query).map(jsonIn);
  return values.length ? success(values.length > 1 ? values : values[0]) : VARIABLE_NOT_FOUND;
}

/** The value at `path` in a reply. An empty path gives the whole body, trimmed, as text. */
export function extract(body: string, path: string): Result<Json> {
  const text = trimReply(body);
  const isWhole = !keysOf(path).length;
  if (!path.trim() || (isWhole && text[0] === '<')) return success(text);
  if (last?.body !== text) last = { body: text, root: parseReply(text) };
  if (last.root !== undefined) return valueAt(last.root, path);
  return isWhole
    ? success(text)
    : refusal(text[0] === '<' ? 'Reply not valid XML' : 'Reply not JSON');
}
