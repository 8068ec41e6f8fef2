import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Tree } from '@yowasp/clang';
import { devDependencies } from '../../package.json';
import { DISPLAYS } from '../../src/pkjs/scene/display';
import { defineFlags } from '../../src/sim/sdk/defines';
import { PROGRAM_END } from '../../src/sim/watch/program';
import { cached } from './shared-cache';
import { filesUnder, type Step } from './step';

const SOURCES = ['src/c', 'src/sim/sdk'];

// The compiler proper, without its driver: one start then does for every file of a platform.
const COMPILE =
  `clang -cc1 -triple wasm32-unknown-wasip1 -emit-obj -std=c99 -O0 -fgnuc-version=4.2.1
  -fno-signed-char -fsanitize=null -fsanitize-trap=null -Dmain=app_main -ffreestanding
  -Isrc/sim/sdk -Isrc/sim/sdk/libc -I. -internal-isystem /usr/include`.split(/\s+/);

const LINK =
  `wasm-ld --no-entry --import-undefined --export=app_main --export=screen_is_busy --export-table
  --export=probe_selection
  --no-stack-first -z stack-size=32768 --initial-memory=${PROGRAM_END} --strip-debug
  -L/usr/lib/wasm32-wasip1 -lc -o app.wasm`.split(/\s+/);

/** The compiler's file system knows no `..`, so such includes are spelled from the root. */
function withoutParentIncludes(path: string, text: string): string {
  return text.replace(/(?<=^#include ")\.\.[^"]+/gm, (name) => posix.join(path, '..', name));
}

function treeOf(files: [path: string, text: string][]): Tree {
  const root: Tree = {};
  for (const [path, text] of files) {
    const names = path.split('/');
    const folder = names.slice(0, -1).reduce((tree, name) => (tree[name] ??= {}) as Tree, root);
    folder[names[names.length - 1]] = withoutParentIncludes(path, text);
  }
  return root;
}

async function compile(files: [string, string][], defines: string[]): Promise<Uint8Array> {
  // Little of clang's 75 MB is used, and not for long: compile it only as needed, and quickly.
  setFlagsFromString('--wasm-lazy-compilation');
  setFlagsFromString('--wasm-lazy-validation');
  const { runLLVM } = await import('@yowasp/clang');
  const options = { decodeASCII: false, fetchProgress: () => undefined };
  const sources = files.map(([path]) => path).filter((path) => path.endsWith('.c'));
  const objects = await runLLVM([...COMPILE, ...defines, ...sources], treeOf(files), options);
  const linked = await runLLVM(
    [...LINK, ...sources.map((path) => path.replace(/c$/, 'o'))],
    objects,
    options,
  );
  return linked?.['app.wasm'] as Uint8Array;
}

/** The watchapp for the simulator, once per platform. */
export const watchapp: Step = {
  name: 'wasm',
  inputs: [...SOURCES, 'resources', 'tools/build/wasm.ts'],
  outputs: [
    ...DISPLAYS.map(({ name }) => `dist/sim/${name}.wasm`),
    'dist/sim/budget.json',
    'dist/sim/resources',
  ],
  async run() {
    const files = SOURCES.flatMap(filesUnder)
      .filter((path) => /\.[ch]$/.test(path))
      .map((path): [string, string] => [path.replaceAll(sep, '/'), readFileSync(path, 'utf8')]);
    mkdirSync('dist/sim', { recursive: true });
    for (const display of DISPLAYS) {
      const defines = defineFlags(display);
      const recipe = [devDependencies['@yowasp/clang'], COMPILE, LINK, defines, files];
      const wasm = await cached(recipe, () => compile(files, defines)).catch((error: Error) => {
        // The compiler has printed the cause, and its error holds every file.
        throw new Error(`src/c does not build for ${display.name}: ${error.message}`);
      });
      writeFileSync(`dist/sim/${display.name}.wasm`, wasm);
    }
    cpSync('src/c/budget.json', 'dist/sim/budget.json');
    cpSync('resources', 'dist/sim/resources', { recursive: true });
  },
};
