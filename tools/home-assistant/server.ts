// The real Home Assistant, on loopback. It is installed once, into the user's cache folder.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache');
const PREFIX = join(CACHE, 'tessera', 'home-assistant');
const PYTHON = join(PREFIX, 'bin', 'python');
const START_LIMIT_MS = 300_000;
/** The first twenty helpers are the workshop's. */
const LEAST_HELPERS = 20;

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export interface HomeAssistant {
  url: string;
  /** Long-lived, for the administrator `owner` or for `guest`. A password is the name and `-pass`. */
  token(user: 'owner' | 'guest'): string;
  /** Stops it, and resolves when it is fully up again on the same port. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

/** Python comes from conda-forge, since few systems have one new enough. */
function installHomeAssistant(): void {
  const [wanted, installed] = [beside('requirements.txt'), join(PREFIX, 'requirements.txt')];
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(wanted))) return;
  const run = (program: string, ...words: string[]): unknown =>
    execFileSync(program, words, { stdio: ['ignore', 2, 2] });
  if (!existsSync(PYTHON)) {
    const channel = ['--override-channels', '-c', 'conda-forge'];
    run(
      'micromamba',
      'create',
      '-qy',
      '-p',
      PREFIX,
      ...channel,
      'python=3.14',
      'uv',
      'libjpeg-turbo',
    );
  }
  run(join(PREFIX, 'bin', 'uv'), 'pip', 'install', '-q', '-p', PYTHON, '-r', wanted);
  copyFileSync(wanted, installed);
}

async function launch(folder: string, port: number): Promise<() => Promise<void>> {
  const child = spawn(PYTHON, [beside('launch.py'), '-c', folder, '--skip-pip'], {
    env: { ...process.env, SETUP_PORT: String(port) },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ended = once(child, 'close');
  const stop = async (): Promise<void> => void (child.kill(), await ended);
  const timer = setTimeout(() => child.kill(), START_LIMIT_MS);
  let output = '';
  await new Promise<void>((resolve, reject) => {
    const hear = (chunk: Buffer): void => {
      output = (output + chunk.toString()).slice(-4000);
      if (output.includes('Furnished.')) resolve();
    };
    child.stdout.on('data', hear);
    child.stderr.on('data', hear);
    ended.then(() => reject(new Error(`Home Assistant did not start:\n${output}`)), reject);
  }).finally(() => clearTimeout(timer));
  return stop;
}

/** A fresh home each time, with so many `helpers` besides the demo's entities. */
export async function startHomeAssistant(
  port: number,
  helpers = LEAST_HELPERS,
): Promise<HomeAssistant> {
  installHomeAssistant();
  const folder = mkdtempSync(join(tmpdir(), 'tessera-home-assistant-'));
  const lines = Array.from(
    { length: helpers },
    (_, n) => `extra_${n + 1}: { name: Helper ${n + 1} }`,
  );
  copyFileSync(beside('configuration.yaml'), join(folder, 'configuration.yaml'));
  lines.push("guest_mode: { name: Guest mode, icon: 'mdi:account' }");
  writeFileSync(join(folder, 'switches.yaml'), lines.join('\n'));
  let stop = await launch(folder, port);
  return {
    url: `http://127.0.0.1:${port}`,
    token: (user) => readFileSync(join(folder, `${user}.token`), 'utf8'),
    async restart() {
      await stop();
      stop = await launch(folder, port);
    },
    async stop() {
      await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
