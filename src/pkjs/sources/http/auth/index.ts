import type { Auth } from '../../../document/model';
import type { HttpReply } from '../../../platform/http';
import { loadNow } from '../../../platform/lazy';
import { originOf } from '../../../text/address';
import { encodeBase64 } from '../../../text/base64';
import { encodeUtf8 } from '../../../text/utf8';
import { withHeader } from '../../../values/headers';
import { fill, type Names } from '../../../values/placeholders';
import type { Done } from '../../../values/result';
import { targetOf } from '../../../values/url';
import type { Call } from '../call';
import { NO_SESSION } from '../causes';
import type { Challenge } from './digest';
import { bearer, withSession, type Login, type Session } from './login';

type Account = Extract<Auth, { password: string }>;

/** What signing a call needs from the request under way. */
export interface Channel {
  names: Names;
  send(call: Call, done: Done<HttpReply>): void;
  /** Gives the current session, logging in if there is none or it is the `rejected` one. */
  session(login: Login, rejected: Session | undefined, done: Done<Session>): void;
}

const challenges: Record<string, Challenge | undefined> = {};

function signed(call: Call, authorization: string): Call {
  return { ...call, headers: withHeader(call.headers, 'Authorization', authorization) };
}

function randomHex(): string {
  return [0, 1]
    .map(() =>
      Math.floor((1 + Math.random()) * 0x100000000)
        .toString(16)
        .slice(1),
    )
    .join('');
}

function digestOf(call: Call, { username, password }: Account, challenge: Challenge): string {
  const { method, url, body = '' } = call;
  const subject = { username, password, method, target: targetOf(url), body };
  return loadNow(import('./digest')).answerChallenge(challenge, subject, randomHex());
}

function digestChallenge(header: string): Challenge | undefined {
  return /digest/i.test(header) ? loadNow(import('./digest')).readChallenge(header) : undefined;
}

/**
 * Either type answers a Digest challenge, and then a site's last one in advance, which saves a
 * round trip. Only `basic` ever sends the password itself.
 */
function sendWithPassword(
  call: Call,
  account: Account,
  channel: Channel,
  done: Done<HttpReply>,
): void {
  const { type, username, password } = account;
  const site = `${type} ${originOf(call.url)} ${username}`;
  let mayTryBasic = type === 'basic';
  function authorized(challenge: Challenge | undefined): Call {
    if (challenge) return signed(call, digestOf(call, account, challenge));
    if (!mayTryBasic) return call;
    mayTryBasic = false;
    return signed(call, `Basic ${encodeBase64(encodeUtf8(`${username}:${password}`))}`);
  }
  function attempt(challenge: Challenge | undefined, answered: number): void {
    channel.send(authorized(challenge), (result) => {
      if (!result.ok || result.value.status !== 401) return done(result);
      const next = (challenges[site] = digestChallenge(result.value.challenge));
      const allowed = /^true$/i.test(next?.parameters.stale ?? '') ? 2 : 1;
      if (next && answered < allowed) attempt(next, answered + 1);
      else if (!next && mayTryBasic) attempt(undefined, answered);
      else done(result);
    });
  }
  attempt(challenges[site], 0);
}

function sendWithLogin(call: Call, login: Login, channel: Channel, done: Done<HttpReply>): void {
  function attempt(rejected?: Session): void {
    channel.session(login, rejected, (session) => {
      if (!session.ok) return done(session);
      const { token, cookie } = session.value;
      // Android shows a script no cookie, but its WebView may still keep and send one.
      channel.send(withSession(call, login, session.value), (result) => {
        const status = result.ok ? result.value.status : 0;
        if ((status === 401 || status === 403) && !token && !cookie) return done(NO_SESSION);
        return status === 401 && !rejected ? attempt(session.value) : done(result);
      });
    });
  }
  attempt();
}

/** Only a 401, by which the server says that it did nothing, leads to sending the call again. */
export function sendAuthorized(call: Call, channel: Channel, done: Done<HttpReply>): void {
  const { auth } = call;
  if (!auth) return channel.send(call, done);
  if (auth.type === 'login') return sendWithLogin(call, auth, channel, done);
  if (auth.type === 'bearer') {
    const token = fill(auth.token, channel.names);
    return channel.send(token ? signed(call, bearer(token)) : call, done);
  }
  const username = fill(auth.username, channel.names);
  const password = fill(auth.password, channel.names);
  if (!username && !password) return channel.send(call, done);
  sendWithPassword(call, { type: auth.type, username, password }, channel, done);
}
