// A light's brightness, warmth and colour, in the units that people use.
import { clamp } from '../../scene/clamp';
import { toHsv } from '../../scene/hsv';
import { channelsOf, toHex } from '../../scene/rgb';
import { isObject, merged, type JsonObject } from '../../text/json';
import { colorCodec } from '../../widgets/value/colors';
import type { Ability } from '../entity';
import { SETTABLE, type Expose } from './exposes';
import { hasRange, payloadOf, spelled, type Subject } from './subject';

const MILLION = 1e6;
/** Below this, a range is not in mireds. */
const LEAST_MIREDS = 50;
/** A level with more steps than this is set in per cent. */
const MOST_STEPS = 10;

/** Brightness, or a fan's speed. The lowest is off, where it has a switch. */
export function level(it: Subject, expose: Expose | undefined): Ability | undefined {
  if (!expose || !hasRange(expose)) return it.ability(expose);
  const { min, max } = expose;
  const power = it.feature('state');
  const isPercent = max > MOST_STEPS;
  const scale = isPercent ? 100 / max : 1;
  const raw = it.number(expose);
  const shown = it.isOn() === false ? 0 : raw && clamp(Math.round(raw * scale), 1, 100);

  function encode(value: number): JsonObject {
    const own = payloadOf(expose as Expose, clamp(Math.round(value / scale), min, max));
    if (!power || !(power.access & SETTABLE)) return own;
    if (!value) return payloadOf(power, power.off ?? 'OFF');
    // Always, since a step may follow an "off" that has yet to be reported.
    return merged(payloadOf(power, power.on ?? 'ON'), own);
  }
  const range = isPercent ? { max: 100, step: 5, unit: '%' } : { max, step: 1, unit: `of ${max}` };
  return { kind: 'number', ...it.common(expose, shown, encode), min: 0, ...range, role: 'level' };
}

export function warmth(it: Subject, expose: Expose | undefined): Ability | undefined {
  if (!expose || !hasRange(expose) || expose.min < LEAST_MIREDS) return it.ability(expose);
  // On round numbers, within the light's own ends.
  const min = Math.ceil(MILLION / expose.max / 50) * 50;
  const max = Math.floor(MILLION / expose.min / 50) * 50;
  if (min >= max) return it.ability(expose);
  // In cold light, a smaller step would be less than one mired.
  const step = Math.min(max > 10000 ? 500 : 250, max - min);
  const miredsOf = (kelvin: number): number =>
    clamp(Math.round(MILLION / kelvin), expose.min, expose.max);

  function kelvinOf(mireds: number): number {
    const onStep = min + Math.round((MILLION / mireds - min) / step) * step;
    const kelvin = miredsOf(onStep) === mireds ? onStep : Math.round(MILLION / mireds / 50) * 50;
    return clamp(kelvin, min, max);
  }
  const mireds = it.number(expose);
  const encode = (kelvin: number): JsonObject => payloadOf(expose, miredsOf(kelvin));
  const common = it.common(expose, mireds ? kelvinOf(mireds) : undefined, encode);
  return {
    kind: 'number',
    ...common,
    label: 'Warmth',
    icon: 'thermometer',
    min,
    max,
    step,
    unit: 'K',
  };
}

/** CIE 1931 chromaticity. */
function toXy(rgb: number): number[] {
  const [r, g, b] = channelsOf(rgb || 0xffffff).map((each) => Math.pow(each / 255, 2.2));
  const x = 0.4124 * r + 0.3576 * g + 0.1805 * b;
  const y = 0.2126 * r + 0.7152 * g + 0.0722 * b;
  const z = 0.0193 * r + 0.1192 * g + 0.9505 * b;
  return [x, y].map((each) => Number((each / (x + y + z)).toFixed(4)));
}

/** Its parts go by their names: the converters know no `x_left`, which is what an endpoint exposes. */
export function color(it: Subject, expose: Expose | undefined): Ability | undefined {
  if (!expose) return undefined;
  const isXy = expose.name === 'color_xy';
  const encode = (hex: string): JsonObject => {
    const [a, b] = (isXy ? toXy : toHsv)(parseInt(hex.slice(1), 16));
    return payloadOf(expose, isXy ? { x: a, y: b } : { hue: a, saturation: b });
  };
  const raw = it.value(expose);
  const { x, y, hue, saturation } = isObject(raw) ? raw : ({} as JsonObject);
  // A light keeps the numbers of the mode that it was in before.
  const byXy = x !== undefined && (hue === undefined || it.access.values.color_mode === 'xy');
  const rgb = colorCodec('hex').parse({
    value: byXy ? { x, y } : { hue, saturation },
    text: '',
    time: 0,
  });
  const common = it.common(expose, rgb === undefined ? rgb : toHex(rgb), encode);
  const isOwn = it.thing.features.indexOf(expose) >= 0;
  return { kind: 'color', ...common, label: isOwn ? 'Colour' : spelled(expose.property) };
}
