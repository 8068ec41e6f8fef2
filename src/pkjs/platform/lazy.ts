/** The loader of tools/build/plugins/one-lazy-file.ts. */
declare const require: { textOf(name: string): string; lent: Record<string, string[]> };

/** The text of the chunks that the settings page borrows. The first is settings/lent.ts. */
export function chunksToLend(group: 'widgets' | 'panels'): Record<string, string> {
  const sources: Record<string, string> = {};
  for (const name of require.lent[group]) sources[name] = require.textOf(name);
  return sources;
}

/**
 * `loadNow(import('./x'))` runs a module at its first use and not at launch. The bundle holds
 * every module and turns `import()` into a direct call, so no Promise is involved.
 */
export function loadNow<Module>(module: PromiseLike<Module>): Module {
  return module as unknown as Module;
}
