import { mayLackCertificate } from '../text/address';
import { refusal, type Failure } from '../values/result';

export const TIMED_OUT: Failure = { ok: false, kind: 'timeout', cause: 'Timed out' };
export const NO_STATE: Failure = { ...TIMED_OUT, cause: 'No state reported', isSilence: true };
export const TOO_LATE = refusal('Too late, not sent');
export const NOT_SENT: Failure = { ...TIMED_OUT, cause: 'Timed out, not sent' };
export const NOT_READY = refusal('Not ready yet');

export function unreachable(cause = 'Unreachable'): Failure {
  return { ok: false, kind: 'unreachable', cause };
}

/** For a connection that was never made. Phones report a bad certificate as they do a dead host. */
export function unreachableAt(url: string, cause?: string): Failure {
  return unreachable(mayLackCertificate(url) ? 'Unreachable or bad certificate' : cause);
}

export function silence(failure: Failure): Failure {
  return { ...failure, isSilence: true };
}
