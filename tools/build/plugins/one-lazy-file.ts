import { relative } from 'node:path';
import { parse } from 'acorn';
import type { OutputChunk, Plugin } from 'rollup';
import { PACKED_MARK } from '../../../src/pkjs/text/inflate';
import { minify } from '../minify';
import { licenceNotices } from '../notices';
import { packCode } from '../pack-script';

const INFLATE = { type: 'chunk', id: 'src/pkjs/text/inflate.ts', fileName: 'inflate.js' } as const;

const LENT = { type: 'chunk', id: 'src/pkjs/settings/lent.ts', fileName: 'lent.js' } as const;
const FOR_ANY_PREVIEW = /pkjs.(values|document.path|sources.http.(download|reply))/;
/** Which of the chunks that load on demand the settings page borrows, for each kind of preview. */
const LENT_ON_DEMAND = {
  widgets: [FOR_ANY_PREVIEW],
  panels: [FOR_ANY_PREVIEW, /pkjs.(panels|images)/],
};

/** A chunk travels deflated unless it has one of these, where inflating would hold up a button. */
const NEEDED_AT_ONCE = [
  /^src.pkjs.(index|actions|text|link.(?!scene))/,
  /^src.pkjs.document.(keys|path|text.(parse|scanner))/,
  /^src.pkjs.values.(compare|interpret|path.(index|nodes|query))/,
  /^src.pkjs.sources.(commands|http.reply|lasting-socket|mqtt.(brokers|index))/,
  /^src.pkjs.platform.socket/,
];
const LEAST_WORTH_PACKING = 1_000;

const LOADER = `(function (chunks) {
  var loaded = {};
  function textOf(name) {
    var source = String(chunks[name]);
    return source.slice(source.indexOf("//") + 2, source.lastIndexOf("\\n"));
  }
  function require(name) {
    if (loaded[name]) return loaded[name];
    var text = textOf(name);
    var code = text[0] === "${PACKED_MARK}" ? require("./${INFLATE.fileName}").codeOf(text) : text;
    Function("exports", "require", code)((loaded[name] = {}), require);
    return loaded[name];
  }
  require.textOf = textOf;
  require.lent = LENT;
  require("./index.js");
})(CHUNKS);`;

async function minified(code: string, isFunctionBody = false): Promise<string> {
  const small = await minify(code, { compress: { passes: 2 }, ecma: 5, toplevel: isFunctionBody });
  // Throws on syntax that an older phone could not run.
  parse(small, { ecmaVersion: 5 });
  return small;
}

function isNeededAtOnce({ moduleIds }: OutputChunk): boolean {
  return moduleIds.some((id) => NEEDED_AT_ONCE.some((path) => path.test(relative('.', id))));
}

/**
 * An engine parses all the code that it is given, and QuickJS compiles it too. So a chunk is text:
 * a comment, which is passed over several times as fast as a string, in a function's source.
 */
async function entryOf(chunk: OutputChunk, isInflater: boolean): Promise<string> {
  // Minified apart from the others, so that an edit costs only its own chunk.
  const code = await minified(chunk.code, true);
  const isPlain = isInflater || isNeededAtOnce(chunk) || code.length < LEAST_WORTH_PACKING;
  const text = isPlain ? code : packCode(code);
  if (/[^ -~]/.test(text)) throw new Error(`${chunk.fileName} is not one line of ASCII`);
  return `"./${chunk.fileName}":function(){//${text}\n}`;
}

function lentChunks(bundle: Record<string, OutputChunk>): string {
  const groups = Object.entries(LENT_ON_DEMAND).map(([group, wanted]) => {
    const isWanted = (name: string): boolean =>
      wanted.some((path) => path.test(relative('.', bundle[name].moduleIds.at(-1) ?? '')));
    const names = new Set<string>([LENT.fileName]);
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
      this.emitFile(INFLATE);
      this.emitFile(LENT);
    },
    renderDynamicImport: () => ({ left: 'require(', right: ')' }),
    renderChunk(code, chunk) {
      // What rollup makes of an `import()` of a module in the same chunk.
      if (code.includes('Promise.resolve().then(')) {
        this.error(`${chunk.name} imports one of its own modules on demand; import it directly`);
      }
      // Rollup picks a module out of a chunk that others import from, too, as if from a promise.
      return code.replace(
        /(require\([^()]+\))\.then\(function \(n\) \{ return n(\.[\w$]+); \}\)/g,
        '$1$2',
      );
    },
    async generateBundle(_options, bundle) {
      const table: string[] = [];
      const inflater = [INFLATE.fileName, ...(bundle[INFLATE.fileName] as OutputChunk).imports];
      const loader = LOADER.replace('LENT', lentChunks(bundle as Record<string, OutputChunk>));
      for (const chunk of Object.values(bundle) as OutputChunk[]) {
        table.push(await entryOf(chunk, inflater.includes(chunk.fileName)));
        Reflect.deleteProperty(bundle, chunk.fileName);
      }
      const joined = (await minified(loader)).replace('CHUNKS', () => `{${table.join()}}`);
      this.emitFile({ type: 'asset', fileName, source: licenceNotices() + joined });
    },
  };
}
