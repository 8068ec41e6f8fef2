import { Picture } from './graphics/picture';
import type { Point } from './graphics/shapes';
import type { ScriptRun } from './phone/script-run';
import { Rig } from './rig';
import type { Button, Launch } from './watch/hardware';
import { glanceText } from './watch/sdk/system';

const CLICK_MS = 30;
const HOLD_MS = 700;
const NOTIFICATION_MS = 3000;
const SETTLE_LIMIT_MS = 30_000;
const DICTATION_LIMIT_MS = 2000;
const LOSSY_SYNC_TRIES = 4;
/** How long nothing must happen for things to count as settled. */
const QUIET_MS = 120;
/** Where something never rests, such as a busy topic, the first gap after this will do. */
const QUIET_PATIENCE_MS = 3000;
/** The phone app waits so long for the settings page's address. */
const SETTINGS_LIMIT_MS = 10_000;

export interface Screen {
  running: boolean;
  texts: string[];
  background: string;
  messages: number;
  bytes: number;
  heap_free_min: number;
  glance: string | null;
}

/** The reply with which the settings page saves a document. */
function settingsReply(document: string): string {
  return encodeURIComponent(JSON.stringify({ document }));
}

/** What a user can do with a watch and a phone, and see of them. A step throws after a crash. */
export class Simulator extends Rig {
  /** The run of the script that opened the settings page, until that closes. */
  private settingsOpener?: ScriptRun;

  /** Saves `config` on the phone and launches. A watch that has nothing cached syncs first. */
  async start(config?: string, how?: Launch): Promise<void> {
    if (config !== undefined) await this.phone.saveOffline(settingsReply(config));
    const isFirstLaunch = this.state.watch.size === 0;
    this.launch(how);
    if (!isFirstLaunch) return this.wait(0);
    // Each message that a lossy link takes from the watch costs it 10 s.
    const { loss = 0 } = this.link.faults;
    let tries = loss > 0 && loss < 1 ? LOSSY_SYNC_TRIES : 1;
    while (!(await this.settle()) && this.state.watch.size === 0 && --tries > 0);
  }

  async press(button: Button, heldMs = CLICK_MS): Promise<void> {
    this.app?.setButton(button, true);
    await this.wait(heldMs);
    this.app?.setButton(button, false);
    await this.wait(CLICK_MS / 2);
  }

  hold(button: Button, ms = HOLD_MS): Promise<void> {
    return this.press(button, ms);
  }

  /** Presses Down, and then Up, until a row or a control with this title is selected. */
  async select(title: string): Promise<void> {
    const isThere = (): boolean => !!this.app?.selection?.texts.includes(title);
    const look = (): string => JSON.stringify(this.app?.selection);
    await this.settle();
    for (const button of ['down', 'up'] as const) {
      const seen = new Set<string>();
      while (!isThere() && this.app?.selection?.isMovable && !seen.has(look())) {
        seen.add(look());
        await this.press(button);
        await this.runUntil(() => !this.app?.isWaiting, SETTLE_LIMIT_MS);
      }
    }
    if (!isThere()) throw new Error(`nothing here is titled "${title}"`);
  }

  /** Answers the dictation screen. Undefined backs out of it. */
  async dictate(said: string | undefined): Promise<void> {
    const isListening = (): boolean => !!this.app?.isListening;
    if (!(await this.runUntil(isListening, DICTATION_LIMIT_MS)))
      throw new Error('the watch is not listening');
    this.app?.dictate(said);
    await this.wait(0);
  }

  /** Presses `button`, if any, and has a notification cover the app before the release. */
  async notify(button?: Button, heldMs = CLICK_MS): Promise<void> {
    if (button) this.app?.setButton(button, true);
    await this.wait(heldMs);
    this.app?.setCovered(true);
    await this.wait(NOTIFICATION_MS);
    this.app?.setCovered(false);
  }

  tap(x: number, y: number): Promise<void> {
    return this.drag({ x, y }, { x, y }, CLICK_MS);
  }

