import type { Cancel } from '../../time/clock';
import type { Process } from '../hardware';
import type { Calls } from '../program';

const MINUTE_MS = 60_000;
const MINUTE_UNIT = 2;

export function timerCalls(process: Process): Calls {
  const { hardware, memory } = process;
  const pending = new Map<number, Cancel>();
  let lastHandle = 0;
  return {
    app_timer_register(ms, callback, data) {
      const handle = ++lastHandle;
      const fire = (): void => {
        pending.delete(handle);
        process.invoke(callback, data);
      };
      // A negative number here is a very long unsigned wait.
      pending.set(handle, process.after(ms < 0 ? 0x7fffffff : Math.max(1, ms), fire));
      return handle;
    },
    app_timer_cancel(handle) {
      pending.get(handle)?.();
      if (handle && !pending.delete(handle)) hardware.warn('app_timer_cancel() of a stale timer');
    },
    tick_timer_service_subscribe(_units, handler) {
      const waitForMinute = (): void =>
        void process.after(MINUTE_MS - (hardware.clock.now() % MINUTE_MS), () => {
          process.invoke(handler, 0, MINUTE_UNIT);
          waitForMinute();
        });
      waitForMinute();
    },
    clock_copy_time_string(buffer, size) {
      // In UTC, so that a screenshot is the same everywhere.
      const time = new Date(hardware.clock.now()).toISOString().slice(11, 16);
      memory.write(buffer, Buffer.from(`${time.slice(0, size - 1)}\0`));
    },
    time_ms(seconds, milliseconds) {
      const now = hardware.clock.now();
      if (seconds) memory.writeUint32s(seconds, Math.floor(now / 1000));
      if (milliseconds) memory.writeInt16s(milliseconds, now % 1000);
      return now % 1000;
    },
  };
}
