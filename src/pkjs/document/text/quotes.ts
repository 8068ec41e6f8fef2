// Where a quoted text ends. A phone's keyboard types curly quotes both around text and inside it,
// and picks their direction by the character before, so what follows a quote tells more.

const DOUBLE_QUOTES = '"“”„‟«»';
const SINGLE_QUOTES = '‘’‚';
const OPENING_QUOTES = '“„«‘‚';
const CURLY_QUOTE = /[“”„‟«»]/;

/** White space, with the no-break and zero-width kinds that come along in a paste. */
export function isSpace(character: string): boolean {
  return character === ' ' || (!(character > ' ' && character < '\x7f') && SPACE.test(character));
}
const SPACE = /[\s\u200b-\u200f\u2060\ufeff]/;

export function isQuote(character: string): boolean {
  return character !== '' && (DOUBLE_QUOTES + SINGLE_QUOTES).indexOf(character) >= 0;
}

function afterSpace(text: string, at: number): number {
  while (isSpace(text.charAt(at))) at++;
  return at;
}

/** Whether JSON can go on as `text` does from `from`, after a key or after a value. */
function continuesJson(text: string, from: number, isKey: boolean): boolean {
  let at = afterSpace(text, from);
  if (/^(\/[/*]|$)/.test(text.substr(at, 2))) return true;
  if (isKey) return text.charAt(at) === ':';
  if (text.charAt(at) !== ',') return /[}\]]/.test(text.charAt(at));
  at = afterSpace(text, at + 1);
  return isQuote(text.charAt(at)) || /^([-\d{}[\]/]|true|false|null|$)/.test(text.substr(at, 5));
}

/** The first character after `start` on its line that is not escaped and that `closes` takes. */
function find(text: string, start: number, closes: (at: number) => boolean): number {
  for (let at = start + 1; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '\n' || character === '\r') break;
    if (character === '\\') at++;
    else if (closes(at)) return at;
  }
  return -1;
}

function curlyEnd(text: string, start: number, isKey: boolean): number {
  const family = SINGLE_QUOTES.indexOf(text.charAt(start)) < 0 ? DOUBLE_QUOTES : SINGLE_QUOTES;
  let quoting = false;
  return find(text, start, (at) => {
    const quote = text.charAt(at);
    if (family.indexOf(quote) < 0) return false;
    if (!quoting && continuesJson(text, at + 1, isKey)) return true;
    quoting = !quoting && OPENING_QUOTES.indexOf(quote) >= 0;
    return false;
  });
}

/** The offset of the quote that closes the one at `start`, or -1. Valid JSON reads as JSON. */
export function closingQuote(text: string, start: number, isKey: boolean): number {
  if (text.charAt(start) !== '"') return curlyEnd(text, start, isKey);
  const end = find(text, start, (at) => text.charAt(at) === '"');
  if (
    end >= 0 &&
    (!CURLY_QUOTE.test(text.slice(start, end)) || continuesJson(text, end + 1, isKey))
  ) {
    return end;
  }
  const curly = curlyEnd(text, start, isKey);
  return end >= 0 && (curly < 0 || curly > end) ? end : curly;
}
