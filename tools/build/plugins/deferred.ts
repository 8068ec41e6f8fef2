// `loadNow(import(…))` works only in the phone script. Code that the settings page and the command
// share with it imports in the ordinary way, and the build turns those imports into such calls.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'rollup';

/** Each runs when one of its functions is first called. Importing anything else runs it at once. */
const DEFERRED = [
  // Not needed to greet the watch
  'document/reopen',
  'actions/buttons',
  // Not needed to send a button's request
  'document/read',
  'document/text/parse',
  'document/keys/widgets',
  'document/keys/panels',
  'document/keys/hubs',
  'document/path/index',
  'values/path/index',
  'values/path/query',
  'values/path/xml',
  'values/interpret',
  'sources/http/download',
  'sources/http/reply',
  // Not needed by most widgets and panels
  'images/bitmap',
  'images/decode',
].map((name) => resolve(`src/pkjs/${name}.ts`));

const NAMED_IMPORT = /^import \{([\w\s,]+)\} from '(\.[^']*)';$/gm;

function forwarder(name: string, from: string): string {
  return `function ${name}() { return Object(import('${from}')).${name}.apply(undefined, arguments); }`;
}

/** Goes after `es5`, which has taken out the imports of types. */
export function deferredImports(): Plugin {
  const sources = new Map(DEFERRED.map((id) => [id, readFileSync(id, 'utf8')]));
  return {
    name: 'deferred-imports',
    async transform(code, id) {
      let changed = code;
      for (const [statement, list, from] of code.matchAll(NAMED_IMPORT)) {
        const source = sources.get((await this.resolve(from, id))?.id ?? '');
        const names = list
          .split(',')
          .map((name) => name.trim())
          .filter(Boolean);
        if (!names.every((name) => source?.includes(`export function ${name}(`))) continue;
        changed = changed.replace(statement, names.map((name) => forwarder(name, from)).join('\n'));
      }
      return changed;
    },
  };
}
