import type { MinifyOptions } from 'terser';
import { cachedText, versionOf } from './shared-cache';

/** Terser is the slowest part of the build, so it sees no code twice. */
export function minify(code: string, options: MinifyOptions): Promise<string> {
  const all = { ...options, format: { ascii_only: true } };
  return cachedText([versionOf('terser'), all, code], async () => {
    const terser = await import('terser');
    return (await terser.minify(code, all)).code ?? '';
  });
}
