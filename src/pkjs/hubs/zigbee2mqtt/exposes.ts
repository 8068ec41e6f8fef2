// How Zigbee2MQTT describes what a device can do. Read once, so that the rest need not check.
import { isObject, listOf, type Json } from '../../text/json';

export const PUBLISHED = 1;
export const SETTABLE = 2;
export const GETTABLE = 4;

/** One value or, with `features`, a composite of values or a whole light, lock and so on. */
export interface Expose {
  type: string;
  /** What it is, such as `state`. */
  name: string;
  /** Its key in messages, such as `state_left`. */
  property: string;
  label: string;
  endpoint: string;
  access: number;
  /** Set for configuration and diagnostic values. */
  category: string;
  unit: string;
  min?: number;
  max?: number;
  step?: number;
  on?: Json;
  off?: Json;
  values: Json[];
  features: Expose[];
}

export function textIn(value: Json | undefined): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function finite(value: Json | undefined): number | undefined {
  return typeof value === 'number' && isFinite(value) ? value : undefined;
}

export function readExposes(list: Json | undefined, depth = 2): Expose[] {
  return listOf(list)
    .filter(isObject)
    .map((raw) => ({
      type: textIn(raw.type),
      name: textIn(raw.name),
      property: textIn(raw.property),
      label: textIn(raw.label),
      endpoint: textIn(raw.endpoint),
      access: finite(raw.access) ?? 0,
      category: textIn(raw.category),
      unit: textIn(raw.unit),
      min: finite(raw.value_min),
      max: finite(raw.value_max),
      step: finite(raw.value_step),
      on: raw.value_on,
      off: raw.value_off,
      values: listOf(raw.values).filter((value) => typeof value !== 'object'),
      features: depth ? readExposes(raw.features, depth - 1) : [],
    }));
}

/** By the first of `names` that any has. */
export function named(exposes: Expose[], ...names: string[]): Expose | undefined {
  return names.map((name) => exposes.filter((each) => each.name === name)[0]).filter(Boolean)[0];
}
