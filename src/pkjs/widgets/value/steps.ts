// Decimal steps without the errors of binary fractions.
import type { Range } from '../../document/model';
import { clamp } from '../../scene/clamp';
import { decimalsOf } from '../../text/decimals';

/** How many steps `value` is above the minimum. Whole if it is on a step. */
export function stepsTo(value: number, { min, step }: Range): number {
  const steps = (value - min) / step;
  return Math.abs(steps - Math.round(steps)) < 1e-6 ? Math.round(steps) : steps;
}

export function valueAtStep(steps: number, { min, max, step }: Range): number {
  return clamp(Number((min + steps * step).toFixed(decimalsOf(min, step))), min, max);
}

/** The nearest step above or below, as the watch finds it. Past the end there is none. */
export function stepFrom(value: number, direction: 1 | -1, range: Range): number {
  const inside = clamp(value, range.min, range.max);
  if (inside !== value) return (inside - value) * direction > 0 ? inside : value;
  const steps = stepsTo(value, range);
  return valueAtStep((direction > 0 ? Math.floor(steps) : Math.ceil(steps)) + direction, range);
}
