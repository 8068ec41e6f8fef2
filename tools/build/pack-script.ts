import { deflateRawSync } from 'node:zlib';

/** What `pack` makes of ASCII code, by a better deflater than the phone carries. */
export function packScript(code: string): string {
  return deflateRawSync(JSON.stringify(code), { level: 9, memLevel: 6 }).toString('base64');
}
