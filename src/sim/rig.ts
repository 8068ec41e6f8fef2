import type { Script } from 'node:vm';
import { displayNamed } from '../pkjs/scene/display';
import { Link, type Faults } from './link/link';
import { seededRandom } from './link/random';
import type { NetworkOptions } from './net/network';
import { PhoneApp, shippedScript } from './phone/phone-app';
import { RUNTIMES, type RuntimeName } from './phone/runtimes';
import type { Handset } from './phone/script-run';
import { emptyState, type State } from './state';
import { realClock, type Cancel, type Clock } from './time/clock';
import { loadBinary } from './watch/binary';
import type { Hardware, Launch } from './watch/hardware';
import { Watchapp } from './watch/watchapp';

export const DEFAULTS = {
  platform: 'basalt',
  phone: 'android',
  latency: 20,
  phoneStartMs: 200,
  seed: 1,
} as const;

export interface RigOptions extends NetworkOptions {
  platform?: string;
  phone?: RuntimeName;
  /** Milliseconds each way. */
  latency?: number;
  /** From the app's launch to the script's `ready`. */
  phoneStartMs?: number;
  faults?: Faults;
  seed?: number;
  /** Off, every animation ends at once. */
  motion?: boolean;
  state?: State;
  clock?: Clock;
  /** In place of the shipped phone script. */
  script?: Script;
  /** The script's console. */
  onLog?: (line: string) => void;
  /** The app did something that the firmware would only complain about. */
  onWarning?: (message: string) => void;
  /** The screen may have changed. */
  onChange?: () => void;
}

/** A watch, a phone and the link between them. Nothing here waits. */
export class Rig {
  readonly clock: Clock;
  readonly state: State;
  readonly link: Link;
  readonly watch: Hardware;
  readonly phone: PhoneApp;
  /** The latest run, which may have ended. */
  app?: Watchapp;
  /** The first crash of either side. */
  crash?: Error;
  phoneStartMs: number;
  /** In characters. */
  phoneStorageQuota: number;
  private cancelPhoneStop?: Cancel;
  private cancelNotice?: Cancel;

  constructor(private readonly options: RigOptions) {
    const display = displayNamed(options.platform ?? DEFAULTS.platform);
    if (!display) throw new Error(`there is no platform "${options.platform}"`);
    const clock = (this.clock = options.clock ?? realClock);
    const random = seededRandom(options.seed ?? DEFAULTS.seed);
    this.state = options.state ?? emptyState();
    this.phoneStartMs = options.phoneStartMs ?? DEFAULTS.phoneStartMs;
    this.link = new Link(
      clock,
      options.latency ?? DEFAULTS.latency,
      { ...options.faults },
      random,
      {
        watch: (message) => this.app?.receive(message) ?? false,
        phone: (message) => this.phone.receive(message),
      },
    );
    this.watch = {
      display,
      clock,
      link: this.link,
      persist: this.state.watch,
      vibrations: [],
      quietTime: false,
      contentSize: display.large ? 2 : 1,
      hasMotion: options.motion ?? true,
      launcher: this.state,
      seesPhone: true,
      allocations: 0,
      persistWrites: 0,
      lastPersistWrite: Infinity,
      warn: (message) => options.onWarning?.(message),
    };
    const handset = this.makeHandset();
    this.phoneStorageQuota = handset.runtime.storageQuota;
    this.phone = new PhoneApp(handset, this.link);
  }

  get isRunning(): boolean {
    return this.app?.isRunning ?? false;
  }

  /** Starts the app, closing it first if it runs. The script follows. */
  launch(how: Launch = { by: 'phone' }): void {
    this.quit();
    this.link.messages = this.link.bytes = 0;
    this.app = new Watchapp(this.watch, how, loadBinary(this.watch.display.name), {
      drew: () => this.options.onChange?.(),
      ended: () => {
        this.cancelPhoneStop = this.link.afterTrip(() => this.phone.stop());
        this.options.onChange?.();
      },
      crashed: (error) => this.crashed('The watchapp', error),
    });
    this.app.start();
    this.restartPhone();
  }

  /** Closes the app and stops the script. */
  quit(): void {
    this.app?.quit();
    this.cancelPhoneStop?.();
    this.phone.stop();
  }

  /** The script runs only while the app does and the watch is in reach. */
  restartPhone(): void {
    if (this.isRunning && this.link.connected) this.phone.start(this.phoneStartMs);
    else this.phone.stop();
  }

  wipePhone(): void {
    this.state.phone.clear();
    this.restartPhone();
  }

  /** The firmware can take 25 s to tell an app, though sends fail from the start. */
  disconnect(noticedAfterMs = 0): void {
    if (!this.link.connected) return;
    this.link.cut();
    this.phone.stop();
    if (noticedAfterMs === 0) this.notice(false);
    else this.cancelNotice = this.clock.after(noticedAfterMs, () => this.notice(false));
  }

  connect(): void {
    if (this.link.connected) return;
    this.link.connected = true;
    this.cancelNotice?.();
    this.restartPhone();
    if (!this.watch.seesPhone) this.notice(true);
  }

  /** Leaves nothing running. */
  close(): void {
    this.quit();
    this.link.cut();
    this.cancelNotice?.();
  }

  private notice(seesPhone: boolean): void {
    this.watch.seesPhone = seesPhone;
    this.app?.reportConnection();
  }

  private crashed(side: string, error: unknown): void {
    const { stack, message } = Object(error) as Partial<Error>;
    this.crash ??= new Error(`${side} crashed: ${message ?? String(error)}`, { cause: stack });
    this.options.onChange?.();
  }

  private makeHandset(): Handset {
    const { options, clock } = this;
    return {
      script: options.script ?? shippedScript(),
      runtime: RUNTIMES[options.phone ?? DEFAULTS.phone],
      clock,
      network: options,
      watch: {
        platform: this.watch.display.name,
        send: (message, answered) => this.link.send('watch', message, answered),
      },
      storage: this.state.phone,
      storageQuota: () => this.phoneStorageQuota,
      random: seededRandom(clock.now() ^ (options.seed ?? 0)),
      log: (line) => options.onLog?.(line),
      crashed: (error) => this.crashed('The phone script', error),
    };
  }
}
