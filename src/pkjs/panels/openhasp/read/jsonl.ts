import { isObject, own, type JsonObject } from '../../../text/json';
import { scanJson, skipBlanks } from './json';

/** Tells what is wrong with an object, or with one of its keys. */
export type Warn = (cause: string, key?: string) => void;
export type WarnAt = (cause: string, offset: number) => void;

/** Where to go on after the text from `start` to `stop` turned out to be no object. */
function nextObject(text: string, start: number, stop: number): number {
  // An unclosed bracket is found out only in, or after, the objects that follow it.
  const read = text.slice(start, stop).trim();
  const swallowed = read.search(/[\r\n]\{/);
  if (swallowed >= 0) return start + swallowed + 1;
  const opening = /[\r\n][ \t]*\{/g;
  opening.lastIndex = start + read.length;
  return opening.test(text) ? opening.lastIndex - 1 : text.length;
}

/** Hands on each object in turn. A plate stops at the first fault; this goes on after it. */
export function readJsonl(
  text: string,
  warnAt: WarnAt,
  take: (line: JsonObject, warn: Warn) => void,
): void {
  for (let at = skipBlanks(text, 0); at < text.length; at = skipBlanks(text, at)) {
    const start = at;
    const first = text.charAt(start);
    // The brackets of a .json file, which holds the same objects as one list.
    if (first === '[' || first === ']') {
      at++;
      continue;
    }
    const scanned = scanJson(text, start);
    if ('end' in scanned && isObject(scanned.value)) {
      take(scanned.value, (cause, key) => warnAt(cause, own(scanned.keys, key ?? '') ?? start));
      at = scanned.end;
      continue;
    }
    const fault = 'cause' in scanned && first === '{' ? scanned : undefined;
    at = nextObject(text, start, fault ? fault.at : start);
    if (first === '#') continue;
    const offset = fault && fault.at < at ? fault.at : start;
    warnAt(`bad JSON: ${fault?.cause ?? 'expected "{"'}; this object is left out`, offset);
  }
}
