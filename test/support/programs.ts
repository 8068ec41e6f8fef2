// Tests that need a program from the system, such as a real server.
//
//   describeWithProgram('Digest', 'lighttpd', (path) => {
//     test('…', async () => { const server = await startProgram(path, (folder, port) => […]); … });
//   });
//
// They belong to `npm run test:all`. Without the program the suite says so and passes, except in CI, where that is a failure.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { test, vi } from 'vitest';
import { closedUrl } from './http';
import { afterThisTest } from './sim';
import { describeLong } from './suites';

const SERVER_FOLDERS = ['/usr/sbin', '/usr/local/sbin', '/opt/homebrew/sbin'];

export function describeWithProgram(name: string, program: string, define: (path: string) => void) {
  const folders = [...(process.env.PATH?.split(delimiter) ?? []), ...SERVER_FOLDERS];
  const path = folders.map((folder) => join(folder, program)).find(existsSync);
  describeLong(name, () => {
    if (path) return define(path);
    const missing = `${program} is not installed.`;
    if (process.env.CI) throw new Error(missing);
    process.stderr.write(`${missing} Not run: the tests of ${name}.\n`);
    test.todo(`not run: ${missing}`);
  });
}

async function knock(port: number) {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect');
  socket.destroy();
}

/**
 * Runs a server until its test ends. `prepare` writes its files, which must make it listen on
 * `port` of loopback, and returns its arguments. Give a `port` to start one again after `stop`.
 */
export async function startProgram(
  path: string,
  prepare: (folder: string, port: number) => string[],
  port?: number,
) {
  const chosenPort = port ?? Number(new URL(await closedUrl()).port);
  const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
  const child = spawn(path, prepare(folder, chosenPort), { stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(child, 'close');
  let complaints = '';
  child.stderr.on('data', (chunk) => (complaints += chunk));
  async function stop() {
    child.kill();
    await ended;
    rmSync(folder, { recursive: true, force: true });
  }
  afterThisTest(stop);
  await vi
    .waitFor(() => knock(chosenPort), { timeout: 20_000, interval: 20 })
    .catch(() => Promise.reject(new Error(`${path} did not start: ${complaints}`)));
  return { port: chosenPort, folder, stop };
}
