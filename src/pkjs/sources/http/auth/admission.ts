// Lets an HTTP request leave only if its credential has not been refused.
import { PLAIN_HEADER } from '../../../log/secrets';
import { after, nothing, now, type Cancel } from '../../../platform/timers';
import { originOf } from '../../../text/address';
import type { Failure, Result } from '../../../values/result';
import { lockOut, lockoutOf } from '../../lockout';
import { timeoutOf } from '../../source';
import { callFor, identityOf, type Task } from '../call';
import { NO_SESSION, SIGN_IN_PAGE, statusFailure } from '../causes';

/** For so long after it was accepted, a credential is taken to be good. */
const TRUST_MS = 1000;
const LONGEST_WAIT_MS = 1500;

const acceptedAt: Record<string, number | undefined> = {};
/** For each credential that one request is trying out, those that wait to hear how it fares. */
const trials: Record<string, (() => void)[] | undefined> = {};

/** Equal for requests that sign in at the same origin in the same way. Empty if it does not. */
function credentialOf(task: Task): string {
  const { url, headers, auth } = callFor(task, task.inherited.base, 0);
  const keys = Object.keys(headers)
    .filter((name) => !PLAIN_HEADER.test(name))
    .map((name) => `${name.toLowerCase()}:${headers[name]}`);
  return auth || keys.length ? JSON.stringify([originOf(url), auth, keys.sort()]) : '';
}

function isTrusted(credential: string): boolean {
  return now() - (acceptedAt[credential] ?? -Infinity) < TRUST_MS;
}

export function recordOutcome(task: Task, result: Result<unknown>): void {
  const credential = credentialOf(task);
  if (result.ok) return void (acceptedAt[credential] = now());
  const isStatus = (status: number): boolean => result.cause === statusFailure(status).cause;
  // While the credential works elsewhere, it is only this request that the user may not make.
  if (isStatus(401) && credential && !isTrusted(credential)) lockOut(credential, result);
  else if (
    isStatus(401) ||
    isStatus(403) ||
    result === NO_SESSION ||
    (result === SIGN_IN_PAGE && credential)
  )
    lockOut(identityOf(task), result);
}

/**
 * Calls `proceed`, with the standing refusal if there is one. A screen's readings start together
 * and would all be refused, so one goes ahead. The result is to be called when the request ends.
 */
export function admit(task: Task, proceed: (refusal?: Failure) => void): Cancel {
  const credential = credentialOf(task);
  let isWaiting = true;
  function decide(): void {
    if (!isWaiting) return;
    isWaiting = false;
    proceed(lockoutOf(credential) ?? lockoutOf(identityOf(task)));
  }

  if (!task.background || !credential || isTrusted(credential)) {
    decide();
    return nothing;
  }
  const underWay = trials[credential];
  if (underWay) {
    underWay.push(decide);
    return after(Math.min(LONGEST_WAIT_MS, timeoutOf(task.request) / 2), decide);
  }
  const waiting: (() => void)[] = (trials[credential] = []);
  decide();
  return () => {
    if (trials[credential] !== waiting) return;
    trials[credential] = undefined;
    // Not at once: a screen that is closing has yet to cancel the others.
    if (waiting.length) after(0, () => waiting.forEach((each) => each()));
  };
}
