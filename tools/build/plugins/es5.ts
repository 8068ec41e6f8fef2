import { readFileSync } from 'node:fs';
import type { Plugin } from 'rollup';
import type { CompilerOptions } from 'typescript';
import { cachedText, versionOf } from '../shared-cache';

/** They ship only modern syntax. */
const MODERN_LIBRARY = /node_modules[\\/](uqr|saxen)[\\/]/;

async function transpile(code: string, extra: CompilerOptions): Promise<string> {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  return ts.transpile(code, { ...options, ...extra });
}

/** Compiles each file by itself, and only when it is new. `npm run typecheck` does the checking. */
export function es5(): Plugin {
  const compiler = [versionOf('typescript'), readFileSync('tsconfig.json', 'utf8')];
  return {
    name: 'es5',
    transform(code, id) {
      const isLibrary = MODERN_LIBRARY.test(id);
      if (!isLibrary && !id.endsWith('.ts')) return null;
      const extra = { importHelpers: true, downlevelIteration: isLibrary };
      return cachedText([compiler, extra, code], () => transpile(code, extra));
    },
  };
}
