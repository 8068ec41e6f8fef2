// Some of src/pkjs alone in one of the phone's runtimes, with no watch.
//
//   const phone = await startPhone<typeof import('../../src/pkjs/sources/x')>('src/pkjs/sources/x.ts', { phone: 'ios' });
//   const reply = await phone.result((done) => phone.exports.send(request, done));
//
// The entry is a path from the project's root, or source text that exports what the test needs.
// The options are those of ./sim.ts that concern the phone.
import { relative } from 'node:path';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { RUNTIMES } from '../../src/sim/phone/runtimes';
import { ScriptRun } from '../../src/sim/phone/script-run';
import { afterThisTest, chooseClock, loopbackOnly, type SimOptions } from './sim';

const scripts = new Map<string, Promise<Script>>();

/** `standIns` are sources in place of the files at those paths. */
export async function bundle(entry: string, standIns: Record<string, string> = {}) {
  const { outputFiles } = await build({
    stdin: {
      contents: /^\S+\.ts$/.test(entry) ? `export * from './${entry}';` : entry,
      resolveDir: '.',
      loader: 'ts',
    },
    bundle: true,
    write: false,
    globalName: 'entry',
    external: ['virtual:*'],
    mainFields: ['browser', 'module', 'main'],
    target: 'es2017',
    plugins: [
      {
        // As in the shipped script, a lazy import arrives at once.
        name: 'load-now',
        setup: ({ onLoad }) =>
          onLoad({ filter: /pkjs.*\.ts$/ }, ({ path }) => ({
            contents: (standIns[relative('.', path)] ?? readFileSync(path, 'utf8')).replace(
              /(loadNow\(\s*)import\(/g,
              '$1require(',
            ),
            loader: 'ts',
          })),
      },
    ],
  });
  return new Script(outputFiles[0].text, { filename: 'entry.js' });
}

export async function startPhone<Exports>(entry: string, options: SimOptions = {}) {
  if (!scripts.has(entry)) scripts.set(entry, bundle(entry));
  const clock = chooseClock(options);
  const runtime = RUNTIMES[options.phone ?? 'android'];
  const storage = options.state?.phone ?? new Map<string, string>();
  const [log, problems, sent]: [string[], string[], Buffer[]] = [[], [], []];
  const run = new ScriptRun({
    script: await scripts.get(entry)!,
    runtime,
    clock,
    network: { ...options, mayReach: loopbackOnly(problems) },
    watch: {
      platform: options.platform ?? 'basalt',
      send(message, answered) {
        sent.push(message);
        clock.after(1, () => answered(true));
      },
    },
    storage,
    storageQuota: () => phone.storageQuota,
    random: Math.random,
    log: (line) => log.push(line),
    crashed: (error) => problems.push(String((error as Error).stack ?? error)),
  });

  function throwProblems() {
    if (problems.length > 0) throw new Error(problems.splice(0).join('\n'));
  }

  async function runUntil(done: () => unknown, limitMs: number) {
    const isDone = await clock.runUntil(() => problems.length > 0 || Boolean(done()), limitMs);
    throwProblems();
    return isDone;
  }

  const phone = {
    get exports() {
      return run.globals.entry as Exports;
    },
    run,
    clock,
    storage,
    storageQuota: runtime.storageQuota,
    log,
    /** The AppMessages it sent, all of which are acknowledged. */
    sent,
    wait: (ms: number) => runUntil(() => false, ms),
    async waitFor(done: () => unknown, limitMs = 120_000) {
      if (!(await runUntil(done, limitMs))) throw new Error(`waited ${limitMs} ms for ${done}`);
    },
    /** What `start` passes to `done`, copied out of the script's realm so that `toEqual` holds. */
    async result<Result>(start: (done: (result: Result) => void) => unknown, limitMs?: number) {
      const results: Result[] = [];
      run.enter(() => void start((result) => results.push(result)));
      await phone.waitFor(() => results.length, limitMs);
      return structuredClone(results[0]);
    },
    stop() {
      run.stop();
      throwProblems();
    },
  };
  afterThisTest(phone.stop);
  run.start();
  throwProblems();
  return phone;
}
