// The chunks of the phone script that it lent to the page, run without a network or a storage.
import type { Document, Tile } from '../../pkjs/document/model';
import { linkFolders } from '../../pkjs/document/model/tree';
import type * as Lent from '../../pkjs/settings/lent';
import type { PageData } from '../../pkjs/settings/page-data';
import { codeOf } from '../../pkjs/text/inflate';
import { settled } from '../model/draft';
import { tileAt, type TileRef } from '../model/tiles';
import { copyOf, type Tree } from '../model/tree';

type Chunk = (exports: object, require: (name: string) => object) => void;

/** Longer timers are timeouts and retries, which would only end in a complaint. */
const LONGEST_WAIT_MS = 500;

/** Nothing, if `work` fails: a draft may be unfinished in any way. */
export function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Takes any call, and never answers. */
function silent(): object {
  return new Proxy({}, { get: () => () => undefined });
}

const SURROUNDINGS = {
  Pebble: silent(),
  localStorage: silent(),
  XMLHttpRequest: silent,
  WebSocket: silent,
  setTimeout: (callback: () => void, ms: number): number =>
    ms > LONGEST_WAIT_MS ? 0 : setTimeout(() => attempt(callback), ms),
};

function compile(text: string): Chunk {
  const source = `function(exports,require){${codeOf(text)}\n}`;
  const inSurroundings = new Function(...Object.keys(SURROUNDINGS), `return ${source}`);
  return inSurroundings(...Object.values(SURROUNDINGS)) as Chunk;
}

const loaded: Record<string, object> = {};

/** Undefined where the phone could not lend it. */
export function borrowed({ chunks = {} }: PageData): typeof Lent | undefined {
  function require(name: string): object {
    if (!loaded[name]) compile(chunks[name])((loaded[name] = {}), require);
    return loaded[name];
  }
  const first = attempt(() => require(Object.keys(chunks)[0]));
  return first && 'openPreview' in first ? (first as typeof Lent) : undefined;
}

/** The draft with only one tile and its folders, as the phone would read it. */
export function isolated(tree: Tree, at: TileRef): { document: Document; tile?: Tile } {
  const only = (depth: number): Tree => {
    const holder = tileAt(tree, at.slice(0, depth));
    return depth < at.length ? { ...holder, tiles: [only(depth + 1)] } : holder;
  };
  const whole = settled(copyOf(only(0)));
  const tile = at.length
    ? tileAt(
        whole,
        at.map(() => 0),
      )
    : undefined;
  return { document: linkFolders(whole as unknown as Document), tile: tile as unknown as Tile };
}
