// One entity's state, and the parts that the domains build its abilities from.
import type { Json, Range } from '../../../document/model';
import type { IconName } from '../../../icons/table';
import type { Cancel } from '../../../platform/timers';
import { listOf, textOf, type JsonObject } from '../../../text/json';
import type { Done } from '../../../values/result';
import type { Ability, Command } from '../../entity';
import type { Connection } from '../connection';
import type { State, States } from '../states';
import { inWords } from './words';

export interface Server {
  connection: Connection;
  states: States;
  call(id: string, domain: string, service: string, data: JsonObject, done: Done<null>): void;
  download(path: string, done: Done<Uint8Array>): Cancel;
}

/** What is falsy is left out. */
export type Offered = Ability | false | undefined;
type More = Partial<Pick<Command, 'role' | 'icon' | 'asks' | 'needsCode' | 'fault'>>;

export interface Domain {
  /** Names its folder among the entities that have no area. Domains may share one. */
  title: string;
  /** With two, the first is for when it is off or closed. */
  icons: IconName[] | ((it: Subject) => IconName[]);
  /** Default: the state. */
  words?(it: Subject): string;
  /** Default: whether the state is `on` or `off`. */
  isOn?(it: Subject): boolean | undefined;
  abilities?(it: Subject): Offered[];
  /** The key of its obvious ability. A fixed one must ask nothing. */
  obvious?: string | ((it: Subject) => string | undefined);
}

export const PERCENT: Range = { min: 0, max: 100, step: 5, unit: '%' };

export class Subject {
  readonly domain: string;
  readonly state: string;
  readonly attributes: JsonObject;
  readonly precision: number | undefined;
  readonly deviceClass: string;

  /** Only abilities use the `server`. */
  constructor(
    readonly id: string,
    { state, attributes, precision }: State,
    readonly server: Server,
  ) {
    this.domain = id.split('.')[0];
    this.state = state;
    this.attributes = attributes;
    this.precision = precision;
    this.deviceClass = this.text('device_class');
  }

  /** Whether any of these bits of `supported_features` is set. */
  supports(bits: number): boolean {
    return (Number(this.attributes.supported_features) & bits) !== 0;
  }

  is(...states: string[]): boolean {
    return states.indexOf(this.state) >= 0;
  }

  /** The watch's fonts have the micro sign, but not the Greek letter that units are written with. */
  text(name: string): string {
    return textOf(this.attributes[name] ?? '').replace(/μ(?=[a-z])/gi, 'µ');
  }

  /** An attribute, or without a name the state. */
  number(name?: string): number | undefined {
    const text = name ? this.text(name) : this.state;
    return text.trim() && isFinite(Number(text)) ? Number(text) : undefined;
  }

  /** The state, unless that is `unknown`. */
  known(): string | undefined {
    return this.is('unknown') ? undefined : this.state;
  }

  call(service: string, data: JsonObject, done: Done<null>): void {
    const [name, domain = this.domain] = service.split('.').reverse();
    this.server.call(this.id, domain, name, data, done);
  }

  /** Sends its value as the service's `field`. */
  setter<Value extends Json>(service: string, field: string, encode?: (value: Value) => Json) {
    return (value: Value, done: Done<null>): void =>
      this.call(service, { [field]: encode ? encode(value) : value }, done);
  }

  power(domain = this.domain): Ability {
    return {
      kind: 'switch',
      key: 'power',
      label: 'Power',
      role: 'power',
      value: this.is('unknown') ? undefined : !this.is('off', 'standby'),
      set: (isOn, done) => this.call(`${domain}.turn_${isOn ? 'on' : 'off'}`, {}, done),
    };
  }

  /** An attribute that is true or false, or `on` or `off`, and is set by a field of its name. */
  flag(label: string, name: string, service: string): Ability {
    const value = this.text(name) ? /^(true|on)$/.test(this.text(name)) : undefined;
    return { kind: 'switch', key: name, label, value, set: this.setter(service, name) };
  }

  /** An attribute that is set by a field of its name, unless `field` is another. */
  range(
    label: string,
    name: string,
    range: Range,
    service: string,
    field = name,
  ): Ability & { kind: 'number' } {
    const value = this.number(name);
    return { kind: 'number', key: name, label, ...range, value, set: this.setter(service, field) };
  }

  /** One of the attribute `list`. Its value is the attribute named as the `field`, or the state. */
  choice(label: string, list: string, service: string, field: string, isState = false): Offered {
    const options = listOf(this.attributes[list] ?? undefined).map((value) => ({
      label: inWords(textOf(value)),
      value,
    }));
    const value = isState ? this.known() : (this.attributes[field] ?? undefined);
    const set = this.setter(service, field);
    return options.length > 0 && { kind: 'choice', key: field, label, options, value, set };
  }

  /** `value` is as in `Command`. */
  command(label: string, service: string, value: Command['value'], more: More = {}): Command {
    const set: Command['set'] = (code, done) => this.call(service, code ? { code } : {}, done);
    return { kind: 'command', key: service, label, value, set, ...more };
  }

  /** An attribute that can only be read, if it is there. */
  measure(label: string, name: string, unit: string): Offered {
    const value = this.number(name);
    return value !== undefined && { kind: 'measure', key: name, label, unit, value };
  }
}

export function inRole(role: Ability['role'], ability: Offered, icon?: IconName): Offered {
  return ability && { ...ability, role, icon: icon ?? ability.icon };
}
