// A real server that would listen everywhere, call out or announce itself. It gets a network of its
// own, which holds only its loopback and a link to nowhere, and is reached through a socket file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { afterThisTest } from './sim';

/** Where servers that no system package has are installed, once. */
export const SERVERS = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'tessera');

const NETWORK = `ip link set lo up; ip link add lan type veth peer name end
  ip address add 10.9.9.2/24 dev lan; ip link set lan up; ip link set end up; ip route add 224.0.0.0/4 dev lan`;
const RELAY = `const net = require('net');
  net.createServer((near) => {
    const far = net.connect(process.argv[1], '127.0.0.1');
    for (const each of [near, far]) each.on('error', () => (near.destroy(), far.destroy()));
    near.pipe(far).pipe(near);
  }).listen('relay')`;

/** `prepare` writes the server's files, and gives a shell command that makes it listen on `port`. */
export async function startIsolated(port: number, prepare: (folder: string) => string) {
  const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
  const script = `set -e; ${NETWORK}\n"$0" -e "$1" ${port} & ${prepare(folder)}`;
  const flags = ['--map-root-user', '--net', '--pid', '--fork', '--kill-child'];
  const child = spawn('unshare', [...flags, 'sh', '-c', script, process.execPath, RELAY], {
    cwd: folder,
    env: { PATH: `${process.env.PATH}:/usr/sbin`, HOME: folder },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const ended = once(child, 'close');
  const relay = createServer((near) => {
    const far = connect(join(folder, 'relay'));
    for (const each of [near, far]) each.on('error', () => (near.destroy(), far.destroy()));
    near.pipe(far).pipe(near);
  }).listen(0, '127.0.0.1');
  await once(relay, 'listening');
  afterThisTest(async () => {
    relay.close();
    child.kill('SIGKILL');
    await ended;
    rmSync(folder, { recursive: true, force: true });
  });
  const url = `http://127.0.0.1:${(relay.address() as { port: number }).port}`;
  const until = <Value>(ask: () => Promise<Value>) =>
    vi.waitFor(ask, { timeout: 180_000, interval: 500 }).catch((error) => {
      throw new Error(`${error}\n${output.slice(-3000)}`);
    });
  await until(() => fetch(url, { signal: AbortSignal.timeout(2000) }));
  return { url, until };
}
