import { format } from 'node:util';
import vm, { createContext, Script, type Context } from 'node:vm';
import { Network, type NetworkOptions } from '../net/network';
import { Timers, type Cancel, type Clock } from '../time/clock';
import { localStorageOver } from './local-storage';
import { PebbleGlobal, type WatchPort } from './pebble';
import type { Realm } from './realm';
import type { Runtime } from './runtimes';
import { ScriptTimers } from './timers';
import { SimulatedWebSocket, SOCKET_STATES } from './websocket';
import { SimulatedXhr } from './xhr';

/** The phone itself: what outlasts a run of the script. */
export interface Handset {
  script: Script;
  runtime: Runtime;
  clock: Clock;
  network: NetworkOptions;
  watch: WatchPort;
  storage: Map<string, string>;
  storageQuota(): number;
  random(): number;
  log(line: string): void;
  crashed(error: unknown): void;
}

/** Puts the script on the simulator's clock, and takes away what older phones lack. */
const PREPARE = new Script(`(now, random) => {
  globalThis.window = globalThis.self = globalThis;
  globalThis.Date = new Proxy(Date, {
    construct: (target, values) => new target(...(values.length ? values : [now()])),
  });
  Date.now = now;
  Math.random = random;
  delete Uint8Array.fromBase64;
  delete Uint8Array.prototype.toBase64;
  return { Array, Uint8Array, JSON, Error };
}`);

/** One run of the phone script, in an engine of its own. */
export class ScriptRun implements Realm {
  readonly runtime: Runtime;
  readonly network: Network;
  readonly builtIns: Realm['builtIns'];
  readonly pebble: PebbleGlobal;
  readonly globals: Context;
  private readonly timers: Timers;
  private readonly scriptTimers = new ScriptTimers(this);
  private isStopped = false;
  /** While it is suspended: what it will run on waking. */
  private postponed?: (() => void)[];
  /** While it is occupied: what it will run next. */
  private queued?: (() => void)[];

  constructor(private readonly handset: Handset) {
    const { clock } = handset;
    this.runtime = handset.runtime;
    this.timers = new Timers(clock);
    this.network = new Network(clock, handset.network);
    this.pebble = new PebbleGlobal(this, handset.watch);
    // A contextified global object makes every use of `Math` or `Array` slow. Node before 20.18
    // has no other kind, and before 20.12 no `constants`.
    const context = createContext((vm as Partial<typeof vm>).constants?.DONT_CONTEXTIFY);
    this.globals = Object.assign(context, this.makeGlobals());
    this.builtIns = PREPARE.runInContext(this.globals)(() => clock.now(), handset.random);
  }

  /** It has set a short timer, or used a socket within `ms`. */
  isStirring(ms: number): boolean {
    if (this.postponed) return false;
    if (this.queued) return true;
    return (
      this.scriptTimers.hasShortTimer || this.handset.clock.now() - this.network.lastTraffic < ms
    );
  }

  start(): void {
    this.enter(() => this.handset.script.runInContext(this.globals));
    this.pebble._isReady = true;
    this.pebble._emit('ready');
  }

  stop(): void {
    this.isStopped = true;
    this.timers.cancelAll();
    this.network.close();
  }

  suspend(): void {
    this.postponed ??= [];
  }

  resume(): void {
    const tasks = this.postponed;
    this.postponed = undefined;
    tasks?.forEach((task) => this.enter(task));
  }

  /** `reply` is percent-encoded, as the page sends it. Only the phone app decodes it. */
  closeSettings(reply: string): void {
    const { isPhoneApp } = this.runtime;
    if (isPhoneApp && !reply) return;
    this.pebble._emit('webviewclosed', {
      response: isPhoneApp ? decodeURIComponent(reply) : reply,
    });
  }

  enter(task: () => void): void {
    if (this.isStopped) return;
    const waiting = this.queued ?? this.postponed;
    if (waiting) return void waiting.push(task);
    try {
      task();
    } catch (error) {
      this.stop();
      this.handset.crashed(error);
    }
  }

  after(ms: number, task: () => void): Cancel {
    // It may be cancelled while it is postponed.
    let isWanted = true;
    const cancel = this.timers.after(ms, () => this.enter(() => isWanted && task()));
    return () => {
      isWanted = false;
      cancel();
    };
  }

  occupy(ms: number): void {
    if (ms <= 0) return;
    const tasks: (() => void)[] = (this.queued = []);
    this.timers.after(ms, () => {
      this.queued = undefined;
      tasks.forEach((task) => this.enter(task));
    });
  }

  private makeGlobals(): object {
    const { storage, storageQuota, log } = this.handset;
    const { name, isPhoneApp } = this.runtime;
    const print = (...values: unknown[]): void => log(format(...values));
    return {
      Pebble: this.pebble,
      XMLHttpRequest: SimulatedXhr.bind(null, this),
      WebSocket: Object.assign(SimulatedWebSocket.bind(null, this), SOCKET_STATES),
      localStorage: localStorageOver(storage, storageQuota),
      console: { log: print, info: print, warn: print, error: print, debug: print },
      navigator: {
        language: 'en-US',
        ...(isPhoneApp && {
          userAgent: name === 'ios' ? 'PKJS' : 'Mozilla/5.0 (Linux; Android; wv)',
        }),
      },
      ...this.scriptTimers.globals,
      ...(name === 'android' && { TextEncoder, TextDecoder, btoa, atob }),
    };
  }
}
