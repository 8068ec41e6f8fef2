import { own, put, type Json, type JsonObject } from '../../text/json';
import type { Finding, Path } from '../problem';
import { isTooLarge, MAX_DEPTH, TOO_LARGE } from './limits';
import { isQuote } from './quotes';
import { expected, peek, scanText, scanWord, type Cursor } from './scanner';

/** Where a value, its key and its members stand in the text. */
export interface Spot {
  value: number;
  key?: number;
  members?: Record<string, Spot>;
}

export interface Remark extends Finding {
  offset: number;
}

export type Parsed =
  { ok: true; value: Json; spot: Spot; warnings: Remark[] } | { ok: false; error: Remark };

interface Parser extends Cursor {
  path: Path;
}

/** Calls `member` for each item up to `closer`. A trailing comma is fine. */
function parseMembers(parser: Parser, closer: string, member: () => void): void {
  if (parser.path.length >= MAX_DEPTH) {
    parser.fail(`nested deeper than the limit of ${MAX_DEPTH} levels`);
  }
  parser.at++;
  while (peek(parser) !== closer) {
    member();
    if (peek(parser) === ',') parser.at++;
    else if (peek(parser) !== closer) expected(parser, `a comma or ${closer}`);
  }
  parser.at++;
}

function parseList(parser: Parser, members: Record<string, Spot>): Json[] {
  const list: Json[] = [];
  parseMembers(parser, ']', () => {
    parser.path.push(list.length);
    list.push(parseValue(parser, (members[list.length] = { value: 0 })));
    parser.path.pop();
  });
  return list;
}

function parseObject(parser: Parser, members: Record<string, Spot>): JsonObject {
  const object: JsonObject = {};
  parseMembers(parser, '}', () => {
    if (!isQuote(peek(parser))) expected(parser, 'a key in double quotes');
    const spot = { key: parser.at, value: 0 };
    const key = scanText(parser, true);
    parser.path.push(key);
    if (own(members, key)) parser.fail('duplicate key; keep only one of the two', spot.key);
    if (peek(parser) !== ':') expected(parser, 'a colon');
    parser.at++;
    put(members, key, spot);
    put(object, key, parseValue(parser, spot));
    parser.path.pop();
  });
  return object;
}

function parseValue(parser: Parser, spot: Spot): Json {
  const first = peek(parser);
  spot.value = parser.at;
  if (first === '{') return parseObject(parser, (spot.members = {}));
  if (first === '[') return parseList(parser, (spot.members = {}));
  if (isQuote(first)) return scanText(parser, false);
  const key = parser.path[parser.path.length - 1];
  return scanWord(parser, key === 'color' || key === 'highlight');
}

/** Moves into a Markdown code fence, if the JSON is in one. Words around it are passed over. */
function enterFence(parser: Parser): boolean {
  const first = peek(parser);
  if (first === '{' || first === '[') return false;
  const fence = first === '`' ? /`+\w*/g : /(```|~~~)[`~]*\w*/g;
  fence.lastIndex = parser.at;
  if (!fence.test(parser.text)) return false;
  parser.at = fence.lastIndex;
  return true;
}

function parseWhole(parser: Parser, spot: Spot): Json {
  if (isTooLarge(parser.text)) parser.fail(TOO_LARGE);
  const fenced = enterFence(parser);
  if (!peek(parser)) parser.fail('the document is empty');
  if (!/[{[]/.test(peek(parser))) expected(parser, 'JSON that starts with { or [');
  const value = parseValue(parser, spot);
  // A tile copied out of a list brings its comma.
  if (peek(parser) === ',') parser.at++;
  if (fenced && /[`~]/.test(peek(parser))) {
    while (/[`~]/.test(parser.text.charAt(parser.at))) parser.at++;
    const second = parser.text.slice(parser.at).search(/```|~~~/);
    if (second >= 0) parser.fail('a second code block; paste only one', parser.at + second);
  } else if (peek(parser)) {
    const advice =
      peek(parser) === '{' ? 'put several tiles in [ ]' : 'is there a bracket too many?';
    parser.fail(`more text after the end of the document; ${advice}`);
  }
  return value;
}

/** JSON with comments, trailing commas, curly quotes, odd spaces and a code fence allowed. */
export function parseText(text: string): Parsed {
  const warnings: Remark[] = [];
  let error: Remark | undefined;
  const parser: Parser = {
    text,
    at: 0,
    path: [],
    fail(cause, offset = parser.at) {
      error = { segments: parser.path, cause, offset };
      throw new SyntaxError(cause);
    },
    warn: (cause, offset) => warnings.push({ segments: parser.path.slice(), cause, offset }),
  };
  try {
    const spot = { value: 0 };
    return { ok: true, value: parseWhole(parser, spot), spot, warnings };
  } catch (thrown) {
    if (!error) throw thrown;
    return { ok: false, error };
  }
}
