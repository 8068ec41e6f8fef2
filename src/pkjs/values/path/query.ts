// Follows a query, as RFC 9535 has it.
import type { Expression, FunctionName, Segment, Selector } from '../../document/path/model';
import { isObject, own, type Json } from '../../text/json';
import { codePoints } from '../../text/utf8';
import { Elements } from './elements';
import { childOf, descendantsOf, itemsOf, jsonIn, opened, type Node } from './nodes';

type Value = Json | undefined;

function isEqual(a: Value, b: Value): boolean {
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  const [first, second] = [a, b] as Record<string, Json>[];
  const keys = Object.keys(first);
  const isAlike = Array.isArray(a) === Array.isArray(b) && keys.length === Object.keys(b).length;
  return isAlike && keys.every((key) => isEqual(first[key], own(second, key)));
}

function isLess(a: Value, b: Value): boolean {
  return typeof a === typeof b && /^(number|string)$/.test(typeof a) && (a as 0) < (b as 0);
}

/** XML has only text, which stands for a number or a flag where it is compared with one. */
function comparable(node: Node | undefined, other: Node | undefined): Value {
  if (!(node instanceof Elements)) return node;
  const text = node.toJson();
  if (typeof other === 'number' && text !== '' && !isNaN(Number(text))) return Number(text);
  return typeof other === 'boolean' && text === String(other) ? other : text;
}

function compare(operator: string, [left, right]: (Node | undefined)[]): boolean {
  const [a, b] = [comparable(left, right), comparable(right, left)];
  if (operator === '!=') return !isEqual(a, b);
  if (/=/.test(operator) && isEqual(a, b)) return true;
  return operator[0] === '<' ? isLess(a, b) : operator[0] === '>' && isLess(b, a);
}

/** The RFC's dot takes all but a line break, and its patterns know Unicode. */
function isFound([text, pattern]: Value[], isWhole: boolean): boolean {
  if (typeof text !== 'string' || typeof pattern !== 'string') return false;
  const source = pattern.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]|\./g, (part) =>
    part === '.' ? '[^\\n\\r]' : part,
  );
  try {
    return new RegExp(isWhole ? `^(?:${source})$` : source, 'u').test(text);
  } catch {
    return false;
  }
}

function lengthOf(value: Value): Value {
  if (typeof value === 'string') return codePoints(value).length;
  return Array.isArray(value) || isObject(value) ? Object.keys(value).length : undefined;
}

function sliced(items: Node[], { start, end, step = 1 }: Selector & { is: 'slice' }): Node[] {
  // Backwards is forwards through the reversed list, where -1 is the first.
  const mirror = (place?: number): number | undefined => (place === undefined ? place : -1 - place);
  const part =
    step < 0 ? items.slice().reverse().slice(mirror(start), mirror(end)) : items.slice(start, end);
  return part.filter((_, place) => place % step === 0);
}

export function select(root: Node, query: Segment[]): Node[] {
  function nodesOf(expression: Expression, current: Node): Node[] {
    if (expression.is === 'query') {
      return follow(expression.isFromRoot ? root : current, expression.segments);
    }
    const value = expression.is === 'literal' ? expression.value : resultOf(expression, current);
    return value === undefined ? [] : [value];
  }

  function call(name: FunctionName, lists: Node[][]): Node | undefined {
    if (name === 'count') return lists[0].length;
    if (name === 'value') return lists[0].length === 1 ? lists[0][0] : undefined;
    const values = lists.map(([node]) => (node === undefined ? node : jsonIn(node)));
    return name === 'length' ? lengthOf(values[0]) : isFound(values, name === 'match');
  }

  function resultOf(
    expression: Extract<Expression, { parts: unknown }>,
    current: Node,
  ): Node | undefined {
    const { parts } = expression;
    const isMet = (part: Expression): boolean => holds(part, current);
    if (expression.is === 'call') {
      return call(
        expression.name,
        parts.map((part) => nodesOf(part, current)),
      );
    }
    if (expression.is === 'compare') {
      return compare(
        expression.operator,
        parts.map((part) => nodesOf(part, current)[0]),
      );
    }
    return expression.is === '&&'
      ? parts.every(isMet)
      : parts.some(isMet) === (expression.is === '||');
  }

  function holds(test: Expression, current: Node): boolean {
    const nodes = nodesOf(test, current);
    return test.is === 'query' ? nodes.length > 0 : nodes[0] === true;
  }

  function pick(parent: Node, selector: Selector, isDeep: boolean): Node[] {
    const isAttribute =
      selector.is === 'name' && selector.name[0] === '@' && parent instanceof Elements;
    const node = isDeep || isAttribute ? parent : opened(parent);
    const isXml = node instanceof Elements;
    if (selector.is === 'filter') return itemsOf(node).filter((item) => holds(selector.test, item));
    if (selector.is === 'all') return isXml && selector.isDotted ? node.children() : itemsOf(node);
    const isList = isXml || Array.isArray(node);
    if (selector.is === 'slice') return isList ? sliced(itemsOf(node), selector) : [];
    const fits = selector.is === 'index' ? isList : isXml || isObject(node);
    const key = selector.is === 'index' ? String(selector.index) : selector.name;
    const child = fits ? childOf(node, key) : undefined;
    return child === undefined ? [] : [child];
  }

  function follow(start: Node, segments: Segment[]): Node[] {
    return segments.reduce(
      (nodes, { isDeep, selectors }) => {
        const found: Node[] = [];
        for (const node of nodes) {
          for (const each of isDeep ? descendantsOf(opened(node)) : [node]) {
            for (const selector of selectors) {
              for (const child of pick(each, selector, isDeep)) found.push(child);
            }
          }
        }
        return found;
      },
      [start],
    );
  }

  return follow(root, query);
}
