// Numbers as devices say them, and as people want them.
import type { Calibration } from '../document/model';
import { countsInWholes, decimalsOf } from '../text/decimals';
import type { Json } from '../text/json';

/** A number and perhaps its unit, but not the start of a date, a time, an address or a range. */
const MEASURE = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?![\d.,:x-]|\s*\/?\s*\d)/i;

/** Takes `"40"`, `"40 %"`, `"21,5"` and `"1,234.5"` too. */
export function numberIn(value: Json | undefined): number | undefined {
  if (typeof value !== 'number' && typeof value !== 'string') return undefined;
  // Of a comma and a point, the one that comes first groups thousands.
  const digits = String(value).replace(/"|,(?=(\d{3},)*\d{3}\.\d)|\.(?=(\d{3}\.)*\d{3},\d)/g, '');
  const number = Number(MEASURE.exec(digits.replace(',', '.'))?.[1]);
  return isFinite(number) ? number : undefined;
}

/** Without the noise of binary fractions, as in 21.400000000000002. */
export function tidied(number: number): number {
  return number % 1 ? Number(number.toPrecision(12)) : number;
}

/** A half goes away from zero, also where a binary fraction falls just short of it. */
export function rounded(number: number, decimals: number): number {
  const factor = Math.pow(10, decimals);
  const size = Math.round(Number((Math.abs(number) * factor).toPrecision(15))) / factor;
  return !isFinite(size) ? number : number < 0 ? 0 - size : size;
}

export function isCalibrated({ scale, offset, decimals }: Calibration): boolean {
  return (scale ?? offset ?? decimals) !== undefined;
}

export function calibrated(
  number: number,
  { scale = 1, offset = 0, decimals }: Calibration,
): number {
  const result = tidied(tidied(number * scale) + offset);
  return decimals === undefined ? result : rounded(result, decimals);
}

interface Span {
  min?: number;
  max?: number;
  step?: number;
  device_range?: number[];
}

/** What is inside the range never lands on an end, which may mean "off". */
function mapped(number: number, [a, b]: number[], [low, high]: number[], decimals: number): number {
  const share = (number - a) / (b - a);
  const result = rounded(low + share * (high - low), decimals);
  const least = Math.pow(10, -decimals) * (high > low ? 1 : -1);
  if (share > 0 && result === low && share < 1) return tidied(low + least);
  return share < 1 && result === high && share > 0 ? tidied(high - least) : result;
}

export function fromDevice(number: number, { min = 0, max = 1, step, device_range }: Span): number {
  const decimals = step ? decimalsOf(min, max, step) : 2;
  return device_range ? mapped(number, device_range, [min, max], decimals) : number;
}

export function toDevice(number: number, { min = 0, max = 1, device_range }: Span): number {
  if (!device_range) return number;
  return mapped(number, [min, max], device_range, countsInWholes(device_range) ? 0 : 6);
}
