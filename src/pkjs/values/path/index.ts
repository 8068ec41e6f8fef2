import { parseQuery } from '../../document/path';
import { hasExpression, keysOf } from '../../document/path/keys';
import { PathError, type Segment } from '../../document/path/model';
import type { Json } from '../../text/json';
import { trimReply } from '../reply-json';
import { refusal, success, type Result } from '../result';
import { childOf, jsonIn, parseReply, type Node } from './nodes';
import { select } from './query';

export const VARIABLE_NOT_FOUND = refusal('Variable not found');

/** Several readings usually pick from the same reply. */
let last: { body: string; root: Node | undefined } | undefined;

interface ParsedPath {
  /** Undefined for what can only be a query. */
  keys?: string[];
  /** Parsed when the keys first lead nowhere. */
  query?: Segment[] | PathError;
}

/** A path may hold `<<timestamp>>`, and so be new each time. */
const MOST_PARSED = 256;
let parsed: Record<string, ParsedPath | undefined> = Object.create(null);
let parsedCount = 0;

/** A path serves for every reply to its reading, and for every point of a chart. */
function parsedPath(path: string): ParsedPath {
  const known = parsed[path];
  if (known) return known;
  if (++parsedCount % MOST_PARSED === 0) parsed = Object.create(null);
  return (parsed[path] = { keys: hasExpression(path) ? undefined : keysOf(path) });
}

/** Keys come first, since `*` or `12:30` may be one. Several matches of a query make a list. */
export function valueAt(root: Node, path: string): Result<Json> {
  const known = parsedPath(path);
  const { keys } = known;
  if (keys) {
    let node: Node | undefined = root;
    for (const key of keys) node = node === undefined ? node : childOf(node, key);
    if (node !== undefined) return success(jsonIn(node));
  }
  const query = (known.query ??= parseQuery(path));
  if (query instanceof PathError) {
    return keys ? VARIABLE_NOT_FOUND : refusal('Bad filter in variable');
  }
  const values = select(root, query).map(jsonIn);
  return values.length ? success(values.length > 1 ? values : values[0]) : VARIABLE_NOT_FOUND;
}

/** The value at `path` in a reply. An empty path gives the whole body, trimmed, as text. */
export function extract(body: string, path: string): Result<Json> {
  const text = trimReply(body);
  const isWhole = parsedPath(path).keys?.length === 0;
  if (!path.trim() || (isWhole && text[0] === '<')) return success(text);
  if (last?.body !== text) last = { body: text, root: parseReply(text) };
  if (last.root !== undefined) return valueAt(last.root, path);
  return isWhole
    ? success(text)
    : refusal(text[0] === '<' ? 'Reply not valid XML' : 'Reply not JSON');
}
