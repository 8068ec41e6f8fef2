import type { HttpReply } from '../../platform/http';
import { after, nothing, now, type Cancel } from '../../platform/timers';
import { fillPath } from '../../values/placeholders';
import type { Done, Failure, Result } from '../../values/result';
import { silence, TIMED_OUT, TOO_LATE } from '../causes';
import { markUnsent } from '../commands/unsent';
import { timeoutOf } from '../source';
import { sendAuthorized, type Channel } from './auth';
import { admit, recordOutcome } from './auth/admission';
import { sessionIn } from './auth/login';
import { forgetSession, obtainSession } from './auth/sessions';
import { callFor, identityOf, namesOf, usesBase, type Task } from './call';
import { NO_SESSION, SIGN_IN_PAGE, statusFailure } from './causes';
import { sendAndVerify } from './redirects';
import { acceptedText } from './reply';
import { routeBetween } from './route';
import { transmit } from './transport';

/** Lets a request's own timer, which the log hears of, go off before the overall one. */
const GRACE_MS = 20;

function sessionSource(task: Task, onUse: (key: string) => void): Channel['session'] {
  return ({ request, variable }, rejected, done) => {
    const login = { request, inherited: { ...task.inherited, auths: [] }, secret: true };
    const path = fillPath(variable, namesOf(login, 0));
    const key = `login ${identityOf(login)}${path}`;
    onUse(key);
    obtainSession(
      key,
      rejected,
      (found) =>
        perform(login, (reply) => {
          const text = acceptedText(reply, request.expect, login.secret);
          found(
            text.ok && reply.ok
              ? sessionIn(text.value, reply.value.cookies, path)
              : (text as Failure),
          );
        }),
      done,
    );
  };
}

/**
 * Chooses the base, signs in, sends, and takes only a 2xx for success. All of that shares the
 * request's timeout, and nothing leaves once it has run out. Never calls back at once.
 */
export function perform(task: Task, done: Done<HttpReply>): Cancel {
  const { base: home, fallback } = task.inherited;
  const route = fallback && usesBase(task) ? routeBetween(home, fallback) : undefined;
  const deadline = now() + timeoutOf(task.request);
  const stopTimer = after(timeoutOf(task.request) + GRACE_MS, () => finish(silence(TIMED_OUT)));
  const unsent = task.routine ? undefined : markUnsent();
  let stopCall = nothing;
  let leave = nothing;
  let sessionKey = '';
  let open = true;

  function close(): void {
    open = false;
    unsent?.clear();
    stopTimer();
    stopCall();
    leave();
  }

  function finish(result: Result<HttpReply>): void {
    if (!open) return;
    close();
    done(result);
  }

  function conclude(reply: Result<HttpReply>): void {
    const status = reply.ok ? reply.value.status : 200;
    const result = status >= 200 && status < 300 ? reply : statusFailure(status);
    // Some servers say in these ways that a session has expired.
    if (result === SIGN_IN_PAGE || result === NO_SESSION || status === 403)
      forgetSession(sessionKey);
    recordOutcome(task, result);
    finish(result);
  }

  function sendTo(base: string): void {
    if (!open) return;
    const send: Channel['send'] = (call, sent) => {
      const timeoutMs = deadline - now();
      if (!open || timeoutMs <= 0) return;
      if (task.command && unsent?.isLate()) return finish(TOO_LATE);
      unsent?.clear();
      stopCall = transmit({ ...call, timeoutMs }, (result) => {
        route?.report(base, result.ok);
        sent(result);
      });
    };
    const channel: Channel = {
      names: namesOf(task, now()),
      session: sessionSource(task, (key) => (sessionKey = key)),
      send: (call, sent) => sendAndVerify(call, task, send, sent),
    };
    sendAuthorized(callFor(task, base, now()), channel, conclude);
  }

  leave = admit(task, (refusal) => {
    if (!open) return;
    if (refusal) stopCall = after(0, () => finish(refusal));
    else if (route) route.choose(!!task.routine, sendTo);
    else sendTo(home);
  });
  return close;
}
