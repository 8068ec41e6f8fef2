// A number that Up and Down step. The watch does that itself whenever it can do so exactly.
import type { Channel, Range } from '../../document/model';
import { after, nothing, type Cancel } from '../../platform/timers';
import type { FontName } from '../../scene/fonts';
import { NOWHERE } from '../../scene/kit/box';
import { SILENT } from '../../scene/kit/controls';
import type { Status } from '../../scene/kit/frame';
import type { Gauge } from '../../scene/kit/gauges';
import { text } from '../../scene/kit/shapes';
import type { SideIcon } from '../../scene/kit/side-icons';
import { fontFor, label } from '../../scene/kit/text-fit';
import {
  VALUE_MARK,
  type Box,
  type ControlEvent,
  type RangeControl,
  type Shape,
} from '../../scene/model';
import { SCENE_FORMAT } from '../../scene/pack/format';
import { decimalsOf } from '../../text/decimals';
import type { Reply } from '../../values/answer';
import type { Binding } from '../value/binding';
import { numberCodec, withUnit } from '../value/codecs';
import { stepFrom, stepsTo, valueAtStep } from '../value/steps';
import type { Session } from './session';

/** Steps from an unknown value count only after a pause, in which the user sees the start. */
const SECOND_THOUGHT_MS = 1000;
/** For a range too fine or too wide for the watch's integers, it only draws this many parts. */
const SHARES = 1000;

export class Stepper {
  readonly binding: Binding<number>;
  private decimals: number;
  private fitsWatch: boolean;
  private isGuessing = false;
  private stopTimer: Cancel = nothing;
  private lastChange: number | undefined;

  /** `start` is where stepping begins when the device will not tell. */
  constructor(
    private session: Session,
    private name: string,
    private range: Range & Channel,
    private start = range.min,
  ) {
    const { min, max, step } = range;
    this.binding = session.bind(range, numberCodec(range));
    this.decimals = decimalsOf(min, max, step);
    this.fitsWatch = [min, max, step].every((each) => this.fits(each));

    session.onClose(() => this.stopTimer());
    session.onClose(
      this.binding.sensor.watch(() => {
        if (this.binding.value() === undefined) return;
        this.stopTimer();
        this.isGuessing = false;
      }),
    );
  }

  status(): Status | undefined {
    const status = this.binding.status();
    if (!status && this.isOutOfRange()) return { text: this.rangeComplaint(), isTrouble: true };
    return status && this.isGuessing
      ? { text: `${status.text}. Set anyway?`, isTrouble: true }
      : status;
  }

  /** Plus and minus. */
  sideIcons(): { up?: SideIcon; down?: SideIcon } {
    const sideIcon = (icon: 'plus' | 'minus', direction: 1 | -1): SideIcon => ({
      name: `${this.name} ${icon}`,
      icon,
      run: (reply) => this.binding.whenRead(reply, () => this.step(direction, reply)),
    });
    return this.range.write ? { up: sideIcon('plus', 1), down: sideIcon('minus', -1) } : {};
  }

  /** The gauge, with the value written in `textArea`. */
  control(gauge: Gauge, textArea: Box, largest: FontName = 'huge'): RangeControl {
    const { min, max, step, write } = this.range;
    const value = this.value();
    const isSettable = !!write && this.fitsWatch;
    const scaled = (number: number): number =>
      isSettable ? this.scaled(number) : Math.round((SHARES * (number - min)) / (max - min));
    return {
      control: 'range',
      key: this.name,
      box: isSettable ? gauge.area : NOWHERE,
      value: scaled(value ?? min),
      min: scaled(min),
      max: scaled(max),
      step: isSettable ? scaled(step) : 1,
      focus: 'none',
      keys: this.watchSteps() ? ['up', 'down'] : [],
      drag: gauge.drag,
      shapes: gauge.track.concat(
        value === undefined ? [] : gauge.fill.concat(write ? gauge.knob : []),
        this.valueText(textArea, largest),
      ),
      onEvent: (event, reply) => this.hear(event, reply),
    };
  }

  private value(): number | undefined {
    return this.binding.value() ?? (this.isGuessing || !this.range.read ? this.start : undefined);
  }

  /** More than a step outside: the device counts in another range, so a step would be a leap. */
  private isOutOfRange(): boolean {
    const { min, max, step, write } = this.range;
    const value = this.value();
    return !!write && value !== undefined && (value < min - step || value > max + step);
  }

  private rangeComplaint(): string {
    return `Value out of range ${this.range.min} to ${this.range.max}`;
  }

  private scaled(value: number): number {
    return Math.round(value * Math.pow(10, this.decimals));
  }

  private unscaled(scaled: number): number {
    return Number(`${scaled}e-${this.decimals}`);
  }

  private fits(value: number): boolean {
    return Math.abs(this.scaled(value)) <= SCENE_FORMAT.SCENE_LIMIT.VALUE;
  }

  /** Not from a reading that rounding would put on a step, since the next would be skipped. */
  private watchSteps(): boolean {
    const value = this.value();
    if (value === undefined || !this.range.write || !this.fitsWatch) return false;
    if (value < this.range.min || value > this.range.max) return false;
    const isOnStep = (number: number): boolean => stepsTo(number, this.range) % 1 === 0;
    return this.fits(value) && (isOnStep(value) || !isOnStep(this.unscaled(this.scaled(value))));
  }

  private valueText(area: Box, largest: FontName): Shape {
    const { range, decimals } = this;
    const { ink } = this.session.theme;
    if (this.isOutOfRange())
      return label(area, ink, numberCodec({ step: range.step }).text(this.value() ?? 0), largest);
    if (!this.watchSteps() || range.read?.labels) {
      return label(area, ink, this.binding.text(this.value()), largest);
    }
    // One font for every value, so that it does not jump.
    const widest = [range.min, range.max, this.value() ?? 0]
      .map((end) =>
        end
          .toFixed(decimals)
          .replace(/^(-?1?)(.*)/, (_, lead, rest) => lead + rest.replace(/\d/g, '0')),
      )
      .sort((a, b) => b.length - a.length)[0];
    const font = fontFor(withUnit(widest, range), area, largest);
    return { ...text(area, ink, withUnit(VALUE_MARK, range), font), number: { decimals } };
  }

  private step(direction: 1 | -1, reply: Reply): void {
    const value = this.value();
    if (value === undefined) {
      this.stopTimer();
      this.stopTimer = after(SECOND_THOUGHT_MS, () => {
        this.isGuessing = true;
        this.session.stage.invalidate();
      });
      return reply({ outcome: 'failed', text: 'Value unknown, not sent' });
    }
    if (this.isOutOfRange())
      return reply({ outcome: 'failed', text: 'Value out of range, not sent' });
    const next = stepFrom(value, direction, this.range);
    if (next === this.binding.value()) reply(SILENT);
    else this.binding.set(next, reply, true);
  }

  private hear(event: ControlEvent, reply: Reply): void {
    if (!('value' in event)) return reply(SILENT);
    const value = this.unscaled(event.value);
    // A lifted finger repeats its last value, which matters only if that never arrived.
    const isNews =
      event.type === 'change' || (value !== this.lastChange && value !== this.binding.value());
    this.lastChange = value;
    if (isNews) this.binding.set(value, reply, true);
    else reply(SILENT);
  }
}

/** The step nearest to the middle of the range. */
export function middleOf(range: Range): number {
  return valueAtStep(Math.round(stepsTo((range.min + range.max) / 2, range)), range);
}