  async drag(from: Point, to: Point, ms = 300): Promise<void> {
    const moves = Math.ceil(ms / CLICK_MS);
    const isStill = from.x === to.x && from.y === to.y;
    this.app?.touch('down', from);
    for (let move = 1; move <= moves; move++) {
      const along = (axis: keyof Point): number =>
        Math.round(from[axis] + ((to[axis] - from[axis]) * move) / moves);
      await this.wait(ms / moves);
      if (!isStill) this.app?.touch('move', { x: along('x'), y: along('y') });
    }
    this.app?.touch('up', to);
    await this.wait(CLICK_MS / 2);
  }

  async wait(ms: number): Promise<void> {
    await this.runUntil(() => false, Math.round(ms));
  }

  /** Waits until no press, message or request is outstanding. False if that never came. */
  settle(limitMs = SETTLE_LIMIT_MS): Promise<boolean> {
    let quietFrom = this.clock.now();
    let patientFrom = quietFrom;
    return this.runUntil(() => {
      const now = this.clock.now();
      const { run, isStarting } = this.phone;
      const isWorking = isStarting || this.app?.isWaiting || run?.network.isBusy;
      if (isWorking) patientFrom = now;
      if (isWorking || this.link.isBusy) quietFrom = now;
      else if (now - patientFrom >= QUIET_PATIENCE_MS) return true;
      else if (run?.isStirring(QUIET_MS)) quietFrom = now;
      return now - quietFrom >= QUIET_MS;
    }, limitMs);
  }

  /** Opens the app's settings as the phone app does, and gives the page's address. */
  async openSettings(): Promise<string> {
    if (!this.link.connected) throw new Error('The settings need a connected watch');
    if (!this.isRunning) this.launch();
    await this.runUntil(() => !this.phone.isStarting, Infinity);
    let address: string | undefined;
    const pebble = this.phone.run?.pebble;
    if (pebble) pebble._onOpenUrl = (url) => (address = url);
    pebble?._emit('showConfiguration');
    await this.runUntil(() => address !== undefined, SETTINGS_LIMIT_MS);
    if (address === undefined) throw new Error('The phone script opened no settings page');
    this.settingsOpener = this.phone.run;
    return address;
  }

  /** The phone app closes the page, with its edits, when the app exits or the watch is lost. */
  get isSettingsOpen(): boolean {
    return !!this.settingsOpener && this.settingsOpener === this.phone.run && this.isRunning;
  }

  /** `reply` is what the page put after `pebblejs://close#`, still percent-encoded. */
  async closeSettings(reply: string): Promise<void> {
    const isLost = this.settingsOpener && !this.isSettingsOpen;
    this.settingsOpener = undefined;
    if (isLost) throw new Error('The settings page closed when the app or Bluetooth did');
    await this.deliver(reply);
  }

  private async deliver(reply: string): Promise<void> {
    await this.runUntil(() => !this.phone.isStarting, Infinity);
    if (this.phone.run && this.isRunning) this.phone.run.closeSettings(reply);
    else await this.phone.saveOffline(reply);
    await this.wait(0);
  }

  paste(document: string): Promise<void> {
    return this.deliver(settingsReply(document));
  }

  /** The strings that the C code drew in the latest frame. */
  texts(): string[] {
    const shapes = this.app?.isRunning ? this.app.shapes : [];
    return shapes.flatMap((shape) => (shape.kind === 'text' ? [shape.text] : []));
  }

  picture(): Picture {
    return new Picture(this.watch.display, this.app?.isRunning ? this.app.layers : []);
  }

  screen(): Screen {
    const { glance } = this.state;
    return {
      running: this.isRunning,
      texts: this.texts(),
      background: this.picture().commonestColor(),
      messages: this.link.messages,
      bytes: this.link.bytes,
      heap_free_min: this.app?.heap.leastFree ?? 0,
      glance: glance ? glanceText(glance, this.clock.now()) : null,
    };
  }

  async runUntil(done: () => boolean, limitMs: number): Promise<boolean> {
    const isDone = await this.clock.runUntil(() => this.crash !== undefined || done(), limitMs);
    if (this.crash) throw this.crash;
    return isDone;
  }
}
