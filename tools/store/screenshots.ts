import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import manifest from '../../package.json';
import { serveShowcase, SHOTS, showcaseDocument } from './showcase';

/** From the simulator, at each screen's own size. The store's tool needs PLATFORM_NAME.png. */
export async function takeScreenshots(folder: string): Promise<void> {
  const server = await serveShowcase();
  const config = `${folder}/showcase.json`;
  try {
    mkdirSync(folder, { recursive: true });
    const { port } = server.address() as AddressInfo;
    writeFileSync(config, JSON.stringify(showcaseDocument(`http://127.0.0.1:${port}/`)));
    for (const platform of manifest.pebble.targetPlatforms) {
      const steps = Object.entries(SHOTS).flatMap(([name, path]) => [
        ...path.split(' '),
        `shot:${folder}/${platform}_${name}.png`,
      ]);
      const run = [manifest.bin.tessera, 'run', '--config', config, '--platform', platform];
      await promisify(execFile)(process.execPath, [...run, ...steps]);
    }
  } finally {
    server.close();
    rmSync(config, { force: true });
  }
}
