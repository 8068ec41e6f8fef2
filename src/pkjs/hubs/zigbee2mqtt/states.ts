// What the devices have reported on this connection, and the asking of those that have not.
import { after, nothing, type Cancel } from '../../platform/timers';
import { isObject, merged, own, put, type Json, type JsonObject } from '../../text/json';
import { shownBy } from './entity';
import { GETTABLE, named, type Expose } from './exposes';
import type { Line } from './line';
import type { Thing } from './things';

/** Between two questions, which spares the radio and the rows that only scroll past. */
const PACE_MS = 50;
/** How long a device's answer, or else a retained message, is waited for. */
export const ANSWER_MS = 2500;
const RETAINED_MS = 500;

/** Of `bridge/state` and of an availability, in today's form and as the bare word of old. */
export function isOnline(payload: Json | undefined): boolean | undefined {
  return own({ online: true, offline: false }, String(isObject(payload) ? payload.state : payload));
}

/** The devices whose reports make up a thing's state. */
export function sourcesOf(thing: Thing): Thing[] {
  return thing.members ?? [thing];
}

let reportCount = 0;

export class States {
  /** By friendly name. */
  private values: Record<string, JsonObject | undefined> = Object.create(null);
  private lastReport: Record<string, number | undefined> = Object.create(null);
  private isAway: Record<string, boolean | undefined> = Object.create(null);
  /** By id: false while its answer is awaited. */
  private isWaitOver: Record<string, boolean | undefined> = Object.create(null);
  private queue: Thing[] = [];
  private stopPace: Cancel | undefined;
  private isClosed = false;

  constructor(
    private line: Line,
    private isWanted: (device: Thing) => boolean,
    private changed: (friendlyName: string) => void,
  ) {}

  take(topic: string, payload: Json): void {
    const name = topic.replace(/\/availability$/, '');
    if (name !== topic && isOnline(payload) !== undefined) {
      this.isAway[name] = !isOnline(payload);
    } else {
      if (!isObject(payload)) return;
      // Without the bridge's cache, each message holds only what has changed.
      this.values[topic] = merged(this.values[topic] ?? {}, payload);
      this.lastReport[topic] = ++reportCount;
    }
    this.changed(name);
  }

  /** What was heard goes with the device, and not with its name. */
  rename(before: Thing[], now: Thing[]): void {
    const names: Record<string, string | undefined> = Object.create(null);
    for (const { address, friendlyName } of now) names[address] = friendlyName;
    const moved = before.filter(({ address, friendlyName }) => names[address] !== friendlyName);
    const heard = moved.map(
      ({ friendlyName: old }) => [this.values[old], this.isAway[old]] as const,
    );
    for (const { friendlyName: old } of moved) this.values[old] = this.isAway[old] = undefined;
    moved.forEach(({ address }, place) => {
      const name = names[address];
      if (name === undefined) return;
      this.values[name] ??= heard[place][0];
      this.isAway[name] ??= heard[place][1];
    });
  }

  /** Listens to the device and, in its turn, asks for what its row still lacks. */
  want(device: Thing): void {
    this.line.listen(`${device.friendlyName}/availability`);
    this.line.listen(device.friendlyName);
    if (this.isWaitOver[device.id] !== undefined || device.notice) return;
    this.isWaitOver[device.id] = false;
    this.queue.push(device);
    this.stopPace ??= after(PACE_MS, () => this.askNext());
  }

  /** Sends `/get` for those that allow it. True if there were any. */
  ask(device: Thing, exposes: Expose[]): boolean {
    const payload: JsonObject = {};
    for (const { access, property } of exposes) if (access & GETTABLE) put(payload, property, '');
    const isAsked = Object.keys(payload).length > 0 && !this.isAway[device.friendlyName];
    if (isAsked) this.line.send(`${device.address}/get`, payload, nothing);
    return isAsked;
  }

  isUnavailable(thing: Thing): boolean {
    const sources = sourcesOf(thing);
    return sources.length > 0 && sources.every(({ friendlyName }) => this.isAway[friendlyName]);
  }

  /** Undefined while a report is awaited. */
  valuesOf(thing: Thing): JsonObject | undefined {
    const present = sourcesOf(thing).filter(({ friendlyName }) => !this.isAway[friendlyName]);
    const isAwaited = ({ id, friendlyName, notice }: Thing): boolean =>
      !notice && !this.values[friendlyName] && !this.isWaitOver[id];
    if (present.some(isAwaited)) return undefined;
    return thing.members ? this.ofGroup(thing, present) : (this.values[thing.friendlyName] ?? {});
  }

  /** See `Access.stamp`. */
  stampOf(thing: Thing): string {
    return JSON.stringify(
      sourcesOf(thing).map(({ friendlyName }) => this.lastReport[friendlyName]),
    );
  }

  /** The bridge may have missed changes. What it says of availability is retained, and stays. */
  forgetValues(): void {
    this.values = Object.create(null);
    this.isWaitOver = Object.create(null);
    this.queue = [];
  }

  close(): void {
    this.isClosed = true;
    this.stopPace?.();
  }

  /**
   * The bridge tells a group's own state only when it changes. So it is that of the first member
   * that is on or open, or else of the first.
   */
  private ofGroup({ features }: Thing, members: Thing[]): JsonObject {
    const reports = members.map((member) => {
      const all = this.values[member.friendlyName] ?? {};
      const values: JsonObject = {};
      for (const { name, property } of features) {
        const value = own(all, named(member.features, name)?.property ?? '') ?? null;
        if (value !== null) values[property] = value;
      }
      return values;
    });
    const isLit = ({ state, position }: JsonObject): unknown => position ?? state === 'ON';
    const inTurn = reports.filter(isLit).concat(reports);
    return inTurn.reduceRight((all, values) => merged(all, values), {});
  }

  private askNext(): void {
    this.stopPace = undefined;
    for (let device; !this.stopPace && (device = this.queue.shift());) {
      const { id, friendlyName } = device;
      if (!this.isWanted(device)) {
        this.isWaitOver[id] = undefined;
        continue;
      }
      const known = this.values[friendlyName] ?? {};
      const lacking = shownBy(device).filter(({ property }) => !(property in known));
      const isAsked = !this.line.bringsStates && this.ask(device, lacking);
      if (isAsked) this.stopPace = after(PACE_MS, () => this.askNext());
      after(isAsked || this.line.bringsStates ? ANSWER_MS : RETAINED_MS, () => {
        this.isWaitOver[id] = true;
        if (!this.isClosed && !this.values[friendlyName]) this.changed(friendlyName);
      });
    }
  }
}
