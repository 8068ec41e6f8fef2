// Counts the commands that have yet to leave the phone. They are lost if the app closes.
import { after, nothing, now, type Cancel } from '../../platform/timers';
import type { Failure } from '../../values/result';
import { TOO_LATE } from '../causes';

const TICK_MS = 250;
const LONGEST_STALL_MS = 1500;

export interface Unsent {
  /** The command has left or failed, or another mark has taken over. */
  clear: Cancel;
  /** The phone has suspended the script since the mark was made, so the command must not leave. */
  isLate(): boolean;
}

let count = 0;
let tickedAt = 0;
let stalls = 0;
let stopTicking = nothing;
const waiting: (() => void)[] = [];

/** After a suspension, any callback may be the first to run. */
function countStalls(): number {
  if (count && now() - tickedAt > LONGEST_STALL_MS) stalls++;
  tickedAt = now();
  return stalls;
}

function tick(): void {
  countStalls();
  stopTicking = after(TICK_MS, tick);
}

export function markUnsent(): Unsent {
  const stallsBefore = countStalls();
  let isMarked = true;
  if (!count++) tick();
  return {
    isLate: () => isMarked && countStalls() > stallsBefore,
    clear() {
      if (isMarked && !--count) stopTicking();
      isMarked = false;
      if (waiting.length) after(0, () => count || waiting.splice(0).forEach((each) => each()));
    },
  };
}

/** Takes the reason why a command must not leave, or none if it may. */
export type Release = (failure?: Failure) => void;

/**
 * Keeps a command back until the result is called, and then calls `go`, once. It fails with
 * `timedOut` after `patienceMs`, and as too late after a suspension.
 */
export function holdBack(patienceMs: number, timedOut: Failure, go: Release): Release {
  const unsent = markUnsent();
  const stopTimer = after(patienceMs, () => release(timedOut));
  let isHeld = true;
  function release(failure?: Failure): void {
    if (!isHeld) return;
    isHeld = false;
    stopTimer();
    const cause = unsent.isLate() ? TOO_LATE : failure;
    unsent.clear();
    go(cause);
  }
  return release;
}

export function hasUnsent(): boolean {
  return count > 0;
}

/** For use while `hasUnsent()`. */
export function whenAllSent(callback: () => void): void {
  waiting.push(callback);
}
