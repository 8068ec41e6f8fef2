import { createHash } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';

/** This user's own folder, or nothing if someone else could write to it. */
function cacheFolder(): string | undefined {
  const { uid } = userInfo();
  const folder = join(tmpdir(), `tessera-build-${uid}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch {
    return undefined;
  }
  const stats = lstatSync(folder);
  return stats.uid === uid && (stats.mode & 0o077) === 0 ? folder : undefined;
}

/** The result of `make`, kept across checkouts under a digest of everything it depends on. */
export async function cached(
  dependsOn: unknown,
  make: () => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const folder = cacheFolder();
  if (!folder) return make();
  const path = join(folder, createHash('sha256').update(JSON.stringify(dependsOn)).digest('hex'));
  if (existsSync(path)) return readFileSync(path);
  const bytes = await make();
  writeFileSync(`${path}.${process.pid}`, bytes);
  renameSync(`${path}.${process.pid}`, path);
  return bytes;
}

export async function cachedText(dependsOn: unknown, make: () => Promise<string>): Promise<string> {
  return Buffer.from(await cached(dependsOn, async () => Buffer.from(await make()))).toString();
}

/** An installed tool's version, without the cost of loading it. */
export function versionOf(name: string): string {
  return JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;
}
