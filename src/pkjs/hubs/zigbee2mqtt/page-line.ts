// The bridge through the WebSocket of its own web page.
import { logEvent } from '../../log';
import type { SocketData } from '../../platform/socket';
import { after, nothing } from '../../platform/timers';
import { unreachable, unreachableAt } from '../../sources/causes';
import { holdBack, type Release } from '../../sources/commands/unsent';
import { lockOut, lockoutOf } from '../../sources/lockout';
import type { Bases } from '../../sources/scope';
import { isObject, parseJson } from '../../text/json';
import { refusal, success, type Failure } from '../../values/result';
import { percentEncode } from '../../values/url';
import { LOST, NOT_CONNECTED, TOKEN_REFUSED } from '../causes';
import { hubSocket } from '../socket';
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
const END_LENGTH = 100;

/** Tells by its two ends, so that megabytes are not parsed to find that out. */
function isUnwanted(frame: string): boolean {
  return UNWANTED_FRAME.test(frame.slice(0, END_LENGTH) + frame.slice(-END_LENGTH));
}

/** Without what people copy along from the browser's address bar. */
export function baseOf(url: string): string {
  return url.trim().replace(/(\/(api|index\.html))?\/*([?#].*)?$/, '');
}

export function pageLine(bases: Bases, token: string, events: LineEvents): Line {
  const credential = JSON.stringify([bases.base, token]);
  const path = `/api${token && `?token=${percentEncode(token)}`}`;
  const socket = hubSocket(bases, path, credential, { open: opened, message: receive, ended });
  let state: 'down' | 'open' | 'up' | 'renewing' = 'down';
  let stopWatchdog = nothing;
  /** Commands that wait for the socket which replaces a silent one. */
  const held: Release[] = [];

  function expectWithin(ms: number): void {
    stopWatchdog();
    stopWatchdog = after(ms, () => {
      state = 'renewing';
      socket.drop();
      socket.hurry();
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
    held.splice(0).forEach((release) => release());
    const frame = typeof data === 'string' && !isUnwanted(data) && parseJson(data);
    if (isObject(frame) && typeof frame.topic === 'string') {
      events.message(frame.topic, frame.payload ?? null);
    }
  }

  function causeOfEnd(base: string, wasOpen: boolean): Failure {
    if (state === 'up') return LOST;
    if (wasOpen) return unreachable('Hung up: check the token');
    return unreachableAt(base, 'Unreachable: check address');
  }

  function goDown(): void {
    state = 'down';
    stopWatchdog();
    held.splice(0).forEach((release) => release(NOT_CONNECTED));
  }

  function ended(base: string, wasOpen: boolean, code?: number): void {
    if (code === WRONG_TOKEN) lockOut(credential, token ? TOKEN_REFUSED : refusal('Needs a token'));
    const failure = lockoutOf(credential) ?? causeOfEnd(base, wasOpen);
    goDown();
    events.down(failure);
  }

  return {
    bringsStates: true,
    silence: unreachable('No Zigbee2MQTT at this address'),
    listen: nothing,
    send(topic, payload, done) {
      const release = holdBack(SILENCE_AFTER_COMMAND_MS, NOT_CONNECTED, (failure) => {
        if (!failure) {
          logEvent(`Zigbee2MQTT: ${topic} ${JSON.stringify(payload)}`);
          socket.send(JSON.stringify({ topic, payload }));
          expectWithin(SILENCE_AFTER_COMMAND_MS);
        }
        after(0, () => done(failure ?? success(null)));
      });
      if (state === 'up') release();
      else if (state === 'down') release(NOT_CONNECTED);
      else held.push(release);
    },
    hurry: socket.hurry,
    close() {
      goDown();
      socket.close();
    },
  };
}
