// The one WebSocket. What was asked on it ends with it, so nothing is ever sent twice.
import type { Json } from '../../document/model';
import { logEvent } from '../../log';
import { after, nothing, now, type Cancel } from '../../platform/timers';
import { TIMED_OUT, unreachableAt } from '../../sources/causes';
import { holdBack, type Release } from '../../sources/commands/unsent';
import type { LastingSocket } from '../../sources/lasting-socket';
import { mayLinger } from '../../sources/lingering';
import { lockOut, lockoutOf } from '../../sources/lockout';
import type { Bases } from '../../sources/scope';
import { remove, isObject, listOf, parseJson, type JsonObject } from '../../text/json';
import { refusal, success, type Done, type Failure } from '../../values/result';
import { LOST, NOT_CONNECTED, TOKEN_REFUSED } from '../causes';
import { hubSocket } from '../socket';
import { inWords } from './domains/words';
import type { SignIn } from './sign-in';

const REPLY_MS = 10000;
/** A socket that has been silent this long is asked whether it is still there. */
const SILENCE_MS = 20000;
const PONG_MS = 5000;
/** After a longer silence a command waits for a pong: what goes into a dead socket may yet come out. */
const TRUSTED_SILENCE_MS = 3000;
/** It outlasts its last user, so that the next screen need not wait for another. */
const LINGER_MS = 10000;

let connectionCount = 0;

interface User {
  start(): Cancel;
  onTrouble(failure: Failure): void;
  stop: Cancel;
}

interface Asked {
  done: Done<Json>;
  onEvent?(event: JsonObject): void;
  stopTimer: Cancel;
}

export class Connection {
  /** Why it is down, until it is up again. */
  trouble: Failure | undefined;
  /** The server's own, while it is up. */
  config: { isRunning: boolean; degrees: string } | undefined;
  private lockout = `hub ${++connectionCount}`;
  private users: User[] = [];
  private socket: LastingSocket | undefined;
  /** Counts sockets, so that a token which comes late is not sent on another. */
  private turn = 0;
  private isAdmitted = false;
  private hasRenewed = false;
  private lastId = 0;
  private asked: Record<string, Asked | undefined> = {};
  private batch: JsonObject[] = [];
  private heardAt = 0;
  /** Commands that wait for a pong. */
  private held: Release[] = [];
  private stopWatchdog = nothing;
  private stopLinger: Cancel | undefined;

  constructor(
    private bases: Bases,
    private signIn: SignIn,
  ) {}

  /** Keeps it connected. Calls `start` each time it comes up, and what that gives when it ends. */
  use(start: User['start'], onTrouble: User['onTrouble']): Cancel {
    const user: User = { start, onTrouble, stop: nothing };
    const { trouble } = this;
    this.users = this.users.concat(user);
    if (this.users.length === 1 && !this.stopLinger) this.connect();
    this.stopLinger?.();
    this.stopLinger = undefined;
    if (this.config) user.stop = start();
    else if (trouble) user.stop = after(0, () => onTrouble(trouble));
    return () => {
      if (this.users.indexOf(user) < 0) return;
      user.stop();
      this.users = this.users.filter((each) => each !== user);
      if (this.users.length) return;
      if (mayLinger() && this.config) this.stopLinger = after(LINGER_MS, () => this.close());
      else this.close();
    };
  }

  /** Someone is waiting, so a pause between attempts ends. */
  hurry(): void {
    if (this.trouble) this.socket?.hurry();
  }

  /** With `onEvent` it is a subscription, which the result ends. Never calls back at once. */
  ask(message: JsonObject, done: Done<Json>, onEvent?: Asked['onEvent'], ms = REPLY_MS): Cancel {
    if (!this.isAdmitted) return after(0, () => done(NOT_CONNECTED));
    const id = this.send(message);
    const stopTimer = after(ms, () => {
      // Starting over is what makes the subscription again.
      if (onEvent) return this.drop(TIMED_OUT);
      cancel();
      done(TIMED_OUT);
      if (message.type !== 'ping') this.probe();
    });
    const cancel = (): void => {
      stopTimer();
      if (this.asked[id] && onEvent) this.send({ type: 'unsubscribe_events', subscription: id });
      remove(this.asked, id);
    };
    this.asked[id] = { done, onEvent, stopTimer };
    return cancel;
  }

  /** Asks for something that acts: in order, and now or never. */
  command(message: JsonObject, done: Done<Json>, ms?: number): void {
    const go: Release = (failure) =>
      failure ? done(failure) : this.ask(message, done, undefined, ms);
    const isInDoubt = this.held.length || now() - this.heardAt > TRUSTED_SILENCE_MS;
    if (!this.isAdmitted || !isInDoubt) return go();
    if (this.held.push(holdBack(REPLY_MS, NOT_CONNECTED, go)) === 1) this.probe();
  }

  /** What is asked in one go shares a frame: ids must rise, and iOS may reorder frames. */
  private send(message: JsonObject): number {
    const { batch } = this;
    if (batch.push({ ...message, id: ++this.lastId }) === 1) {
      after(0, () => batch === this.batch && this.write(batch.splice(0)));
    }
    return this.lastId;
  }

