// One value of a device: what it reports, what the user wants of it, and which of them to show.
import type { Channel, Json } from '../../document/model';
import type { IconName } from '../../icons/table';
import { after, nothing, type Cancel } from '../../platform/timers';
import { SILENT } from '../../scene/kit/controls';
import type { Status } from '../../scene/kit/frame';
import type { Devices } from '../../sources';
import { TOO_LATE } from '../../sources/causes';
import { PendingCommands, type PendingCommand } from '../../sources/commands/pending-command';
import { LAG_MS } from '../../sources/commands/reports';
import { failed, inSequence, lineOf } from '../../sources/commands/results';
import { markUnsent } from '../../sources/commands/unsent';
import type { Arguments, Delivery } from '../../sources/source';
import { NOT_CONFIRMED, WAITING, type Answer, type Reply } from '../../values/answer';
import { NO_VALUE } from '../../values/interpret';
import { success, type Done, type Observation } from '../../values/result';
import { recall, remember } from './memory';
import { Sensor } from './sensor';
import { Writer } from './writer';

export const UNKNOWN = '--';

const ANSWERS: Record<'confirmed' | 'unconfirmed' | 'superseded', Answer> = {
  confirmed: { outcome: 'ok' },
  unconfirmed: { outcome: 'sent', text: NOT_CONFIRMED },
  superseded: { outcome: 'sent', quiet: true },
};

/** How long a press may wait for the value that it depends on. */
const PATIENCE_MS = 10000;
/** After a step the thumb may still be on the button, and no reading may move the value. */
const THUMB_MS = 1500;
/** How long a stepped or assumed value stands against readings that are behind. */
const HOLD_MS = LAG_MS + 500;

/** Between a device's way of saying a value and a widget's. Values compare with `===`. */
export interface Codec<Value> {
  parse(seen: Observation): Value | undefined;
  encode(value: Value): Json;
  text(value: Value): string;
  /** The device takes the value as it is sent or not at all, and never rounds it. */
  isExact?: boolean;
  /** Which item to send, where the write has a list of bodies or URLs. */
  index?(value: Value): number;
}

export class Binding<Value> {
  readonly sensor: Sensor;
  readonly writer: Writer | undefined;
  /** What is written counts as the device's value. */
  readonly isLocal: boolean;
  /** How the latest write stands. A step that the device follows promptly has no stage. */
  private stage: 'sending' | 'waiting' | undefined;
  /** What that write asks for. */
  private asked: Value | undefined;
  /** It is shown in place of what the device reports. */
  private isHeld = false;
  private commands: PendingCommands<Value> | undefined;
  /** The step that a write with several is at. */
  private step: string | undefined;
  private writeCount = 0;
  private holds: Cancel[] = [];
  private waiting: (() => void)[] = [];

  /** `key` names the value in the phone's storage. */
  constructor(
    devices: Devices,
    readonly channel: Channel,
    readonly codec: Codec<Value>,
    readonly key: number,
  ) {
    this.sensor = new Sensor(devices, channel.read);
    this.writer = channel.write && new Writer(devices, channel.write);
    this.isLocal = channel.update_locally || !channel.read;
    this.commands = channel.read && new PendingCommands(devices, channel.read, codec.parse);
    const lastSent = channel.read ? undefined : recall(key);
    if (lastSent !== undefined) this.sensor.assume(lastSent);
  }

  reported(): Value | undefined {
    const { seen } = this.sensor;
    return seen && this.codec.parse(seen);
  }

  value(): Value | undefined {
    return this.isHeld ? this.asked : this.reported();
  }

  /** A write is on its way, or the device has yet to act on it. */
  isPending(): boolean {
    return this.stage !== undefined;
  }

  /** The value without a press that is still under way. */
  settled(): Value | undefined {
    return this.stage ? this.reported() : this.value();
  }

  /** Reads the value, and tells of each change, until the result is called. */
  watch(listener: () => void): Cancel {
    const stops = [
      this.sensor.watch(listener),
      this.commands?.watchOverdue((seen) => this.sensor.take(success(seen))) ?? nothing,
    ];
    return () => stops.forEach((stop) => stop());
  }

  text(value: Value | undefined): string {
    return value === undefined ? UNKNOWN : this.codec.text(value);
  }

  /** For the reported value, from the reading's `icons`. */
  icon(): IconName | undefined {
    return this.sensor.seen?.icon;
  }

  sequenceStatus(): Status | undefined {
    return this.step === undefined ? undefined : { text: this.step };
  }

  /** Sends without holding a value, and keeps `reply` and the screen told of a sequence's steps. */
  send(args: Arguments, isStep: boolean, reply: Reply, done: Done<Delivery>): void {
    const onProgress = (text: string): void => {
      this.step = text;
      this.sensor.notify();
      reply(inSequence());
    };
    this.writer?.send({ ...args, onProgress }, isStep, (result) => {
      this.step = undefined;
      done(result);
    });
  }

  /** How the latest write stands, until the device has acted on it. */
  progress(): Status | undefined {
    if (this.step) return this.sequenceStatus();
    if (this.stage === 'sending') return { text: 'Sending…' };
    if (this.stage) return { text: this.isHeld ? WAITING : `Waiting for ${this.text(this.asked)}` };
    return this.commands?.isOverdue() && !this.sensor.failure ? { text: NOT_CONFIRMED } : undefined;
  }

