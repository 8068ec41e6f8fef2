// One bridge as a hub: connected while it is used, and current with what it publishes.
import { logEvent } from '../../log';
import { after, nothing, type Cancel } from '../../platform/timers';
import { NO_STATE, unreachable } from '../../sources/causes';
import { mayLinger } from '../../sources/lingering';
import type { Json, JsonObject } from '../../text/json';
import { success, type Done, type Failure, type Result } from '../../values/result';
import { NOT_CONNECTED, NOT_FOUND, UNAVAILABLE } from '../causes';
import type { Entity } from '../entity';
import type { Entry, Hub, Query } from '../hub';
import { entityOf } from './entity';
import { BRIDGE_STATE, DEVICES, GROUPS, type Line, type LineEvents } from './line';
import { entriesOf, nameOf } from './lists';
import { ANSWER_MS, isOnline, sourcesOf, States } from './states';
import { Subject, type Access } from './subject';
import { readDevices, readGroups, withGroups, type Thing } from './things';

/** For the bridge's first word, which is short, and then for its device list, which is long. */
const GREETING_MS = 4000;
const LIST_MS = 30000;
const GROUPS_MS = 1000;
/** It outlasts its last user, so that the next screen need not load the list again. */
const LINGER_MS = 30000;

const OFFLINE = unreachable('Bridge offline');
const NO_LIST = unreachable('No device list came');
const BAD_LIST = unreachable('Unreadable device list');

interface User {
  /** Of the thing that it follows. A list has none. */
  id?: string;
  tell(): void;
}

export class Network implements Hub {
  private users: User[] = [];
  private line: Line | undefined;
  private states: States | undefined;
  private devices: Thing[] | undefined;
  private groups: JsonObject[] | undefined;
  /** Set once both lists have come on this connection. */
  private things: Thing[] | undefined;
  private byId: Record<string, Thing | undefined> = {};
  private entities: Record<string, Result<Entity> | undefined> = Object.create(null);
  private failure: Failure | undefined;
  private isOffline = false;
  private stopWait = nothing;
  private stopLinger = nothing;

  constructor(private openLine: (events: LineEvents) => Line) {}

  list(query: Query, listener: Done<Entry[]>): Cancel {
    return this.useThings(listener, (things) => entriesOf(things, query));
  }

  count(listener: Done<string>): Cancel {
    return this.useThings(listener, () => {
      const addresses = (this.devices ?? []).map(({ address }) => address);
      const { length } = addresses.filter((each, place) => each !== addresses[place - 1]);
      return success(`${length} device${length === 1 ? '' : 's'}`);
    });
  }

  follow(id: string, listener: () => void): Cancel {
    return this.use({ id, tell: listener });
  }

  entity(id: string): Result<Entity> | undefined {
    return this.trouble() ?? (this.things && (this.entities[id] ??= this.entityOf(id)));
  }

  /** A bridge that stops says so and then hangs up, and the first is the better cause. */
  private trouble(): Failure | undefined {
    return this.isOffline && this.failure?.kind !== 'refused' ? OFFLINE : this.failure;
  }

  private entityOf(id: string): Result<Entity> | undefined {
    const [thing, states] = [this.byId[id], this.states as States];
    if (!thing) return NOT_FOUND;
    if (states.isUnavailable(thing)) return UNAVAILABLE;
    const values = states.valuesOf(thing);
    const access: Access | undefined = values && {
      values,
      stamp: states.stampOf(thing),
      send: (payload, done) => {
        if (this.line && !this.trouble()) this.line.send(`${thing.address}/set`, payload, done);
        else after(0, () => done(NOT_CONNECTED));
      },
      fetch(expose, listener) {
        const isAsked = !thing.members && states.ask(thing, [expose]);
        return after(isAsked ? ANSWER_MS : 0, () => listener(NO_STATE));
      },
    };
    return access && success(entityOf(new Subject(thing, access), nameOf(thing)));
  }

  private useThings<Value>(listener: Done<Value>, of: (things: Thing[]) => Result<Value>): Cancel {
    return this.use({
      tell: () => {
        const result = this.trouble() ?? (this.things && of(this.things));
        if (result) listener(result);
      },
    });
  }

