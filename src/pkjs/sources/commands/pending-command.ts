// Devices lag. For buttons and widgets alike, this follows a command until the device is seen to
// have acted on it.
import type { Reading } from '../../document/model';
import { after, nothing, now, type Cancel } from '../../platform/timers';
import type { Failure, Observation } from '../../values/result';
import type { Devices } from '..';
import { NO_STATE } from '../causes';
import { kindOf } from '../kinds';
import { CONFIRM_MS, LAG_MS, reportsOf } from './reports';

/** A step is often followed by another, whose read-back will do for both. */
const STEP_READ_DELAY_MS = 500;
/** With no report by then, the user is told that the command has left at least. */
const SILENCE_MS = 500;
/** A value that has stood for this long is no longer fading. */
const REST_MS = 650;

/** `seen` is the latest report since the command. Any stage but `waiting` is the last. */
export type Progress =
  | { stage: 'waiting' | 'unconfirmed'; seen?: Observation }
  | { stage: 'confirmed'; seen: Observation }
  | { stage: 'failed'; failure: Failure }
  | { stage: 'superseded' };

interface Change<Value> {
  /** What the device last reported, if that is known. */
  from?: Value;
  /** Without it, any change confirms the command, and so does the same value after the usual lag. */
  to?: Value;
  /** The device may round what it is sent, so any new value at which it rests will do. */
  isApproximate?: boolean;
  /** One of a quick series, of which only the last matters. */
  isStep?: boolean;
  /** Whether another recent command could be what changes the value. */
  isCrowded?(): boolean;
}

export interface PendingCommand {
  /** The command was delivered. */
  sent(listener: (progress: Progress) => void): void;
  /** It was not. */
  withdraw: Cancel;
  /** Stops following it. Later commands are not touched. */
  stop: Cancel;
}

/** The commands for one value of a device. Values compare with `===`. */
export class PendingCommands<Value> {
  /** What was asked for and not yet seen, oldest first. */
  private awaited: { value: Value }[] = [];
  /** What a device that is still behind would say. */
  private earlier: (Value | undefined)[] = [];
  private reported: Value | undefined;
  private awaitedUntil = 0;
  private stopLatest: Cancel = nothing;
  /** A command that was never confirmed. */
  private overdue: { from: Value | undefined; sentAt: number } | undefined;
  private onLateChange: ((seen: Observation) => void)[] = [];
  private stopOverdue: Cancel = nothing;

  constructor(
    private devices: Devices,
    private reading: Reading,
    private parse: (seen: Observation) => Value | undefined,
  ) {}

  /** Where a device that reports `current` will be once it has caught up. */
  heading(current: Value): Value {
    this.note(current);
    return this.awaited[this.awaited.length - 1]?.value ?? current;
  }

  isOverdue(): boolean {
    return !!this.overdue;
  }

  /** Stops following the latest command, whose news would now be stale. */
  supersede(): void {
    this.stopLatest();
    this.setOverdue(undefined);
  }

