import { logEvent } from '../../log';
import { sendHttp, type HttpOutcome, type HttpReply } from '../../platform/http';
import { after, now, type Cancel } from '../../platform/timers';
import { refusal, success, type Done, type Failure, type Result } from '../../values/result';
import { isHttpUrl } from '../../values/url';
import { silence, TIMED_OUT, unreachable, unreachableAt } from '../causes';
import type { Call } from './call';

let callCount = 0;

/** Only the emulator tells a bad certificate from a dead host. */
function networkFailure(url: string, reason: string): Failure {
  if (/CERTIFICATE|self.signed/i.test(reason)) return refusal('Certificate not trusted');
  return silence(reason ? unreachable() : unreachableAt(url));
}

function resultOf(outcome: HttpOutcome, url: string): Result<HttpReply> {
  if (outcome.kind === 'reply') return success(outcome);
  if (outcome.kind === 'unreachable') return networkFailure(url, outcome.reason);
  return outcome.kind === 'timeout' ? silence(TIMED_OUT) : refusal('Bad URL, method or header');
}

function describeCall({ method, url, headers, body, secret }: Call): string {
  const names = Object.keys(headers).join(', ');
  return `${method} ${url}${names && ` [${names}]`}${body && !secret ? ` ${body}` : ''}`;
}

function describeResult(result: Result<HttpReply>, elapsed: number, call: Call): string {
  if (!result.ok) return `${result.cause} after ${elapsed} ms`;
  const { status, text, bytes, tooLarge, finalUrl, location } = result.value;
  const size = tooLarge ? 'too large' : `length ${text.length + bytes.length}`;
  const complaint = status >= 300 && text && !call.secret ? `: ${text}` : '';
  const elsewhere = location || (finalUrl !== call.url && finalUrl);
  const whither = elsewhere ? `, ${location ? 'to' : 'from'} ${elsewhere}` : '';
  return `${status} in ${elapsed} ms, ${size}${whither}${complaint}`;
}

/** One logged request. A reply of any status is a success here. Never calls back at once. */
export function transmit(call: Call, done: Done<HttpReply>): Cancel {
  const number = ++callCount;
  const started = now();
  function finish(result: Result<HttpReply>): void {
    logEvent(`#${number} ${describeResult(result, now() - started, call)}`);
    done(result);
  }
  logEvent(`#${number} ${describeCall(call)}`);
  if (!isHttpUrl(call.url)) return after(0, () => finish(refusal('Bad URL')));
  return sendHttp(call, (outcome) => finish(resultOf(outcome, call.url)));
}