  private use(user: User): Cancel {
    this.stopLinger();
    this.users = this.users.concat(user);
    if (!this.line) this.open();
    else if (this.failure) this.line.hurry();
    this.want(user);
    const stopTimer = after(0, () => (this.things || this.trouble()) && user.tell());
    return () => {
      if (this.users.indexOf(user) < 0) return;
      stopTimer();
      this.users = this.users.filter((each) => each !== user);
      if (this.users.length) return;
      if (mayLinger() && !this.trouble()) this.stopLinger = after(LINGER_MS, () => this.close());
      else this.close();
    };
  }

  private sourcesFor({ id }: User): Thing[] {
    const thing = id !== undefined && this.things && this.byId[id];
    return thing ? sourcesOf(thing) : [];
  }

  private want(user: User): void {
    if (!this.trouble()) for (const device of this.sourcesFor(user)) this.states?.want(device);
  }

  private open(): void {
    const line = (this.line = this.openLine({
      up: () => this.expect(GREETING_MS, line.silence),
      down: (failure) => {
        this.forget();
        this.fail(failure);
      },
      message: (topic, payload) => this.take(topic, payload),
    }));
    this.forget();
  }

  private close(): void {
    this.line?.close();
    this.forget();
    this.line = this.states = this.failure = undefined;
    this.isOffline = false;
  }

  /** Nothing that was heard on one connection counts on the next. */
  private forget(): void {
    this.stopWait();
    this.devices = this.groups = this.things = undefined;
    const isWanted = ({ id }: Thing): boolean =>
      this.users.some((user) => this.sourcesFor(user).some((each) => each.id === id));
    const changed = (name: string): void =>
      this.tell((user) => this.sourcesFor(user).some((each) => each.friendlyName === name));
    this.states?.close();
    this.states = new States(this.line as Line, isWanted, changed);
  }

  private expect(ms: number, failure: Failure): void {
    if (this.devices) return;
    this.stopWait();
    this.stopWait = after(ms, () => this.fail(failure));
  }

  private fail(failure: Failure): void {
    if (!this.users.length) return this.close();
    if (failure.cause !== this.failure?.cause) logEvent(`Zigbee2MQTT: ${failure.cause}`);
    this.failure = failure;
    this.tell();
  }

  private take(topic: string, payload: Json): void {
    if (topic === BRIDGE_STATE) this.takeBridgeState(isOnline(payload));
    else if (topic === DEVICES) this.takeDevices(readDevices(payload));
    else if (topic === GROUPS) this.rebuild(readGroups(payload) ?? this.groups ?? []);
    else this.states?.take(topic, payload);
  }

  private takeBridgeState(isUp: boolean | undefined): void {
    this.expect(LIST_MS, NO_LIST);
    if (isUp === undefined || isUp !== this.isOffline) return;
    this.isOffline = !isUp;
    logEvent(`Zigbee2MQTT: ${isUp ? 'online' : 'offline'}`);
    if (!isUp) this.states?.forgetValues();
    this.users.forEach((user) => this.want(user));
    this.tell();
  }

  /** A list that cannot be read leaves the last one in use. */
  private takeDevices(devices: Thing[] | undefined): void {
    if (!devices) {
      logEvent(`Zigbee2MQTT: ${DEVICES} is no list of devices`);
      return this.expect(0, BAD_LIST);
    }
    this.states?.rename(this.devices ?? [], devices);
    this.devices = devices;
    this.stopWait();
    if (this.groups) this.rebuild(this.groups);
    else this.stopWait = after(GROUPS_MS, () => this.groups || this.rebuild([]));
  }

  private rebuild(groups: JsonObject[]): void {
    this.groups = groups;
    if (!this.devices) return;
    if (!this.things) logEvent('Zigbee2MQTT: connected');
    this.things = withGroups(this.devices, groups);
    this.failure = undefined;
    this.byId = Object.create(null);
    for (const thing of this.things) this.byId[thing.id] = thing;
    this.users.forEach((user) => this.want(user));
    this.tell();
  }

  private tell(isConcerned: (user: User) => boolean = () => true): void {
    this.entities = Object.create(null);
    for (const user of this.users)
      if (this.users.indexOf(user) >= 0 && isConcerned(user)) user.tell();
  }
}
