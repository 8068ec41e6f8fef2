import type { Memory, Write } from './memory';

/** SDK calls by name. A struct is passed by address, and returned through a first parameter. */
export type Calls = Record<string, (...values: number[]) => unknown>;

/** The app's own statics and stack end here. The rest of memory is the simulator's to lay out. */
export const PROGRAM_END = 2 * 0x10000;
const MEMORY_SIZE = 5 * 0x10000;

interface Exports {
  memory: WebAssembly.Memory;
  __indirect_function_table: WebAssembly.Table;
  app_main(): number;
  screen_is_busy(): number;
  probe_selection(): number;
}

const LOOP_REACHED = Symbol('app_event_loop');

/**
 * The compiled C. WebAssembly cannot pause inside `app_event_loop`, so `start` leaves main() there
 * by throwing. `finish` brings a second instance to the same place by replaying the calls of the
 * first, gives it the first one's memory and lets main() run on.
 */
export class Program {
  private exports?: Exports;
  private readonly recording: { result: unknown; writes: Write[] }[] = [];
  private mode: 'record' | 'replay' | 'live' = 'record';

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly memory: Memory,
    private readonly calls: Calls,
  ) {}

  get isLinkBusy(): boolean {
    return Boolean(this.exports?.screen_is_busy());
  }

  /** See src/sim/sdk/probe.c. */
  get selection(): number {
    return this.exports?.probe_selection() ?? 0;
  }

  /** False if main() returned without entering the loop. */
  start(): boolean {
    try {
      this.runMain(() => {
        throw LOOP_REACHED;
      });
      return false;
    } catch (thrown) {
      if (thrown !== LOOP_REACHED) throw thrown;
      return true;
    } finally {
      this.mode = 'live';
    }
  }

  finish(): void {
    const latest = this.memory.bytes;
    this.mode = 'replay';
    this.runMain(() => {
      this.memory.bytes.set(latest);
      this.mode = 'live';
    });
  }

  /** Calls a C function pointer, unless it is NULL. */
  invoke(pointer: number, ...values: number[]): void {
    if (pointer) this.exports?.__indirect_function_table.get(pointer)(...values);
  }

  private runMain(app_event_loop: () => void): void {
    const env: Calls = { app_event_loop };
    for (const { name } of WebAssembly.Module.imports(this.module)) env[name] ??= this.bind(name);
    this.exports = new WebAssembly.Instance(this.module, { env }).exports as unknown as Exports;
    const { memory } = this.exports;
    memory.grow((MEMORY_SIZE - memory.buffer.byteLength) / 0x10000);
    this.memory.bytes = Buffer.from(memory.buffer);
    this.exports.app_main();
  }

  private bind(name: string): Calls[string] {
    const call = this.calls[name];
    if (!call) throw new Error(`the simulator has no ${name}()`);
    return (...values) => {
      if (this.mode === 'live') return call(...values);
      if (this.mode === 'replay') {
        const step = this.recording.shift();
        step?.writes.forEach((write) => this.memory.write(...write));
        return step?.result;
      }
      return this.record(() => call(...values));
    };
  }

  private record(call: () => unknown): unknown {
    // A call may run C that makes calls of its own. The replay skips those, and their effects.
    const writes: Write[] = (this.memory.journal = []);
    this.mode = 'live';
    const result = call();
    this.mode = 'record';
    this.memory.journal = undefined;
    this.recording.push({ result, writes });
    return result;
  }
}
