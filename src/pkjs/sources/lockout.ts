// Servers ban an address that keeps failing to sign in. So what was refused is not tried again
// until the user acts: by a press, a save or the next launch.
import type { Failure } from '../values/result';

let lockouts: Record<string, Failure | undefined> = Object.create(null);

export function lockOut(key: string, refusal: Failure): void {
  lockouts[key] = refusal;
}

/** The refusal that stands in for another try. */
export function lockoutOf(key: string): Failure | undefined {
  return lockouts[key];
}

export function liftLockouts(): void {
  lockouts = Object.create(null);
}