  /** Call before the command leaves. */
  expect(change: Change<Value>): PendingCommand {
    this.supersede();
    this.note(change.from);
    if (!this.awaited.length) this.earlier = [change.from];
    const entry = change.to === undefined ? undefined : { value: change.to };
    if (entry) this.awaited = (change.isStep ? [] : this.awaited).concat(entry);
    this.earlier.push(change.to);
    this.awaitedUntil = Infinity;

    const reports = reportsOf(this.devices, this.reading);
    const stops = [reports.stop];
    let tell: (progress: Progress) => void = nothing;
    let isOver = false;
    const end = (progress: Progress): void => {
      if (isOver) return;
      isOver = true;
      stops.forEach((stop) => stop());
      tell(progress);
    };
    const stop = (this.stopLatest = () => end({ stage: 'superseded' }));

    const follow = (sentAt: number): void => {
      const confirms = entry ? this.reaching(change) : this.changing(change);
      let seen: Observation | undefined;
      stops.push(
        after(SILENCE_MS, () => seen || tell({ stage: 'waiting' })),
        after(sentAt + CONFIRM_MS - now(), () => {
          this.awaited = [];
          // A change there and back may have passed between two reports.
          if (entry && seen && this.parse(seen) === entry.value) {
            return end({ stage: 'confirmed', seen });
          }
          if (entry || !seen) this.setOverdue({ from: this.reported, sentAt });
          end({ stage: 'unconfirmed', seen });
        }),
      );
      reports.begin(sentAt, (result, age, isPast) => {
        if (isOver) return;
        if (!result.ok) {
          const mayPass = result === NO_STATE || (result.kind === 'unreachable' && age < LAG_MS);
          return mayPass || isPast ? undefined : end({ stage: 'failed', failure: result });
        }
        seen = result.value;
        const isConfirmed = confirms(seen, age);
        if (isPast) return;
        if (isConfirmed) end({ stage: 'confirmed', seen });
        else tell({ stage: 'waiting', seen });
      });
    };

    return {
      sent: (listener) => {
        const sentAt = now();
        this.awaitedUntil = sentAt + CONFIRM_MS;
        if (isOver) return listener({ stage: 'superseded' });
        tell = listener;
        if (change.isStep) stops.push(after(STEP_READ_DELAY_MS, () => follow(sentAt)));
        else follow(sentAt);
      },
      withdraw: () => {
        this.awaited = this.awaited.filter((each) => each !== entry);
        this.awaitedUntil = now() + CONFIRM_MS;
        stop();
      },
      stop,
    };
  }

  /** While someone watches, a device that never confirmed is asked on, until it changes. */
  watchOverdue(listener: (seen: Observation) => void): Cancel {
    this.onLateChange = this.onLateChange.concat(listener);
    this.setOverdue(this.overdue);
    return () => {
      this.onLateChange = this.onLateChange.filter((each) => each !== listener);
      this.setOverdue(this.overdue);
    };
  }

  private setOverdue(overdue: PendingCommands<Value>['overdue']): void {
    this.stopOverdue();
    this.stopOverdue = nothing;
    this.overdue = overdue;
    if (!overdue || !this.onLateChange.length) return;
    const reports = reportsOf(this.devices, this.reading);
    this.stopOverdue = reports.stop;
    reports.begin(overdue.sentAt, (result) => {
      const value = result.ok ? this.parse(result.value) : undefined;
      if (!result.ok || value === undefined || value === overdue.from) return;
      this.setOverdue(undefined);
      this.onLateChange.forEach((listener) => listener(result.value));
    });
  }

  /** After "on" and "off", an "off" counts only once the device has been seen to leave it. */
  private note(value: Value | undefined): void {
    if (now() > this.awaitedUntil) this.awaited = [];
    if (value === undefined) return;
    if (value !== this.reported || this.awaited.length === 1) {
      this.awaited.splice(0, this.awaited.map((each) => each.value).indexOf(value) + 1);
    }
    this.reported = value;
  }

  private reaching({ isApproximate }: Change<Value>): (seen: Observation, age: number) => boolean {
    let changedAt = 0;
    return (seen, age) => {
      const value = this.parse(seen);
      // A lamp that is fading says something else at each read, and must be asked until it rests.
      if (value !== this.reported) changedAt = age;
      const isAtRest = age - changedAt >= REST_MS || !kindOf(this.reading).isDirect;
      this.note(value);
      if (value === undefined) return false;
      if (isApproximate && isAtRest && this.earlier.indexOf(value) < 0) this.awaited = [];
      return !this.awaited.length;
    };
  }

  private changing({
    from,
    isCrowded,
  }: Change<Value>): (seen: Observation, age: number) => boolean {
    let first = from === undefined ? undefined : { value: from as Value | undefined };
    return (seen, age) => {
      const value = this.parse(seen);
      first ??= { value };
      if (value === undefined) return false;
      return age >= LAG_MS || (value !== first.value && !isCrowded?.());
    };
  }
}
