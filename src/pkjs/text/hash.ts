const PRIME = 0x01000193;

/** ES5 has no `Math.imul`, but the phones do, and every launch hashes the whole document. */
const {
  imul = (a: number, b: number): number => (a * (b & 0xffff) + ((a * (b >>> 16)) << 16)) | 0,
} = Math as { imul?(a: number, b: number): number };

/** FNV-1a over UTF-16 units, as 32 bits that are never 0. Not for secrets. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = imul(hash ^ text.charCodeAt(i), PRIME);
  return hash >>> 0 || 1;
}
