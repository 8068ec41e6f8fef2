// The keys that widgets share with the parameters of compound widgets.
import { countsInWholes } from '../../text/decimals';
import { listOf, merged, textOf, type JsonObject } from '../../text/json';
import type { Json, OnOff, Option, Range, Request } from '../model';
import { objectOf, type Field, type Keys, type Report, type Shape } from './field';

export const UPDATE_LOCALLY: Field = { type: 'flag', rare: true };

export function unitKeys(unit?: string): Keys {
  return { unit: { type: 'text', default: unit, keepsBlank: true } };
}

function checkDeviceRange(
  ends: number[],
  { min, max, step }: Partial<Range>,
  report: Report,
): void {
  if (ends.length !== 2 || ends[0] === ends[1]) {
    return report.error('expected two different numbers, such as [0, 255]', 'device_range');
  }
  if (min === undefined || max === undefined) {
    return report.error('needs "min" and "max"', 'device_range');
  }
  const least = (max - min) / Math.abs(ends[1] - ends[0]);
  if (step && step < least && countsInWholes(ends)) {
    const advice = `make it at least ${Math.ceil(least * 100) / 100}`;
    report.warn(
      `is less than one of the device's numbers, so a press may do nothing; ${advice}`,
      'step',
    );
  }
}

export function checkRange(range: Partial<Range>, report: Report): void {
  const { min, max, device_range } = range;
  if (device_range) checkDeviceRange(device_range, range, report);
  if (min !== undefined && max !== undefined && min >= max) {
    report.error(`"min" (${min}) must be less than "max" (${max})`, 'max');
  }
}

/** Without `step`, for a value that is only shown. */
export function rangeShape(min?: number, max?: number, step?: number, unit?: string): Shape {
  const keys: Keys = {
    min: { type: 'number', default: min },
    max: { type: 'number', default: max },
  };
  keys.device_range = { type: 'list', of: { type: 'number' }, rare: true, cycles: true };
  if (step) keys.step = { type: 'number', above: 0, default: step };
  return { keys: merged(keys, unitKeys(unit)), finish: checkRange };
}

/** `on` and `off` default to the reading's `good` and `bad`, and failing that to these. */
export function onOffShape(on: string, off: string): Shape {
  // A pattern such as "*" is nothing that a device could be sent.
  const first = (values: Json | undefined): Json | undefined =>
    listOf(values).filter((each) => !/\*/.test(String(each)))[0];
  return {
    keys: { on: { type: 'json' }, off: { type: 'json' } },
    finish(value: Partial<OnOff> & { read?: JsonObject }) {
      value.on = value.on ?? first(value.read?.good) ?? on;
      value.off = value.off ?? first(value.read?.bad) ?? off;
    },
  };
}

const OPTION: Shape = {
  keys: { label: { type: 'text' }, value: { type: 'json' } },
  finish(option: Partial<Option>, report) {
    const { label, value = label } = option;
    if (value === undefined) return report.error('needs a "value" or a "label"');
    option.label = label || textOf(value);
    option.value = value;
  },
};

export function optionsShape(defaults?: string[]): Shape {
  const of = objectOf(OPTION, { short: 'value' });
  return {
    keys: { options: { type: 'list', of, default: defaults, required: !defaults } },
    finish({ options }: { options: Option[] }, report) {
      if (!options.length) report.error('needs at least one option', 'options');
    },
  };
}

export const COLOR_SHAPE: Shape = {
  keys: {
    color_format: { type: 'choice', choices: ['hex', 'rgb', 'hsv', 'json', 'int'], default: 'hex' },
  },
};

/** Makes the value the body of a write that gives it no other place. */
export function carryValue(write: Partial<Request>): void {
  const { method, url, headers, topic } = write as JsonObject;
  const hasNoBody = method === 'GET' || method === 'HEAD' || Array.isArray(url);
  const hasPlace = JSON.stringify([url, headers, topic, write.then]).indexOf('<<value>>') >= 0;
  if (write.data === undefined && !hasNoBody && !hasPlace) write.data = '<<value>>';
}
