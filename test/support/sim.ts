// The whole app in this process: the real C, the shipped phone script and a link between them.
//
//   const sim = await startSim({ config, http: (request) => ({ body: { on: true }, delay: 300 }) });
//   await sim.steps('down select up settle');      // any step of `tessera run`
//   await sim.waitFor('Timed out');
//   expect(sim.screen().background).toBe('#00aa00');
//
// Options (all optional)
//   config                 text or an object, saved on the phone before the launch
//   platform, phone        'basalt', 'android'
//   clock                  'virtual' (the default: waiting is free), 'real', or another sim's clock
//   http                   answers requests in process, after a virtual `delay`; see net/types.ts.
//                          Without it they go to real servers (./http.ts), on loopback only, and
//                          virtual time stands still while one works.
//   latency, phoneStartMs  20 and 200 ms
//   faults, seed           see link/link.ts; `sim.link.faults` may be changed at any time
//   state                  another sim's, to go on from what it stored
//   motion: true           animations take their time; otherwise they end at once
//   launch: false          leave the launch to `sim.launch()`, which does not wait for a sync
//
// Doing
//   press(button), hold(button, ms), tap(x, y), drag(from, to, ms), swipe('left'), wait(ms)
//   notify(button, heldMs), app.setCovered(isCovered), phone.suspend(), phone.resume()
//   settle(), waitFor(text | pattern | predicate, ms), paste(text or object)
//   openSettings() -> URL, closeSettings(percentEncodedReply), dictate(text | undefined)
//   select(title), launch({ by: 'quick', button }), quit(), disconnect(noticedAfterMs), connect(), restartPhone(), wipePhone()
//   app.setButton(button, isDown), app.touch('down' | 'move' | 'up', point)
//   failAllocation(nth), cutPowerAfter(writes), watch.quietTime = true, phoneStorageQuota = 0
//
// Seeing
//   screen(), texts() (cheap), picture() (.pixels, .colorAt(x, y), .png(); see ./screenshots.ts)
//   isRunning, watch.vibrations, watch.persistWrites, watch.allocations, app.exitReason,
//   app.isListening, app.heap (.bytesFree, .bytesUsed, .leastFree), state.watch, state.phone,
//   link.sent, framesTo('watch' | 'phone'), exchanges (finished HTTP requests), log (the console)
//
// A crash of either side makes the step throw. The sim closes when its test ends, and then fails
// the test if there are `warnings`: a leak, a stale timer, invalid UTF-8, a host past loopback.
// One started outside a test must be ended with finish().
import { onTestFinished, TestRunner } from 'vitest';
import { parseStep } from '../../src/sim/commands/steps';
import type { Side } from '../../src/sim/link/link';
import type { Exchange } from '../../src/sim/net/types';
import type { RigOptions } from '../../src/sim/rig';
import { Simulator } from '../../src/sim/simulator';
import { realClock, type Clock } from '../../src/sim/time/clock';
import { VirtualClock } from '../../src/sim/time/virtual-clock';
import { isLoopback } from './loopback';

export interface SimOptions extends Omit<RigOptions, 'clock'> {
  config?: string | object;
  clock?: 'virtual' | 'real' | Clock;
  launch?: boolean;
}

const WAIT_LIMIT_MS = 30_000;
const SWIPES = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };
const SWIPE_REACH = 40;

/** Keeps a state on one clock, so that time never runs backwards for it. */
const virtualClocks = new WeakMap<object, VirtualClock>();

function asText(document: string | object) {
  return typeof document === 'string' ? document : JSON.stringify(document);
}

export function chooseClock({ clock = 'virtual', state }: SimOptions): Clock {
  if (clock !== 'virtual') return clock === 'real' ? realClock : clock;
  const earlier = state && virtualClocks.get(state);
  return new VirtualClock(earlier && earlier.now() + 1000);
}

export function loopbackOnly(warnings: string[]) {
  return (url: string) => {
    if (!isLoopback(url)) warnings.push(`refused to reach past loopback: ${url}`);
    return isLoopback(url);
  };
}

/** Runs `cleanUp` when the current test ends, if there is one. */
export function afterThisTest(cleanUp: () => unknown) {
  if (TestRunner.getCurrentTest()) onTestFinished(async () => void (await cleanUp()));
}

export class Sim extends Simulator {
  readonly log: string[];
  readonly warnings: string[];
  readonly exchanges: Exchange[];

  constructor(options: SimOptions) {
    const [log, warnings, exchanges]: [string[], string[], Exchange[]] = [[], [], []];
    super({
      onLog: (line) => log.push(line),
      onWarning: (message) => warnings.push(message),
      onExchange: (exchange) => exchanges.push(exchange),
      motion: false,
      ...options,
      clock: chooseClock(options),
      mayReach: loopbackOnly(warnings),
    });
    [this.log, this.warnings, this.exchanges] = [log, warnings, exchanges];
    if (this.clock instanceof VirtualClock) virtualClocks.set(this.state, this.clock);
  }

  /** Steps as `tessera run` takes them, parted by spaces. Here a `settle` that fails throws. */
  async steps(steps: string) {
    for (const step of steps.trim().split(/\s+/)) {
      if (step !== 'settle') await parseStep(step)(this);
      else if (!(await this.settle())) throw new Error(`never settled, showing ${this.shown()}`);
    }
    await this.wait(0);
  }

  /** A string must be part of a text on the screen. */
  async waitFor(wanted: string | RegExp | (() => unknown), limitMs = WAIT_LIMIT_MS) {
    const isThere = () =>
      typeof wanted === 'function'
        ? Boolean(wanted())
        : this.texts().some((text) =>
            typeof wanted === 'string' ? text.includes(wanted) : wanted.test(text),
          );
    // In stretches, since a virtual clock takes in what real sockets have to say before each.
    for (let waited = 0; waited < limitMs; waited += 250) {
      if (await this.runUntil(isThere, Math.min(250, limitMs - waited))) return;
    }
    throw new Error(`waited ${limitMs} ms for ${wanted}, showing ${this.shown()}`);
  }

  swipe(direction: keyof typeof SWIPES) {
    const { width, height } = this.watch.display;
    const [x, y] = SWIPES[direction].map((sign) => sign * SWIPE_REACH);
    return this.drag(
      { x: width / 2 - x, y: height / 2 - y },
      { x: width / 2 + x, y: height / 2 + y },
      150,
    );
  }

  override paste(document: string | object) {
    return super.paste(asText(document));
  }

  /** Counts from 1, and from now. */
  failAllocation(nth: number) {
    const doomed = this.watch.allocations + nth;
    this.watch.failsAllocation = (allocation) => allocation === doomed;
  }

  /** The watch dies in the persist write after so many more. `launch()` starts it again. */
  cutPowerAfter(writes: number) {
    this.watch.lastPersistWrite = this.watch.persistWrites + writes;
  }

  framesTo(side: Side) {
    return this.link.sent.filter(({ to }) => to === side).map(({ frame }) => [...frame]);
  }

  finish() {
    this.close();
    if (this.crash) throw this.crash;
    if (this.warnings.length > 0) throw new Error([...new Set(this.warnings)].join('\n'));
  }

  private shown() {
    return JSON.stringify(this.texts());
  }
}

export async function startSim(options: SimOptions = {}) {
  const sim = new Sim(options);
  afterThisTest(() => sim.finish());
  if (options.config !== undefined) await sim.paste(options.config);
  if (options.launch !== false) await sim.start();
  return sim;
}
