declare function setTimeout(callback: () => void, ms: number): number;
declare function clearTimeout(id: number): void;

/** Stops something under way. Safe to call twice, or after it has ended. */
export type Cancel = () => void;

// Longer delays overflow the runtimes' 32-bit timers and fire at once.
const LONGEST_DELAY_MS = 0x7fffffff;

/** By then the press that cancelled them has been answered. */
const SWEEP_MS = 100;

const cancelled: number[] = [];

/** Outside Android each call leaves the engine, and a press cancels many timers on its way. */
function clearLater(id: number): void {
  if (cancelled.push(id) > 1) return;
  setTimeout(() => cancelled.splice(0).forEach((each) => clearTimeout(each)), SWEEP_MS);
}

export function after(ms: number, callback: () => void): Cancel {
  let waiting = true;
  const id = setTimeout(
    () => {
      if (!waiting) return;
      waiting = false;
      callback();
    },
    Math.min(ms, LONGEST_DELAY_MS),
  );
  return () => {
    if (waiting) clearLater(id);
    waiting = false;
  };
}

/** Epoch milliseconds. */
export function now(): number {
  return Date.now();
}

export function nothing(): void {}
