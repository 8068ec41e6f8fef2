// The line to a broker: logs in, keeps alive, notices a dead peer, and comes back.
import { logEvent } from '../../log';
import type { SocketData, SocketEvents } from '../../platform/socket';
import { after, nothing, now, type Cancel } from '../../platform/timers';
import type { Failure } from '../../values/result';
import { lastingSocket } from '../lasting-socket';
import { lockOut, lockoutOf } from '../lockout';
import {
  brokerDown,
  connectionRefused,
  HUNG_UP,
  LOST,
  NOT_MQTT,
  reported,
  type Trouble,
} from './causes';
import { LARGEST_PACKET, packetReader, type Packet } from './packet-reader';
import {
  CONNACK,
  connectPacket,
  DISCONNECT_PACKET,
  PING_PACKET,
  PINGRESP,
  type Login,
} from './packets';

/** The return codes from this one on refuse the user, not the protocol or the client id. */
const BAD_LOGIN = 4;
const KEEP_ALIVE_S = 30;
const PING_EVERY_MS = 10000;
const LOGIN_TIMEOUT_MS = 8000;
/** How often a refused line looks whether it may try again. A press that needs it does not wait. */
const REFUSED_PAUSE_MS = 60000;
/** Some brokers refuse a login by hanging up. So many times in a row, it is no accident. */
const MOST_HANG_UPS = 3;
/**
 * Debian's Mosquitto 2.0 sends a long message 4 KB at a time, each when a packet or its 100 ms
 * timer wakes it. So where one may be under way, pings are more frequent, and one that is overdue
 * is followed by many more.
 */
const PING_FOR_LONG_MS = 1500;
const OVERDUE_MS = 300;
const NUDGE_EVERY_MS = 5;
const NUDGE = (): void => undefined;

export interface LineEvents {
  up(): void;
  down(failure: Failure, wasUp: boolean): void;
  packet(packet: Packet): void;
}

export interface Line {
  isUp(): boolean;
  /** How long the broker has said nothing. */
  silentMs(): number;
  send(packet: number[]): void;
  nextId(): number;
  /** From now on, messages of this many bytes are read. */
  allow(bytes: number): void;
  /** Calls back once the broker has read all that was sent before; never, if the line is lost. */
  ping(answered: () => void): void;
  /** Takes the connection for dead. */
  drop(): void;
  hurry(): void;
  close(): void;
}

export function openLine(url: string, login: Login, events: LineEvents): Line {
  let state: 'down' | 'logging-in' | 'up' = 'down';
  let read = packetReader();
  let pings: (() => void)[] = [];
  let heardAt = 0;
  let lastId = 0;
  let largest = LARGEST_PACKET;
  let stopTimer = nothing;
  let stopNudging: Cancel | undefined;
  let hangUps = 0;
  const credential = JSON.stringify([url, login.username, login.password]);
  const mayBeLong = (): boolean => largest > LARGEST_PACKET;
  const refusal = (): Trouble | undefined => lockoutOf(credential) as Trouble | undefined;

  const socketEvents: SocketEvents = {
    open() {
      state = 'logging-in';
      read = packetReader(() => largest);
      socket.send(connectPacket(login, KEEP_ALIVE_S));
      stopTimer = after(LOGIN_TIMEOUT_MS, () => drop(NOT_MQTT));
    },
    message: receive,
    ended(wasOpen) {
      if (state === 'up') return goDown(LOST);
      hangUps = wasOpen ? hangUps + 1 : 0;
      if (login.password && hangUps >= MOST_HANG_UPS) lockOut(credential, HUNG_UP);
      const refused = refusal();
      if (refused) drop(refused);
      else goDown(wasOpen ? HUNG_UP : brokerDown(url));
    },
  };
  const socket = lastingSocket(url, ['mqtt'], socketEvents, refusal);

  function reset(): void {
    state = 'down';
    pings = [];
    endNudgingIfAnswered();
    stopTimer();
  }

  function goDown(trouble: Trouble): void {
    const wasUp = state === 'up';
    reset();
    events.down(reported(trouble, url), wasUp);
  }

  function drop(trouble: Trouble): void {
    socket.drop(trouble.kind === 'refused' || refusal() ? REFUSED_PAUSE_MS : 0);
    goDown(trouble);
  }

  function ping(answered: () => void): void {
    pings.push(answered);
    socket.send(PING_PACKET);
    if (mayBeLong()) stopNudging ??= after(OVERDUE_MS, nudge);
  }

  function nudge(): void {
    stopNudging = after(NUDGE_EVERY_MS, nudge);
    ping(NUDGE);
  }

  function endNudgingIfAnswered(): void {
    if (pings.some((each) => each !== NUDGE)) return;
    stopNudging?.();
    stopNudging = undefined;
  }

  function keepAlive(pingedAt: number): void {
    const pause = mayBeLong() ? PING_FOR_LONG_MS : PING_EVERY_MS;
    stopTimer = after(pause, () => {
      const isTooSoon = pause < PING_EVERY_MS && now() - pingedAt < PING_EVERY_MS;
      if (heardAt < pingedAt) return isTooSoon ? keepAlive(pingedAt) : drop(LOST);
      ping(nothing);
      keepAlive(now());
    });
  }

  function finishLogin({ type, id }: Packet): void {
    if (type !== CONNACK) return drop(NOT_MQTT);
    const code = id & 0xff;
    if (code >= BAD_LOGIN) lockOut(credential, connectionRefused(code));
    if (code) return drop(connectionRefused(code));
    hangUps = 0;
    stopTimer();
    state = 'up';
    keepAlive(0);
    logEvent(`MQTT ${url}: connected`);
    events.up();
  }

  function receive(data: SocketData): void {
    heardAt = now();
    const packets = typeof data === 'string' ? undefined : read(data);
    if (!packets) return drop(NOT_MQTT);
    for (const packet of packets) {
      if (state === 'logging-in') finishLogin(packet);
      else if (state === 'down') return;
      else if (packet.type === PINGRESP) pings.shift()?.();
      else events.packet(packet);
    }
    endNudgingIfAnswered();
  }

  return {
    isUp: () => state === 'up',
    silentMs: () => now() - heardAt,
    send: socket.send,
    nextId: () => (lastId = (lastId % 0xffff) + 1),
    allow: (bytes) => void (largest = Math.max(largest, bytes)),
    ping,
    drop: () => drop(LOST),
    hurry: socket.hurry,
    close() {
      if (state === 'up') socket.send(DISCONNECT_PACKET);
      reset();
      socket.close();
    },
  };
}
