import { refusal, type Failure } from '../values/result';

export const TIMED_OUT: Failure = { ok: false, kind: 'timeout', cause: 'Timed out' };
export const NO_STATE: Failure = { ...TIMED_OUT, cause: 'No state reported', isSilence: true };
export const TOO_LATE = refusal('Too late, not sent');
/** Phones report a bad certificate just as they do a dead host. */
export const MAYBE_UNTRUSTED = unreachable('Unreachable or bad certificate');

export function unreachable(cause = 'Unreachable'): Failure {
  return { ok: false, kind: 'unreachable', cause };
}

export function silence(failure: Failure): Failure {
  return { ...failure, isSilence: true };
}
