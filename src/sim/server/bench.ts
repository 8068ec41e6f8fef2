import type { DemoHome } from '../demo/home';
import { DEFAULTS, type RigOptions } from '../rig';
import { Simulator } from '../simulator';
import { emptyState } from '../state';
import type { Input, Inputs, Update, View } from './protocol';
import { RequestLog } from './request-log';

const FRAME_MS = 25;

type Handlers = {
  [Type in keyof Inputs]: (input: Inputs[Type], reply: (update: Update) => void) => unknown;
};

/** The simulator behind the page. Every open page sees and works the same one. */
export class Bench {
  readonly listeners = new Set<(update: Update) => void>();
  readonly log = new RequestLog((entry) => this.tell({ type: 'log', entries: [entry] }));
  /** The address that the phone script last opened for its settings. */
  settingsUrl?: string;
  private simulator: Simulator;
  private frameTimer?: NodeJS.Timeout;

  private readonly handlers: Handlers = {
    button: ({ button, isDown }) => {
      if (this.simulator.isRunning) this.simulator.app?.setButton(button, isDown);
      else if (button === 'select' && !isDown) this.relaunch();
    },
    touch: ({ touch, x, y }) => this.simulator.app?.touch(touch, { x, y }),
    dictate: ({ said }) => this.simulator.app?.dictate(said),
    choose: ({ platform, phone }) => this.replace({ ...this.options, platform, phone }),
    connect: ({ isConnected }) =>
      isConnected ? this.simulator.connect() : this.simulator.disconnect(),
    launch: () => this.relaunch(),
    openSettings: async (_, reply) => {
      this.settingsUrl = await this.simulator.openSettings();
      reply({ type: 'settings', url: '/settings' });
    },
    closeSettings: ({ reply }) => {
      const { document } = JSON.parse(decodeURIComponent(reply) || '{}') as { document?: string };
      if (document) this.log.learnSecrets(document);
      return this.simulator.closeSettings(reply);
    },
    touchDevice: ({ index }) => this.home?.touch(index),
  };

  constructor(
    private options: RigOptions,
    private readonly home?: DemoHome,
  ) {
    options.state ??= emptyState();
    this.simulator = this.create(options);
    if (home) home.onChange = () => this.refresh();
  }

  /** Saves a document on the phone, and launches the app if this is the first. */
  load(document: string): Promise<void> {
    const { simulator } = this;
    this.log.learnSecrets(document);
    return this.attempt(() =>
      simulator.app ? simulator.paste(document) : simulator.start(document),
    );
  }

  view(): View {
    const { app, link, watch, crash, isRunning } = this.simulator;
    return {
      platform: watch.display.name,
      phone: this.options.phone ?? DEFAULTS.phone,
      isConnected: link.connected,
      isRunning,
      isSettingsOpen: this.simulator.isSettingsOpen,
      isListening: app?.isListening ?? false,
      pixels: Buffer.from(this.simulator.picture().pixels).toString('base64'),
      texts: this.simulator.texts(),
      vibrations: watch.vibrations.length,
      messages: link.messages,
      heapFree: app?.heap.bytesFree ?? 0,
      crash: crash?.message,
      cards: this.home?.cards() ?? [],
    };
  }

  handle(input: Input, reply: (update: Update) => void): unknown {
    return this.handlers[input.type](input as never, reply);
  }

  /** Logs a failure in place of throwing it. */
  async attempt(task: () => unknown): Promise<void> {
    try {
      await task();
    } catch (error) {
      this.log.note('sim', (error as Error).message, true);
    }
    this.refresh();
  }

  close(): void {
    this.simulator.close();
    clearTimeout(this.frameTimer);
  }

  private relaunch(): void {
    this.simulator.crash = undefined;
    this.simulator.launch();
  }

  /** The phone keeps its storage. Another kind of watch starts with none. */
  private replace(options: RigOptions): void {
    const next = this.create(options);
    this.simulator.close();
    if (options.platform !== this.options.platform) next.state.watch.clear();
    [this.simulator, this.options] = [next, options];
    next.launch();
  }

  private create(options: RigOptions): Simulator {
    return new Simulator({
      ...options,
      onChange: () => this.refresh(),
      onExchange: (exchange) => this.log.exchange(exchange),
      tapSocket: (protocol) => this.log.tapSocket(protocol),
      onLog: (line) => this.log.note('phone', line, false),
      onWarning: (message) => this.log.note('watch', message, true),
    });
  }

  private refresh(): void {
    this.frameTimer ??= setTimeout(() => {
      this.frameTimer = undefined;
      if (this.listeners.size > 0) this.tell({ type: 'view', view: this.view() });
    }, FRAME_MS);
  }

  private tell(update: Update): void {
    this.listeners.forEach((listener) => listener(update));
  }
}
