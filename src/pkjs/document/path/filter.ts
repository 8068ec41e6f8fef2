// The expression of a filter, checked for its types as RFC 9535 has it.
import { own, parseJson } from '../../text/json';
import type { Expression, FunctionName, Segment } from './model';
import type { PathScanner } from './scanner';

type Kind = 'value' | 'nodes' | 'test';

/** What each gives, then what it takes. */
const FUNCTIONS: Record<FunctionName, Kind[]> = {
  length: ['value', 'value'],
  count: ['value', 'nodes'],
  value: ['value', 'nodes'],
  match: ['test', 'value', 'value'],
  search: ['test', 'value', 'value'],
};
const EXPECTED: Record<Kind, string> = {
  value: 'expected a single value',
  nodes: 'expected a path that starts with @ or $',
  test: "expected a test, such as @.name=='Hall'",
};
const LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.(])/;

function isSingular({ isDeep, selectors }: Segment): boolean {
  return !isDeep && selectors.length === 1 && /name|index/.test(selectors[0].is);
}

function fits(expression: Expression, kind: Kind): boolean {
  if (expression.is === 'query') return kind !== 'value' || expression.segments.every(isSingular);
  if (expression.is === 'call') return FUNCTIONS[expression.name][0] === kind;
  return kind === (expression.is === 'literal' ? 'value' : 'test');
}

/** `segments` reads those of a path inside the filter. */
export function readFilter(scanner: PathScanner, segments: () => Segment[]): Expression {
  function checked(kind: Kind, read: () => Expression): Expression {
    const start = scanner.at;
    const expression = scanner.nested(read);
    return fits(expression, kind) ? expression : scanner.fail(EXPECTED[kind], start);
  }

  function call(name: FunctionName): Expression {
    const parts = FUNCTIONS[name].slice(1).map((kind, place) => {
      if (place && !scanner.token(/^,/)) scanner.fail(`${name}() takes two values`);
      scanner.skipSpace();
      return checked(kind, operand);
    });
    scanner.close(')');
    return { is: 'call', name, parts };
  }

  function operand(): Expression {
    const start = scanner.at;
    const root = scanner.take(/^[@$]/);
    if (root) return { is: 'query', isFromRoot: root === '$', segments: segments() };
    const value = scanner.string() ?? parseJson(scanner.take(LITERAL) ?? '');
    if (value !== undefined) return { is: 'literal', value };
    const name = scanner.take(/^\w+\(/)?.slice(0, -1);
    if (!name) return scanner.fail('expected @, a number or a text in quotes');
    if (own(FUNCTIONS, name)) return call(name as FunctionName);
    return scanner.fail(`unknown function; there are ${Object.keys(FUNCTIONS).join(', ')}`, start);
  }

  function group(): Expression | undefined {
    if (!scanner.token(/^\(/)) return undefined;
    const inner = any();
    scanner.close(')');
    return inner;
  }

  function comparison(): Expression {
    if (scanner.token(/^!/)) return { is: '!', parts: [group() ?? checked('test', operand)] };
    const start = scanner.at;
    const left = group() ?? operand();
    const operator = scanner.token(/^(?:[=!]=(?!=)|[<>]=?)/);
    if (!operator) {
      if (scanner.sees(/^\s*=/)) scanner.fail('compare with ==, or use search(@.name, pattern)');
      return left;
    }
    if (!fits(left, 'value')) scanner.fail(EXPECTED.value, start);
    return { is: 'compare', operator, parts: [left, checked('value', operand)] };
  }

  function joined(is: '||' | '&&', sign: RegExp, read: () => Expression): Expression {
    const parts: Expression[] = [];
    do parts.push(checked('test', read));
    while (scanner.token(sign));
    return { is, parts };
  }

  function any(): Expression {
    return joined('||', /^\|\|/, () => joined('&&', /^&&/, comparison));
  }

  return any();
}
