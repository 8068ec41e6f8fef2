// A path into a reply as a query, which has filters, wildcards, slices or `..`, and is strict inside
// its brackets.
import { PLACEHOLDER } from '../model/scope';
import { readFilter } from './filter';
import { hasExpression, unquoted } from './keys';
import { PathError, type Segment, type Selector } from './model';
import { PathScanner } from './scanner';

const ROOT = /^\$(?=\s*[.[]|$)/;
/** With `@` for an attribute of XML. */
const NAME_IN_FILTER = /^@?[a-z_\x80-\uffff][\w\x80-\uffff]*/i;

function readSelector(scanner: PathScanner): Selector {
  const name = scanner.string();
  if (name !== undefined) return { is: 'name', name };
  if (scanner.take(/^\*/)) return { is: 'all', isDotted: false };
  if (scanner.token(/^\?/)) {
    return { is: 'filter', test: readFilter(scanner, () => readSegments(scanner, true)) };
  }
  const start = scanner.integer();
  if (scanner.token(/^:/)) {
    const end = scanner.integer();
    return { is: 'slice', start, end, step: scanner.token(/^:/) ? scanner.integer() : undefined };
  }
  if (start !== undefined) return { is: 'index', index: start };
  return scanner.fail('expected a name in quotes, a position, * or a filter that starts with ?');
}

function readBrackets(scanner: PathScanner): Selector[] {
  const selectors: Selector[] = [];
  scanner.skipSpace();
  do selectors.push(readSelector(scanner));
  while (scanner.token(/^,/));
  scanner.close(']');
  return selectors;
}

function readName(scanner: PathScanner, isInFilter: boolean): Selector {
  if (scanner.take(/^\*/)) return { is: 'all', isDotted: true };
  const name = isInFilter
    ? scanner.take(NAME_IN_FILTER)
    : (scanner.string() ?? scanner.take(/^[^.[\]]+/)?.trim());
  return name ? { is: 'name', name } : scanner.fail('expected a name');
}

function readSegments(scanner: PathScanner, isInFilter: boolean): Segment[] {
  const segments: Segment[] = [];
  while (scanner.sees(/^[ \t\r\n]*[.[]/)) {
    scanner.skipSpace();
    const dots = scanner.take(/^\.\.?/);
    const isBracket = !(isInFilter && dots === '.') && scanner.take(/^\[/);
    const selectors = isBracket ? readBrackets(scanner) : [readName(scanner, isInFilter)];
    segments.push({ isDeep: dots === '..', selectors });
  }
  return segments;
}

export function parseQuery(path: string): Segment[] | PathError {
  const scanner = new PathScanner(path);
  try {
    scanner.skipSpace();
    const startsWithName = !scanner.take(ROOT) && !scanner.sees(/^[.[]/);
    const first = startsWithName ? [{ isDeep: false, selectors: [readName(scanner, false)] }] : [];
    const segments = first.concat(readSegments(scanner, false));
    return scanner.sees(/^\s*$/) ? segments : scanner.fail('expected . or [');
  } catch (error) {
    if (error instanceof PathError) return error;
    throw error;
  }
}

/** A `warning` is for a path that may still lead somewhere as a list of keys. */
export function faultInPath(typed: string): (PathError & { isWarning?: boolean }) | undefined {
  const path = typed.replace(PLACEHOLDER, (all) => all.replace(/[^]/g, '1').slice(0, 15));
  const isDoubtful = /\[[^\]]*([,:$]|$)/.test(unquoted(path));
  if (!hasExpression(path) && !isDoubtful) return undefined;
  const query = parseQuery(path);
  if (!(query instanceof PathError)) return undefined;
  const isWarning = !hasExpression(path);
  return {
    cause: query.cause + (isWarning ? ', so it is read as a key' : ''),
    at: query.at,
    isWarning,
  };
}
