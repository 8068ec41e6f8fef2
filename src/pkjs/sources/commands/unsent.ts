// Counts the commands that have yet to leave the phone. They are lost if the app closes.
import { after, type Cancel } from '../../platform/timers';

let count = 0;
const waiting: (() => void)[] = [];

/** Call the result when the command has left or failed, or another mark has taken over. */
export function markUnsent(): Cancel {
  let isMarked = true;
  count++;
  return () => {
    if (isMarked) count--;
    isMarked = false;
    if (!waiting.length) return;
    after(0, () => count || waiting.splice(0).forEach((callback) => callback()));
  };
}

export function hasUnsent(): boolean {
  return count > 0;
}

/** For use while `hasUnsent()`. */
export function whenAllSent(callback: () => void): void {
  waiting.push(callback);
}
