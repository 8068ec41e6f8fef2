import type { Layer, Point, Shape } from '../graphics/shapes';
import { Timers, type Cancel } from '../time/clock';
import type { Binary } from './binary';
import { noCost } from './cost';
import { PowerCut, type Button, type Hardware, type Launch, type Process } from './hardware';
import { Heap } from './heap';
import { Memory } from './memory';
import { Program, PROGRAM_END, type Calls } from './program';
import { animationCalls } from './sdk/animation';
import { Bitmaps } from './sdk/bitmaps';
import { Dictation } from './sdk/dictation';
import { Drawing } from './sdk/drawing';
import { geometryCalls } from './sdk/geometry';
import { Messages } from './sdk/messages';
import { snprintfCall } from './sdk/snprintf';
import { storageCalls } from './sdk/storage';
import { systemCalls } from './sdk/system';
import { timerCalls } from './sdk/timers';
import { AppWindow, type Touch } from './sdk/window';
import { readSelection, type Selection } from './selection';

const RESERVED_SIZE = 256;
/** How long the launcher takes to slide an app's first frame in. */
const ARRIVAL_MS = 300;

export interface WatchappEvents {
  drew(): void;
  ended(): void;
  crashed(error: unknown): void;
}

/** One run of the watchapp, from main() to its return. */
export class Watchapp implements Process {
  readonly memory = new Memory();
  readonly heap: Heap;
  readonly cost = noCost();
  frames = 0;
  isRunning = false;
  exitReason: 'unspecified' | 'action-performed' = 'unspecified';
  /** Buttons are dropped meanwhile, and no further frame is drawn. */
  private isArriving = false;
  private nextReserved = PROGRAM_END;
  private readonly timers: Timers;
  private readonly program: Program;
  private readonly window = new AppWindow(this);
  private readonly messages = new Messages(this);
  private readonly dictation = new Dictation(this);
  private readonly bitmaps = new Bitmaps(this);
  private readonly drawing = new Drawing(this, this.bitmaps);
  private readonly graphicsContext = this.reserve(4);

  constructor(
    readonly hardware: Hardware,
    readonly launch: Launch,
    { module, heapSize }: Binary,
    private readonly events: WatchappEvents,
  ) {
    this.timers = new Timers(hardware.clock);
    this.heap = new Heap(this.memory, PROGRAM_END + RESERVED_SIZE, heapSize, () => {
      hardware.allocations++;
      return hardware.failsAllocation?.(hardware.allocations) ?? false;
    });
    this.program = new Program(module, this.memory, this.allCalls());
  }

  /** The latest frame. */
  get shapes(): Shape[] {
    return this.drawing.shapes;
  }

  /** The same as it lies on the screen, over what an earlier frame has left beside it. */
  get layers(): Layer[] {
    return this.drawing.layers;
  }

  get selection(): Selection | undefined {
    return this.isRunning
      ? readSelection(this.program.selection, this.memory, this.shapes)
      : undefined;
  }

  /** The app awaits something from the phone. */
  get isWaiting(): boolean {
    return (
      this.isRunning && (this.isArriving || this.messages.isSending || this.program.isLinkBusy)
    );
  }

  get runningTimers(): number {
    return this.timers.count;
  }

  get isListening(): boolean {
    return this.isRunning && this.dictation.isListening;
  }

  start(): void {
    this.isRunning = true;
    this.dispatch(() => this.program.start() || this.end());
    this.isArriving = this.launch.by === 'launcher';
    if (this.isArriving) this.after(ARRIVAL_MS, () => (this.isArriving = false));
  }

  /** Leaves the event loop, as when the system closes the app. */
  quit(): void {
    this.dispatch(() => (this.window.isShown = false));
  }

  /** Stops at once, with no deinit. */
  end(): void {
    if (!this.isRunning) return;
    this.isRunning = false;
    this.timers.cancelAll();
    this.events.ended();
  }

  setButton(button: Button, isDown: boolean): void {
    if (this.isArriving) return;
    if (!this.isListening) this.dispatch(() => this.window.setButton(button, isDown));
    else if (isDown && button === 'back') this.dictate(undefined);
  }

  touch(touch: Touch, point: Point): void {
    if (!this.isListening && !this.isArriving) this.dispatch(() => this.window.touch(touch, point));
  }

  /** A notification comes or goes. It takes the release of whatever is held. */
  setCovered(isCovered: boolean): void {
    this.dispatch(() => this.window.setCovered(isCovered));
  }

  dictate(said: string | undefined): void {
    this.dispatch(() => this.dictation.finish(said));
  }

  receive(message: Buffer): boolean {
    let isAccepted = false;
    this.dispatch(() => (isAccepted = this.messages.receive(message)));
    return isAccepted;
  }

  reportConnection(): void {
    this.dispatch(() => this.messages.reportConnection());
  }

  invoke(pointer: number, ...values: number[]): void {
    this.program.invoke(pointer, ...values);
  }

  dispatch(handler: () => void): void {
    if (!this.isRunning) return;
    try {
      handler();
      if (this.isRunning) this.finishEvent();
    } catch (error) {
      this.end();
      if (error instanceof PowerCut) this.hardware.lastPersistWrite = Infinity;
      else this.events.crashed(error);
    }
  }

  after(ms: number, handler: () => void): Cancel {
    return this.timers.after(ms, () => this.dispatch(handler));
  }

  reserve(size: number): number {
    return (this.nextReserved += size) - size;
  }

  private finishEvent(): void {
    if (!this.window.isShown) {
      this.program.finish();
      const leaked = this.heap.bytesHeldByApp;
      if (leaked) this.hardware.warn(`the app left ${leaked} bytes allocated at exit`);
      this.end();
    } else if (this.window.isDirty && !this.window.isCovered && !this.isArriving) {
      Object.assign(this.cost, noCost());
      this.drawing.beginFrame(this.window.left);
      this.window.update(this.graphicsContext);
      this.cost.drawCalls = this.shapes.length;
      this.frames++;
      this.events.drew();
    }
  }

  private allCalls(): Calls {
    const { heap, hardware, memory } = this;
    return {
      ...this.window.calls,
      ...this.messages.calls,
      ...this.dictation.calls,
      ...this.bitmaps.calls,
      ...this.drawing.calls,
      ...geometryCalls(this),
      ...storageCalls(this),
      ...timerCalls(this),
      ...animationCalls(this),
      ...systemCalls(this),
      ...snprintfCall(this),
      app_malloc: (size) => heap.allocate(size >>> 0),
      app_free: (address) => heap.free(address),
      heap_bytes_free: () => heap.bytesFree,
      exit_reason_set: (reason) => (this.exitReason = reason ? 'action-performed' : 'unspecified'),
      vibes_cancel: () => undefined,
      vibes_enqueue_custom_pattern(pattern) {
        const [durations, length] = [memory.uint32(pattern), memory.uint32(pattern + 4)];
        hardware.vibrations.push(
          Array.from({ length }, (_, i) => memory.uint32(durations + 4 * i)),
        );
      },
    };
  }
}
