// Processor time that the phone script takes, from its compilation to the first thing asked of it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import type { RigOptions } from '../../src/sim/rig';
import type { Simulator } from '../../src/sim/simulator';
import { startBroker, type Broker } from '../support/broker';
import { isLoopback } from '../support/loopback';
import { documentOf, remote, rooms } from '../support/tiles';
import { table } from './report';

const RUNS = 41;

let spentMs = 0;

function counted<Value>(work: () => Value) {
  const start = process.cpuUsage();
  try {
    return work();
  } finally {
    const { user, system } = process.cpuUsage(start);
    spentMs += (user + system) / 1000;
  }
}

/** Each checkout brings its own simulator, since a script speaks only to its own watchapp. */
async function buildIn(folder: string) {
  const load = (file: string) => import(pathToFileURL(resolve(folder, file)).href);
  const simulator = await load('src/sim/simulator.ts');
  const { VirtualClock } = await load('src/sim/time/virtual-clock.ts');
  const { ScriptRun } = await load('src/sim/phone/script-run.ts');
  const { enter } = ScriptRun.prototype;
  let isInside = false;
  ScriptRun.prototype.enter = function (task: () => void) {
    if (isInside) return enter.call(this, task);
    isInside = true;
    counted(() => enter.call(this, task));
    isInside = false;
  };
  const clock = new VirtualClock();
  const usual = { clock, latency: 0, phoneStartMs: 0, motion: false, mayReach: isLoopback };
  const open = (options: Partial<RigOptions>): Simulator =>
    new simulator.Simulator({ ...usual, ...options });
  return { open, source: readFileSync(resolve(folder, 'dist/pebble-js-app.js'), 'utf8') };
}

async function until(sim: Simulator, isDone: () => boolean) {
  // In stretches, since a virtual clock takes in what real sockets have to say before each.
  for (let stretch = 0; stretch < 100; stretch++) if (await sim.runUntil(isDone, 100)) return;
  throw new Error(`the launch came to nothing, showing ${sim.texts()}`);
}

function pressUp({ app }: Simulator) {
  app!.setButton('up', true);
  app!.setButton('up', false);
}

function casesWith(broker: Broker) {
  let requests = 0;
  const http = () => (requests++, { body: '21' });
  const untilMore = (count: () => number) => (sim: Simulator) => {
    const before = count();
    pressUp(sim);
    return until(sim, () => count() > before);
  };
  const slider = { kind: 'slider', read: { url: 'level' }, write: { url: 'level' } };
  return [
    ...[4, 64, 255].map((tiles) => ({
      name: `A button's request, ${tiles} tiles`,
      config: rooms(tiles, { open_default: true, default_idx: tiles - 1 }),
      http,
      act: untilMore(() => requests),
    })),
    {
      name: "A button's MQTT message",
      config: {
        ...remote(['lamp'], { up: { url: undefined, topic: 'lamp', data: 'ON' } }),
        mqtt: { url: broker.url },
      },
      http,
      act: untilMore(() => broker.payloads('lamp').length),
    },
    {
      name: "A slider's value on the screen",
      config: documentOf([{ payload: { title: 'Level' }, widget: slider }], { open_default: true }),
      http,
      act: (sim: Simulator) => until(sim, () => sim.texts().join().includes('21')),
    },
  ];
}

/** `others` are built checkouts, whose launches take turns with those of this one. */
export async function benchLaunch(others: string[]) {
  // A phone compiles the script, its chunks and its expressions anew at every launch.
  setFlagsFromString('--no-compilation-cache');
  const builds = await Promise.all(['.', ...others].map(buildIn));
  const broker = await startBroker();
  const rows = [];
  for (const { name, config, http, act } of casesWith(broker)) {
    const runs = [];
    for (const build of builds) {
      const first = build.open({ http });
      await first.paste(JSON.stringify(config));
      await first.start();
      await first.settle();
      first.close();
      runs.push({ ...build, state: first.state, times: [] as number[] });
    }
    for (let run = 0; run < RUNS; run++) {
      for (const { open, source, state, times } of runs) {
        spentMs = 0;
        const script = counted(() => new Script(source));
        const sim = open({ http, state, script });
        await sim.start();
        await act(sim);
        times.push(spentMs);
        await sim.settle();
        sim.close();
      }
    }
    rows.push([
      name,
      ...runs.map(({ times }) => times.sort((a, b) => a - b)[RUNS >> 1].toFixed(1)),
    ]);
  }
  await broker.finish();
  setFlagsFromString('--compilation-cache');
  table('Launch', [
    ['From launch to, ms', 'This build', ...others],
    ...rows,
    ['Script, bytes', ...builds.map(({ source }) => source.length)],
  ]);
}
