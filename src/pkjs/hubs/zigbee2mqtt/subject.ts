// A thing with its values, and each plain value as an ability.
import type { Json, Option } from '../../document/model';
import type { Cancel } from '../../platform/timers';
import { own, put, textOf, type JsonObject } from '../../text/json';
import { indexOfValue } from '../../values/compare';
import type { Done } from '../../values/result';
import type { Ability, Command } from '../entity';
import { measured } from '../words';
import { finite, named, PUBLISHED, SETTABLE, type Expose } from './exposes';
import { sensorOf } from './sensors';
import type { Thing } from './things';

/** Many definitions give these no category. */
const SETTING = /^(linkquality|battery|tamper)|calibration|_offset$|^power_on_behavior$/;
/** What is hard to undo, or loud. */
const DRASTIC = /reset|restart|reboot|erase|delete|unlock|^(warning|alarm|siren)$/i;
const MEANS_ON = /^(true|on|1|yes|enabled?|lock)$/i;

/** What every kind of ability has. */
type Common<Value> = Pick<Command, 'key' | 'label' | 'isSetting' | 'isWriteOnly' | 'feed'> & {
  value?: Value;
  set?(value: Value, done: Done<null>): void;
};

/** How an entity reaches its device. */
export interface Access {
  values: JsonObject;
  /** Changes with each report, even one that says nothing new. */
  stamp: string;
  send(payload: JsonObject, done: Done<null>): void;
  /** A screen shows a value that is not known. Tells only that it has not come. */
  fetch(expose: Expose, listener: Done<Json>): Cancel;
}

/** `not_fully_locked` is "Not fully locked", and `OPEN` is "Open". */
export function spelled(value: Json): string {
  const text = textOf(value).replace(/_/g, ' ');
  return (
    text.charAt(0).toUpperCase() + (/^[A-Z ]{2,}$/.test(text) ? text.toLowerCase() : text).slice(1)
  );
}

export function payloadOf({ property }: Expose, value: Json): JsonObject {
  const payload = {};
  put(payload, property, value);
  return payload;
}

export function hasRange(expose: Expose): expose is Expose & { min: number; max: number } {
  return (expose.min ?? NaN) < (expose.max ?? NaN);
}

const optionOf = (value: Json): Option => ({ label: spelled(value), value });

export class Subject {
  constructor(
    readonly thing: Thing,
    readonly access: Access,
  ) {}

  feature(...names: string[]): Expose | undefined {
    return named(this.thing.features, ...names);
  }

  value(expose: Expose | undefined): Json | undefined {
    return (expose && own(this.access.values, expose.property)) ?? undefined;
  }

  number(expose: Expose | undefined): number | undefined {
    return finite(this.value(expose));
  }

  /** Undefined unless it is `value_on` or `value_off`. */
  isOn(expose = this.feature('state')): boolean | undefined {
    const value = this.value(expose);
    if (!expose || value === undefined) return undefined;
    return [false, true][indexOfValue([expose.off ?? false, expose.on ?? true], value)];
  }

  /** Empty while it is not known. */
  words(expose: Expose | undefined): string {
    const value = this.value(expose);
    if (!expose || value === undefined || typeof value === 'object') return '';
    if (expose.type === 'numeric') return measured(finite(value), expose.unit);
    const isOn = expose.type === 'binary' ? this.isOn(expose) : undefined;
    const words = isOn !== undefined && sensorOf(expose)?.words;
    if (words) return words[Number(isOn)];
    if (typeof value === 'boolean') return isOn ? 'Yes' : 'No';
    return expose.type === 'text' ? String(value) : spelled(value);
  }

  command(key: string, label: string, payload: JsonObject, more: Partial<Command> = {}): Command {
    const asks = this.thing.isGuarded;
    const set: Command['set'] = (_, done) => this.access.send(payload, done);
    // Nothing acknowledges a command, so what was heard before it cannot confirm it.
    const value = more.value && this.access.stamp;
    return { kind: 'command', key, label, asks, set, ...more, value };
  }

  /** `encode` gives the message for a value. */
  common<Value>(
    expose: Expose,
    value: Value | undefined,
    encode?: (value: Value) => JsonObject,
  ): Common<Value> {
    const { property, endpoint, access } = expose;
    const label = expose.label || spelled(expose.name || property);
    const isWriteOnly = !(access & PUBLISHED);
    const isElsewhere = endpoint && !this.thing.features.some((each) => each.endpoint === endpoint);
    return {
      key: property,
      label: isElsewhere ? `${label} ${endpoint}` : label,
      isSetting: !!expose.category || SETTING.test(expose.name),
      isWriteOnly,
      value,
      set:
        encode && access & SETTABLE
          ? (sent: Value, done: Done<null>) => this.access.send(encode(sent), done)
          : undefined,
      feed:
        value === undefined && !isWriteOnly
          ? (listener: Done<Json>) => this.access.fetch(expose, listener)
          : undefined,
    };
  }

  /** Undefined for what the watch can neither show nor set. */
  ability(expose: Expose | undefined): Ability | undefined {
    if (!expose?.property) return undefined;
    const { type, access } = expose;
    const settable = access & SETTABLE ? this.settable(expose) : undefined;
    if (settable || !(access & PUBLISHED) || /composite|list/.test(type)) return settable;
    const icon = sensorOf(expose)?.icons[0];
    return type === 'numeric'
      ? { kind: 'measure', ...this.common(expose, this.number(expose)), icon, unit: expose.unit }
      : { kind: 'text', ...this.common(expose, this.words(expose) || undefined), icon };
  }

  private settable(expose: Expose): Ability | undefined {
    const { type, name, values, on, off } = expose;
    const encode = (value: Json): JsonObject => payloadOf(expose, value);
    const asks = this.thing.isGuarded || DRASTIC.test(name) || /factory|UNLOCK/.test(values.join());
    const choice = (options: Option[], of = encode): Ability => ({
      kind: 'choice',
      ...this.common(expose, this.value(expose), of),
      options,
      asks,
    });

    if (type === 'numeric' && hasRange(expose) && !DRASTIC.test(name)) {
      const { min, max, unit, step = 0 } = expose;
      const within = (value: number): JsonObject => encode(Math.min(max, Math.max(min, value)));
      const range = { min, max, unit, step: step > 0 ? step : min % 1 || max % 1 ? 0.1 : 1 };
      return { kind: 'number', ...this.common(expose, this.number(expose), within), ...range };
    }
    if (type === 'binary' && on !== undefined && off !== undefined) {
      const isOnOff = MEANS_ON.test(textOf(on)) || typeof on === 'boolean';
      if (isOnOff && !asks && expose.access & PUBLISHED) {
        const common = this.common(expose, this.isOn(expose), (isOn) => encode(isOn ? on : off));
        return { kind: 'switch', ...common };
      }
      const options = [on, off].map(optionOf);
      if (typeof on === 'boolean') [options[0].label, options[1].label] = ['On', 'Off'];
      return choice(options);
    }
    if (type === 'enum' && values.length === 1) {
      const { key, label, isSetting } = this.common(expose, undefined);
      return this.command(key, label, encode(values[0]), { asks, isSetting });
    }
    if (type === 'enum' && values.length) return choice(values.map(optionOf));
    // A siren's other features have defaults.
    const mode = name === 'warning' && named(expose.features, 'mode');
    if (!mode || !mode.values.length) return undefined;
    return choice(mode.values.map(optionOf), (value) => encode(payloadOf(mode, value)));
  }
}