  private write(message: Json): void {
    this.socket?.send(JSON.stringify(message));
  }

  private connect(): void {
    this.socket = hubSocket(this.bases, '/api/websocket', this.lockout, {
      open: () => this.greet(),
      message: (data) => this.receive(data),
      ended: (base, wasOpen) =>
        this.fail(lockoutOf(this.lockout) ?? (wasOpen ? LOST : unreachableAt(base))),
    });
  }

  private greet(): void {
    const turn = ++this.turn;
    this.stopWatchdog = after(2 * REPLY_MS, () => this.drop(TIMED_OUT));
    this.signIn.token((token) => {
      if (turn !== this.turn) return;
      if (token.ok) this.write({ type: 'auth', access_token: token.value });
      else this.drop(token);
    });
  }

  private admitted(): void {
    this.isAdmitted = true;
    this.hasRenewed = false;
    this.send({ type: 'supported_features', features: { coalesce_messages: 1 } });
    // It comes up before its integrations do, and this event tells when they have.
    const changes = { type: 'subscribe_events', event_type: 'core_config_updated' };
    this.ask(changes, nothing, () => this.configure());
    this.configure();
  }

  private configure(): void {
    this.ask({ type: 'get_config' }, (result) => {
      if (!result.ok) return void (this.isAdmitted && this.drop(result));
      const { state, unit_system: units } = isObject(result.value)
        ? result.value
        : ({} as JsonObject);
      const degrees = isObject(units) ? String(units.temperature) : '°';
      const config = { isRunning: state === 'RUNNING', degrees };
      if (JSON.stringify(config) === JSON.stringify(this.config)) return;
      logEvent(`Home Assistant: connected${config.isRunning ? '' : ', still starting'}`);
      this.config = config;
      this.trouble = undefined;
      this.eachUser((user) => (user.stop = user.start()));
    });
  }

  private refused(): void {
    const mayRenew = !this.hasRenewed && this.signIn.renew();
    this.hasRenewed = true;
    if (!mayRenew) return this.drop(TOKEN_REFUSED);
    this.reset(LOST);
    this.socket?.drop();
    this.socket?.hurry();
  }

  private receive(data: unknown): void {
    this.heardAt = now();
    for (const message of listOf(typeof data === 'string' ? parseJson(data) : undefined)) {
      if (!isObject(message)) continue;
      if (message.type === 'auth_ok') this.admitted();
      else if (message.type === 'auth_invalid') return this.refused();
      else if (typeof message.id === 'number') this.answer(message.id, message);
    }
    if (!this.isAdmitted) return;
    this.stopWatchdog();
    this.stopWatchdog = after(SILENCE_MS, () => this.probe());
  }

  private answer(id: number, { type, event, error, result = null }: JsonObject): void {
    const asked = this.asked[id];
    if (!asked) return;
    if (type === 'event') return void (isObject(event) && asked.onEvent?.(event));
    asked.stopTimer();
    if (error || !asked.onEvent) remove(this.asked, id);
    if (!isObject(error)) return asked.done(success(result));
    logEvent(`Home Assistant: #${id} refused, ${String(error.code)}`);
    asked.done(refusal(inWords(String(error.message).replace(/^Validation error: /, ''))));
  }

  private probe(): void {
    const onPong: Done<Json> = (pong) => {
      if (pong === TIMED_OUT) this.drop(LOST);
      else this.releaseHeld();
    };
    this.ask({ type: 'ping' }, onPong, undefined, PONG_MS);
  }

  private releaseHeld(failure?: Failure): void {
    this.held.splice(0).forEach((release) => release(failure));
  }

  private drop(failure: Failure): void {
    if (failure.kind === 'refused') lockOut(this.lockout, failure);
    this.socket?.drop();
    this.fail(failure);
  }

  private fail(failure: Failure): void {
    if (!this.users.length) return this.close();
    if (failure.cause !== this.trouble?.cause) logEvent(`Home Assistant: ${failure.cause}`);
    this.trouble = failure;
    this.reset(failure);
    this.eachUser((user) => user.onTrouble(failure));
  }

  private close(): void {
    this.stopLinger?.();
    this.socket?.close();
    this.socket = this.stopLinger = this.trouble = undefined;
    this.reset(LOST);
  }

  /** Ends all that was asked on this socket. */
  private reset(failure: Failure): void {
    const { asked } = this;
    this.turn++;
    this.stopWatchdog();
    this.isAdmitted = false;
    this.config = undefined;
    this.asked = {};
    this.batch = [];
    this.releaseHeld(NOT_CONNECTED);
    for (const { stopTimer, done, onEvent } of Object.keys(asked).map((id) => asked[id] as Asked)) {
      stopTimer();
      if (!onEvent) done(failure);
    }
  }

  /** Stops what each was doing first. */
  private eachUser(visit: (user: User) => void): void {
    for (const user of this.users) {
      if (this.users.indexOf(user) < 0) continue;
      user.stop();
      user.stop = nothing;
      visit(user);
    }
  }
}
