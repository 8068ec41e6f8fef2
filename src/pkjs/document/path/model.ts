// A path as in RFC 9535 (JSONPath), parsed.
import type { Json } from '../../text/json';

export type Selector =
  | { is: 'name'; name: string }
  | { is: 'index'; index: number }
  /** Only XML tells `.*`, an element's children, from `[*]`, its namesakes. */
  | { is: 'all'; isDotted: boolean }
  | { is: 'slice'; start?: number; end?: number; step?: number }
  | { is: 'filter'; test: Expression };

export interface Segment {
  /** After `..`: at any depth. */
  isDeep: boolean;
  selectors: Selector[];
}

export type FunctionName = 'length' | 'count' | 'value' | 'match' | 'search';

export type Expression =
  | { is: 'literal'; value: Json }
  | { is: 'query'; isFromRoot: boolean; segments: Segment[] }
  | { is: 'call'; name: FunctionName; parts: Expression[] }
  | { is: 'compare'; operator: string; parts: Expression[] }
  | { is: '||' | '&&' | '!'; parts: Expression[] };

/** Why a path cannot be read, and where in it. */
export class PathError {
  constructor(
    readonly cause: string,
    readonly at: number,
  ) {}
}
