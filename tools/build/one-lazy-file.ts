import { relative } from 'node:path';
import { parse } from 'acorn';
import type { OutputChunk, Plugin } from 'rollup';
import { pack } from '../../src/pkjs/settings/pack';
import { minify } from './minify';
import { licenceNotices } from './notices';

const UNPACK = { type: 'chunk', id: 'src/pkjs/settings/unpack.ts', fileName: 'unpack.js' } as const;

/** Code that few documents need travels deflated, which leaves less to install and to parse. */
const RARELY_USED = /[\\/](panels|jpeg|pkjs[\\/]hubs|js-md5)[\\/]/;
const LEAST_WORTH_PACKING = 10_000;

const LOADER = `(function (chunks) {
  var loaded = {};
  function require(name) {
    if (!loaded[name]) chunks[name]((loaded[name] = {}), require);
    return loaded[name];
  }
  require("./index.js");
})(CHUNKS);`;

async function minified(code: string, isFunctionBody = false): Promise<string> {
  const small = await minify(code, { compress: { passes: 2 }, ecma: 5, toplevel: isFunctionBody });
  // Throws on syntax that an older phone could not run.
  parse(small, { ecmaVersion: 5 });
  return small;
}

async function bodyOf({ code, moduleIds }: OutputChunk): Promise<string> {
  if (
    code.length < LEAST_WORTH_PACKING ||
    !moduleIds.some((id) => RARELY_USED.test(relative('.', id)))
  )
    return code;
  const source = `require("./${UNPACK.fileName}").unpack("${pack(await minified(code, true))}")`;
  return `Function("exports", "require", ${source})(exports, require);`;
}

/** Minified apart from the others, so that an edit costs only its own chunk. */
async function functionOf(chunk: OutputChunk): Promise<string> {
  const assignment = await minified(
    `chunk = function (exports, require) {\n${await bodyOf(chunk)}\n}`,
  );
  return assignment.slice('chunk='.length, -';'.length);
}

/**
 * Joins rollup's chunks into one file. A chunk behind `import()` is not run until it is asked
 * for, and then arrives at once (see `loadNow`), so it costs nothing at launch.
 */
export function oneLazyFile(fileName: string): Plugin {
  return {
    name: 'one-lazy-file',
    buildStart() {
      this.emitFile(UNPACK);
    },
    renderDynamicImport: () => ({ left: 'require(', right: ')' }),
    // Rollup picks a module out of a chunk that others import from, too, as if from a promise.
    renderChunk: (code) =>
      code.replace(
        /(require\([^()]+\))\.then\(function \(n\) \{ return n(\.[\w$]+); \}\)/g,
        '$1$2',
      ),
    async generateBundle(_options, bundle) {
      const table: string[] = [];
      for (const chunk of Object.values(bundle) as OutputChunk[]) {
        table.push(`"./${chunk.fileName}":${await functionOf(chunk)}`);
        Reflect.deleteProperty(bundle, chunk.fileName);
      }
      const joined = (await minified(LOADER)).replace('CHUNKS', () => `{${table.join()}}`);
      this.emitFile({ type: 'asset', fileName, source: licenceNotices() + joined });
    },
  };
}
