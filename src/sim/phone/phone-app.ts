import { Script } from 'node:vm';
import { readBuilt } from '../built';
import type { Link } from '../link/link';
import type { Cancel } from '../time/clock';
import { VirtualClock } from '../time/virtual-clock';
import { ScriptRun, type Handset } from './script-run';

const BUNDLE = 'pebble-js-app.js';
/** The phone app keeps so many messages that no script has read. */
const MOST_HELD = 16;
/** It waits so long for a starting script before it drops a message. */
const READY_PATIENCE_MS = 6000;
const OFFLINE_SESSION_MS = 100;

let shipped: Script | undefined;

export function shippedScript(): Script {
  return (shipped ??= new Script(readBuilt(BUNDLE).toString(), { filename: BUNDLE }));
}

/** The Pebble app on the phone: it starts and stops the script, and passes messages to it. */
export class PhoneApp {
  /** The script, from `ready` until it stops. */
  run?: ScriptRun;
  private cancelStart?: Cancel;
  private isSuspended = false;
  private awaitingReady: { message: Buffer; at: number }[] = [];
  /** Messages that the next script will be given. */
  readonly held: Buffer[] = [];

  constructor(
    private readonly handset: Handset,
    private readonly link: Link,
  ) {}

  get isStarting(): boolean {
    return this.cancelStart !== undefined;
  }

  start(delayMs: number): void {
    this.stop();
    const { clock } = this.handset;
    this.cancelStart = clock.after(delayMs, () => {
      this.cancelStart = undefined;
      const run = (this.run = new ScriptRun(this.handset));
      if (this.isSuspended) run.suspend();
      run.start();
      const recent = this.awaitingReady
        .splice(0)
        .filter(({ at }) => clock.now() - at <= READY_PATIENCE_MS);
      [...this.held.splice(0), ...recent.map(({ message }) => message)].forEach((message) =>
        run.pebble._receive(message),
      );
    });
  }

  stop(): void {
    this.cancelStart?.();
    this.run?.stop();
    this.run = this.cancelStart = undefined;
    this.awaitingReady.splice(0).forEach(({ message }) => this.keepFromScript(message));
    this.link.expectNoRetry();
  }

  /**
   * Freezes the script, and any that starts later, with Bluetooth still up. The phone app goes on
   * acknowledging messages, which it does before it calls the script.
   */
  suspend(): void {
    this.isSuspended = true;
    this.run?.suspend();
  }

  /** The script gets the messages, replies and timers that came due meanwhile, in their order. */
  resume(): void {
    this.isSuspended = false;
    this.run?.resume();
  }

  /** The phone app acknowledges everything, even what it drops. The emulator needs the script. */
  receive(message: Buffer): boolean | undefined {
    if (!this.handset.runtime.isPhoneApp) {
      this.run?.pebble._receive(message);
      return this.run && !this.isSuspended ? true : undefined;
    }
    if (this.isStarting) this.awaitingReady.push({ message, at: this.handset.clock.now() });
    else if (!this.run || this.link.chance(this.link.faults.ackAndDrop))
      this.keepFromScript(message);
    else this.run.pebble._receive(message);
    return true;
  }

  /** Hands a settings page's reply to a run of the script that has no watch and no network. */
  async saveOffline(reply: string): Promise<void> {
    const clock = new VirtualClock(this.handset.clock.now());
    const run = new ScriptRun({
      ...this.handset,
      clock,
      watch: { ...this.handset.watch, send: () => undefined },
      network: { http: () => ({ fail: 'hang' }), mayReach: () => false },
    });
    run.start();
    run.closeSettings(reply);
    await clock.runUntil(() => false, OFFLINE_SESSION_MS);
    run.stop();
  }

  private keepFromScript(message: Buffer): void {
    if (this.held.length < MOST_HELD && this.link.chance(this.link.faults.replay))
      this.held.push(message);
  }
}