  /** What the user must know besides the value, if anything. */
  status(): Status | undefined {
    const { seen, failure, isExpecting } = this.sensor;
    const progress = this.progress();
    if (progress) return progress;
    if (failure) return { text: failure.cause, isTrouble: true };
    const isKnown = this.value() !== undefined;
    if (!this.channel.read) return { text: isKnown ? 'Last sent' : 'Nothing sent yet' };
    if (isKnown) return undefined;
    if (!seen) return { text: isExpecting ? 'Reading…' : 'No value yet' };
    return { text: lineOf(seen) || NO_VALUE, isTrouble: true };
  }

  /** Runs `action`, in order, once the value is known or a fair try at reading it is over. */
  whenRead(reply: Reply, action: () => void): void {
    const { sensor, waiting } = this;
    const unsent = markUnsent();
    const act = (): void => {
      const isLate = unsent.isLate();
      unsent.clear();
      if (isLate) reply(failed(TOO_LATE));
      else action();
    };
    if (waiting.push(act) > 1) return;
    const isReady = (): boolean => this.value() !== undefined || !sensor.isExpecting;
    const go = (): void => {
      stopTimer();
      if (this.waiting === waiting) this.waiting = [];
      for (const each of waiting.splice(0, Infinity)) each();
      unwatch();
    };
    const unwatch = sensor.watch(() => isReady() && go());
    const stopTimer = after(PATIENCE_MS, go);
    if (this.value() === undefined && !sensor.isExpecting) sensor.refresh(go);
    else if (isReady()) go();
  }

  /** A step is answered when it is sent; anything else when the device has confirmed it. */
  set(value: Value, reply: Reply, isStep = false): void {
    const { sensor, codec, writer, isLocal } = this;
    if (!writer) return reply(SILENT);
    const answer = { ...writer.delivered, quiet: isStep };
    // The sensor forgets its reading with its last listener, and the answer needs it.
    const unwatch = sensor.watch(nothing);
    const count = ++this.writeCount;
    const encoded = codec.encode(value);
    const change = { from: this.reported(), to: value, isApproximate: !codec.isExact, isStep };
    const command = isLocal ? undefined : this.commands?.expect(change);
    this.show(isStep ? undefined : 'sending', true, value);
    if (isStep) this.holds.push(after(THUMB_MS, () => this.show('sending', true, value)));

    this.send({ value: encoded, index: codec.index?.(value) }, isStep, reply, (result) => {
      const isLatest = count === this.writeCount;
      if (!result.ok) {
        command?.withdraw();
        if (isLatest) this.release();
        // A write that timed out, or one before it, may have changed the device all the same.
        if (isLatest) sensor.refresh();
        reply(failed(result));
      } else if (command) {
        if (isStep) reply(answer);
        this.confirm(command, isStep, isStep ? nothing : reply, count);
      } else {
        this.assume(encoded);
        if (isLatest) this.holdAssumed(change.from, isStep);
        reply(answer);
      }
      unwatch();
    });
  }

  /** Takes a written value as the device's. Where nothing can be read, later launches do too. */
  assume(value: Json): void {
    this.sensor.assume(value);
    if (!this.channel.read) remember(this.key, value);
  }

  /** After a command that may change the value: reads until it has, while a device may lag. */
  readBack(): void {
    if (!this.sensor.isPolled || this.stage) return;
    this.commands?.expect({ from: this.reported() }).sent(nothing);
  }

  private confirm(command: PendingCommand, isStep: boolean, reply: Reply, count: number): void {
    const { sensor } = this;
    const unwatch = sensor.watch(nothing);
    let isUnderThumb = isStep;
    let isOver = false;
    if (count === this.writeCount && isStep) {
      this.show(undefined, true, this.asked);
      this.holds.push(
        after(THUMB_MS, () => {
          isUnderThumb = false;
          if (isOver) return this.release();
          this.show('waiting', true, this.asked);
          this.holds.push(after(HOLD_MS - THUMB_MS, () => this.show('waiting', false, this.asked)));
        }),
      );
    }
    command.sent((progress) => {
      if (progress.stage === 'waiting') {
        if (this.stage === 'sending') this.show('waiting', true, this.asked);
        return;
      }
      isOver = true;
      if (progress.stage === 'confirmed' && sensor.isPolled) sensor.take(success(progress.seen));
      if (count === this.writeCount && !isUnderThumb) this.release();
      if (progress.stage === 'failed') reply(failed(progress.failure));
      else reply(ANSWERS[progress.stage]);
      unwatch();
    });
  }

  /** A reading of the old value may be on its way already. */
  private holdAssumed(before: Value | undefined, isStep: boolean): void {
    if (!this.channel.read) return this.release();
    let isUnderThumb = isStep;
    const check = (): void => {
      const isNews = [before, this.asked].indexOf(this.reported()) < 0;
      if (isNews && !isUnderThumb) this.release();
    };
    this.show(undefined, true, this.asked);
    this.holds.push(
      this.sensor.watch(check),
      after(HOLD_MS, () => this.release()),
      after(THUMB_MS, () => {
        isUnderThumb = false;
        check();
      }),
    );
  }

  private release(): void {
    this.show(undefined, false, undefined);
  }

  private show(stage: Binding<Value>['stage'], isHeld: boolean, asked: Value | undefined): void {
    this.holds.splice(0).forEach((stop) => stop());
    this.stage = stage;
    this.isHeld = isHeld;
    this.asked = asked;
    this.sensor.notify();
  }
}
