// Whether a reply is the device's answer to a call. Runtimes follow redirects without asking, and
// only Android says where they led; iOS hands over those of a method other than GET and HEAD.
import type { Headers } from '../../document/model';
import { PLAIN_HEADER } from '../../log/secrets';
import type { HttpReply } from '../../platform/http';
import { originOf } from '../../text/address';
import { success, type Done, type Failure } from '../../values/result';
import { resolveUrl } from '../../values/url';
import type { Call, Task } from './call';
import { REDIRECTED, SIGN_IN_PAGE, statusFailure } from './causes';
import { noteLeak } from './leaks';
import { acceptedText } from './reply';
import { asksToSignIn, isSignInAddress, pageIn } from './sign-in';

/** A host that a browser spells in its own way, such as `küche.local` or `10.0.0.07`. */
const RESPELLED_HOST = /[^!-~]|%|[/.]0\d/;

/** How the address that answered differs from the one that was asked. */
interface Move {
  leavesOrigin: boolean;
  /** More than a change of scheme. */
  leavesSite: boolean;
  /** The same thing at a new address, as against another page. */
  keepsName: boolean;
  toSignIn: boolean;
}

function pathOf(url: string): string {
  return url
    .replace(/^[^/]*\/\/[^/?#]*\/?|[?#][^]*/g, '')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** The last step of the path, with any numbers after it: `relay/0` for `/api/relay/0/`. */
function nameOf(url: string): string {
  const steps = pathOf(url).toLowerCase().split('/').filter(Boolean);
  let first = steps.length - 1;
  while (first > 0 && /^\d+$/.test(steps[first])) first--;
  return steps.slice(first).join('/');
}

function moveBetween(from: string, to: string): Move | undefined {
  const [[scheme, site], [newScheme, newSite]] = [from, to].map((url) => originOf(url).split('//'));
  const leavesSite = site !== newSite && !RESPELLED_HOST.test(`/${site}`);
  const leavesOrigin = leavesSite || scheme !== newScheme;
  if (!leavesOrigin && pathOf(from) === pathOf(to)) return undefined;
  const keepsName = nameOf(from) === nameOf(to);
  const toSignIn = isSignInAddress(to) && !isSignInAddress(from);
  return { leavesOrigin, leavesSite, keepsName, toSignIn };
}

/** Every runtime holds back Authorization from another origin, and nothing else. */
function carriesSecrets({ headers, secret }: Call): boolean {
  const isExposed = (name: string): boolean =>
    !PLAIN_HEADER.test(name) && !/^authorization$/i.test(name);
  return !!secret || Object.keys(headers).some(isExposed);
}

/** Why a 2xx does not show that the device did as it was asked, if it does not. */
function doubtAbout(reply: HttpReply, call: Call, task: Task, move?: Move): Failure | undefined {
  const page = pageIn(reply);
  if (asksToSignIn(page) || (move?.toSignIn && (page || task.command))) return SIGN_IN_PAGE;
  if (!move || !task.command) return undefined;
  // A POST may have gone on as a GET. Only a return to another of its pages says that it ran.
  if (call.method === 'POST' && (move.leavesOrigin || move.keepsName)) return REDIRECTED;
  return move.leavesSite && !move.keepsName && page ? REDIRECTED : undefined;
}

function faultIn(reply: HttpReply, call: Call, task: Task, move?: Move): Failure | undefined {
  const { status } = reply;
  if (status < 300) {
    const doubt = doubtAbout(reply, call, task, move);
    const { expect } = task.request;
    return doubt && expect && acceptedText(success(reply), expect, true).ok ? undefined : doubt;
  }
  if (move && status === 405) return REDIRECTED;
  // The command may have run before the next page refused, so it must not be signed and sent again.
  if (move && status === 401 && task.command && !move.keepsName) return statusFailure(status);
  return undefined;
}

/** The look at the page that a device points to. iOS may pass it on, so it takes no keys along. */
function visit(url: string, call: Call): Call {
  const headers: Headers = {};
  for (const name of Object.keys(call.headers)) {
    if (/^(accept.*|authorization)$/i.test(name)) headers[name] = call.headers[name];
  }
  return { ...call, method: 'GET', url, headers, body: undefined };
}

/** Sends `call` once through `send`, and fails a reply that is not the device's answer to it. */
export function sendAndVerify(
  call: Call,
  task: Task,
  send: (call: Call, done: Done<HttpReply>) => void,
  done: Done<HttpReply>,
): void {
  function conclude(reply: HttpReply, move?: Move): void {
    done(faultIn(reply, call, task, move) ?? success(reply));
  }

  function follow({ status, location }: HttpReply): void {
    const url = resolveUrl(location, call.url);
    const move = moveBetween(call.url, url);
    if (move?.toSignIn) return done(SIGN_IN_PAGE);
    const pointsToResult = status === 303 || (status === 302 && call.method === 'POST');
    if (!pointsToResult || move?.leavesOrigin || move?.keepsName) return done(REDIRECTED);
    send(visit(url, call), (result) => {
      if (!result.ok) return done(result);
      if (result.value.status === 401) return done(statusFailure(401));
      conclude(result.value, move);
    });
  }

  send(call, (result) => {
    if (!result.ok) return done(result);
    const { location, finalUrl } = result.value;
    if (location) return follow(result.value);
    const move = finalUrl ? moveBetween(call.url, finalUrl) : undefined;
    if (move?.leavesSite && carriesSecrets(call)) noteLeak(call.url, finalUrl);
    conclude(result.value, move);
  });
}
