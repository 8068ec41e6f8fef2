// What a device last said of one value, for as long as something watches it.
import type { Json, Reading } from '../../document/model';
import { after, nothing, now, type Cancel } from '../../platform/timers';
import type { Devices } from '../../sources';
import { kindOf } from '../../sources/kinds';
import { observe } from '../../values/interpret';
import { success, type Failure, type Observation, type Result } from '../../values/result';

/** A topic that has said nothing for this long has no retained value. */
const SILENCE_MS = 3000;

export class Sensor {
  seen: Observation | undefined;
  failure: Failure | undefined;
  /** The first result may still come at any moment. */
  isExpecting = false;
  /** Over HTTP, where it hears only what it asks for. */
  readonly isPolled: boolean;
  private listeners: (() => void)[] = [];
  private stop: Cancel = nothing;
  /** A value assumed for a topic, and what the topic had said before it, as JSON. */
  private local: { seen: Observation; replaced: string | undefined } | undefined;

  constructor(
    private devices: Devices,
    private reading: Reading | undefined,
  ) {
    this.isPolled = !!reading && kindOf(reading).isDirect;
  }

  /** Reading starts with the first listener. With the last, what was read is forgotten. */
  watch(listener: () => void): Cancel {
    const entry = (): void => listener();
    this.listeners = this.listeners.concat(entry);
    if (this.reading && this.listeners.length === 1) this.start(this.reading);
    return () => {
      this.listeners = this.listeners.filter((each) => each !== entry);
      if (!this.listeners.length) this.stop();
    };
  }

  /** Asks an HTTP device again. Its answer goes to the listeners; a topic is live anyway. */
  refresh(done: (failure?: Failure) => void = nothing): void {
    const { reading } = this;
    if (!reading || !this.isPolled) return done(this.failure);
    // The listeners hear the reply just after this callback.
    this.devices.read(reading, (result) => after(0, () => done(result.ok ? undefined : result)));
  }

  /** Takes `value` as if the device had reported it. */
  assume(value: Json): void {
    const seen = observe(this.reading ?? { variable: '' }, value, now());
    const replaced = this.local ? this.local.replaced : JSON.stringify(this.seen?.value);
    if (!this.isPolled) this.local = { seen, replaced };
    this.take(success(seen));
  }

  notify(): void {
    for (const listener of this.listeners) if (this.listeners.indexOf(listener) >= 0) listener();
  }

  /** A topic repeats its last message to each new subscription, which must not undo `assume`. */
  private hear(result: Result<Observation>): void {
    const { local } = this;
    if (!local || !result.ok) return this.take(result);
    const isRepeat = !this.seen && JSON.stringify(result.value.value) === local.replaced;
    if (!isRepeat) this.local = undefined;
    this.take(isRepeat ? success(local.seen) : result);
  }

  take(result: Result<Observation>): void {
    this.seen = result.ok ? result.value : undefined;
    this.failure = result.ok ? undefined : result;
    this.isExpecting = false;
    this.notify();
  }

  private start(reading: Reading): void {
    // A topic that has never said anything is not waited for again.
    if (this.local?.replaced === undefined) this.seen = this.local?.seen;
    this.isExpecting = !this.seen;
    const unfollow = this.devices.follow(reading, (result) => this.hear(result));
    const stopTimer = after(SILENCE_MS, () => {
      if (!this.isExpecting || this.isPolled) return;
      this.isExpecting = false;
      this.seen = this.local?.seen;
      this.notify();
    });
    this.stop = () => {
      this.stop = nothing;
      this.seen = this.failure = undefined;
      stopTimer();
      unfollow();
    };
  }
}
