import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import manifest from '../../package.json';
import { startStandIn } from '../../src/sim/demo/home-assistant';
import { serveShowcase, SHOTS, showcaseDocument } from './showcase';

/** From the simulator, at each screen's own size. The store's tool needs PLATFORM_NAME.png. */
export async function takeScreenshots(folder: string): Promise<void> {
  const server = await serveShowcase();
  const home = await startStandIn();
  const config = `${folder}/showcase.json`;
  try {
    mkdirSync(folder, { recursive: true });
    const { port } = server.address() as AddressInfo;
    const hub = { kind: 'home-assistant', url: home.url, token: home.token() };
    writeFileSync(config, JSON.stringify(showcaseDocument(`http://127.0.0.1:${port}/`, hub)));
    for (const platform of manifest.pebble.targetPlatforms) {
      const steps = Object.entries(SHOTS).flatMap(([name, path]) => [
        ...path,
        `shot:${folder}/${platform}_${name}.png`,
      ]);
      const run = [manifest.bin.tessera, 'run', '--config', config, '--platform', platform];
      await promisify(execFile)(process.execPath, [...run, ...steps]);
    }
  } finally {
    server.close();
    await home.stop();
    rmSync(config, { force: true });
  }
}
