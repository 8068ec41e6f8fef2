// The bridge through the WebSocket of its own web page.
import { logEvent } from '../../log';
import type { SocketData } from '../../platform/socket';
import { after, nothing } from '../../platform/timers';
import { MAYBE_UNTRUSTED, TOO_LATE, unreachable } from '../../sources/causes';
import { markUnsent } from '../../sources/commands/unsent';
import { routeBetween } from '../../sources/http/route';
import { lastingSocket, type LastingSocket } from '../../sources/lasting-socket';
import { lockOut, lockoutOf } from '../../sources/lockout';
import type { Bases } from '../../sources/scope';
import { mayLackCertificate } from '../../text/address';
import { isObject, parseJson } from '../../text/json';
import { refusal, success, type Failure } from '../../values/result';
import { percentEncode } from '../../values/url';
import { NOT_CONNECTED } from '../causes';
import type { Line, LineEvents } from './line';

const WRONG_TOKEN = 4401;
/**
 * The protocol has no ping, so a socket that stays silent this long is replaced. That is cheap: a
 * network with a long device list is never silent.
 */
const SILENCE_MS = 60000;
const SILENCE_AFTER_COMMAND_MS = 5000;

/** Large, frequent or secret, and of no use here. */
const UNWANTED = '"topic":"bridge/(definitions|info|logging|converters|extensions|response/[^"]*)"';
const UNWANTED_FRAME = new RegExp(`^\\{${UNWANTED}|,${UNWANTED}\\}$`);
const EDGE = 100;

/** Tells by its two ends, so that megabytes are not parsed to find that out. */
function isUnwanted(frame: string): boolean {
  return UNWANTED_FRAME.test(frame.slice(0, EDGE) + frame.slice(-EDGE));
}

/** Without what people copy along from the browser's address bar. */
export function baseOf(url: string): string {
  return url.trim().replace(/(\/(api|index\.html))?\/*([?#].*)?$/, '');
}

export function pageLine({ base: home, fallback }: Bases, token: string, events: LineEvents): Line {
  const route = fallback ? routeBetween(home, fallback) : undefined;
  const credential = JSON.stringify([home, token]);
  const wrongToken = refusal(token ? 'Token refused' : 'Needs a token');
  let socket: { base: string; lasting: LastingSocket } | undefined;
  let state: 'down' | 'open' | 'up' | 'renewing' | 'closed' = 'down';
  let stopWatchdog = nothing;
  /** Commands that wait for the socket which replaces a silent one. */
  const held: ((failure?: Failure) => void)[] = [];

  function expectWithin(ms: number): void {
    stopWatchdog();
    stopWatchdog = after(ms, () => {
      state = 'renewing';
      socket?.lasting.drop();
      socket?.lasting.hurry();
    });
  }

  function opened(): void {
    const isRenewed = state === 'renewing';
    state = 'open';
    expectWithin(SILENCE_MS);
    if (!isRenewed) events.up();
  }

  function receive(data: SocketData): void {
    state = 'up';
    expectWithin(SILENCE_MS);
    held.splice(0).forEach((go) => go());
    const frame = typeof data === 'string' && !isUnwanted(data) && parseJson(data);
    if (isObject(frame) && typeof frame.topic === 'string') {
      events.message(frame.topic, frame.payload ?? null);
    }
  }

  function causeOfEnd(base: string, wasOpen: boolean): Failure {
    if (state === 'up') return unreachable('Connection lost');
    if (wasOpen) return unreachable('Hung up: check the token');
    return mayLackCertificate(base) ? MAYBE_UNTRUSTED : unreachable('Unreachable: check address');
  }

  function stop(next: typeof state): void {
    state = next;
    stopWatchdog();
    held.splice(0).forEach((go) => go(NOT_CONNECTED));
  }

  function open(base: string): void {
    if (state === 'closed' || base === socket?.base) return;
    function ended(wasOpen: boolean, code?: number): void {
      if (code === WRONG_TOKEN) lockOut(credential, wrongToken);
      const failure = lockoutOf(credential) ?? causeOfEnd(base, wasOpen);
      stop('down');
      route?.report(base, false);
      events.down(failure);
      if (!lockoutOf(credential)) route?.choose(false, open);
    }
    const url = `${base.replace(/^http/i, 'ws')}/api${token && `?token=${percentEncode(token)}`}`;
    const socketEvents = { open: opened, message: receive, ended };
    socket?.lasting.close();
    socket = { base, lasting: lastingSocket(url, [], socketEvents, () => lockoutOf(credential)) };
  }

  if (route) route.choose(false, open);
  else open(home);

  return {
    bringsStates: true,
    silence: unreachable('No Zigbee2MQTT at this address'),
    listen: nothing,
    send(topic, payload, done) {
      const unsent = markUnsent();
      function go(failure?: Failure): void {
        const cause = unsent.isLate() ? TOO_LATE : failure;
        if (!cause) {
          logEvent(`Zigbee2MQTT: ${topic} ${JSON.stringify(payload)}`);
          socket?.lasting.send(JSON.stringify({ topic, payload }));
          expectWithin(SILENCE_AFTER_COMMAND_MS);
        }
        after(0, () => [unsent.clear(), done(cause ?? success(null))]);
      }
      if (state === 'up' || state === 'down') return go(state === 'up' ? undefined : NOT_CONNECTED);
      held.push(go);
      after(SILENCE_AFTER_COMMAND_MS, () => {
        if (held[0] === go) held.shift()?.(NOT_CONNECTED);
      });
    },
    hurry: () => socket?.lasting.hurry(),
    close() {
      stop('closed');
      socket?.lasting.close();
    },
  };
}
