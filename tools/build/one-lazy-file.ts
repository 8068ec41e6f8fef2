import { relative } from 'node:path';
import { parse } from 'acorn';
import type { OutputChunk, Plugin } from 'rollup';
import { minify } from './minify';
import { licenceNotices } from './notices';
import { packScript } from './pack-script';

const UNPACK = { type: 'chunk', id: 'src/pkjs/settings/unpack.ts', fileName: 'unpack.js' } as const;

const LENT = { type: 'chunk', id: 'src/pkjs/settings/lent.ts', fileName: 'lent.js' } as const;
/** Which of the chunks that load on demand the settings page borrows, for each kind of preview. */
const LENT_ON_DEMAND = { widgets: /pkjs[\\/]values/, panels: /pkjs[\\/](values|panels|images)/ };

/** Code that a launch does not need travels deflated, which leaves less to install and to parse. */
const RARELY_USED =
  /[\\/](panels|jpeg|pkjs[\\/](hubs|widgets)|js-md5)[\\/]|pkjs[\\/]settings[\\/](index|config-url)|mqtt[\\/](brokers|index)|link[\\/]scene-view|font-widths/;
const LEAST_WORTH_PACKING = 4_000;

const LOADER = `(function (chunks) {
  var loaded = {};
  function require(name) {
    if (!loaded[name]) chunks[name]((loaded[name] = {}), require);
    return loaded[name];
  }
  require.chunks = chunks;
  require.lent = LENT;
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
  const source = `require("./${UNPACK.fileName}").unpack("${packScript(await minified(code, true))}")`;
  return `Function("exports", "require", ${source})(exports, require);`;
}

/** Minified apart from the others, so that an edit costs only its own chunk. */
async function functionOf(chunk: OutputChunk): Promise<string> {
  const assignment = await minified(
    `chunk = function (exports, require) {\n${await bodyOf(chunk)}\n}`,
  );
  return assignment.slice('chunk='.length, -';'.length);
}

function lentChunks(bundle: Record<string, OutputChunk>): string {
  const groups = Object.entries(LENT_ON_DEMAND).map(([group, wanted]) => {
    const isWanted = (name: string): boolean =>
      wanted.test(relative('.', bundle[name].moduleIds.at(-1) ?? ''));
    const names = new Set<string>([LENT.fileName, UNPACK.fileName]);
    for (const name of names) {
      const { imports, dynamicImports } = bundle[name];
      for (const next of [...imports, ...dynamicImports.filter(isWanted)]) names.add(next);
    }
    return [group, [...names].map((name) => `./${name}`)];
  });
  return JSON.stringify(Object.fromEntries(groups));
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
      this.emitFile(LENT);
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
      const atLaunch = ['index.js', ...(bundle['index.js'] as OutputChunk).imports];
      const loader = LOADER.replace('LENT', lentChunks(bundle as Record<string, OutputChunk>));
      for (const chunk of Object.values(bundle) as OutputChunk[]) {
        // Engines compile a function in parentheses at once, and so read it only one time.
        const code = await functionOf(chunk);
        table.push(
          `"./${chunk.fileName}":${atLaunch.includes(chunk.fileName) ? `(${code})` : code}`,
        );
        Reflect.deleteProperty(bundle, chunk.fileName);
      }
      const joined = (await minified(loader)).replace('CHUNKS', () => `{${table.join()}}`);
      this.emitFile({ type: 'asset', fileName, source: licenceNotices() + joined });
    },
  };
}
