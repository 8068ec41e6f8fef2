// Round places along a chart's axes, and their labels.
import { formatMoment, localMoment } from '../../text/date-time';
import { decimalsOf } from '../../text/decimals';

interface Tick {
  at: number;
  label: string;
}

/** 1973. An `x` from here on is epoch milliseconds; counts of seconds stay below it. */
export const FIRST_TIME = 1e11;

const [MINUTE, HOUR, DAY] = [60, 3600, 86400];
/** Each divides the next unit, so its multiples are round on a clock. */
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30];
const TIME_STEPS = CLOCK_STEPS.concat(
  CLOCK_STEPS.map((minutes) => minutes * MINUTE),
  [1, 2, 3, 6, 12].map((hours) => hours * HOUR),
  [1, 2, 4, 7, 14, 28, 56, 91, 182].map((days) => days * DAY),
);

/** Multiples of 1, 2 or 5 times a power of ten that span `low` to `high` in at most `most` gaps. */
export function roundTicks(low: number, high: number, most: number): number[] {
  const margin = high - low > Math.abs(high) * 1e-9 ? 0 : Math.abs(high) / 20 || 1;
  const [from, to] = [low - margin, high + margin];
  const power = Math.floor(Math.log(to / most - from / most) / Math.LN10);
  for (let attempt = 0; attempt < 9; attempt++) {
    const step = Number(`${[1, 2, 5][attempt % 3]}e${power + Math.floor(attempt / 3)}`);
    const [first, last] = [Math.floor(from / step + 1e-9), Math.ceil(to / step - 1e-9)];
    if (!(last - first <= most)) continue;
    const ticks: number[] = [];
    for (let i = first; i <= last; i++) ticks.push(Number((i * step).toFixed(decimalsOf(step))));
    return ticks;
  }
  return [from, to];
}

export function numberTicks(places: number[]): Tick[] {
  const step = places[1] - places[0];
  const [divisor, suffix] = step >= 1e5 ? [1e6, 'M'] : step >= 500 ? [1e3, 'k'] : [1, ''];
  return places.map((at) => ({ at, label: at ? `${at / divisor}${suffix}` : '0' }));
}

/** At most `most`, from `first` to `last`: times of the phone's clock, or else plain numbers. */
export function ticksAcross(first: number, last: number, most: number): Tick[] {
  const isInside = ({ at }: Tick): boolean => at >= first && at <= last;
  if (first < FIRST_TIME)
    return numberTicks(roundTicks(first, last, most + 1))
      .filter(isInside)
      .slice(0, most);
  const offset = localMoment(last) - last;
  const span = (last - first) / 1000;
  const seconds =
    TIME_STEPS.filter((each) => span / each < most)[0] ?? Math.ceil(span / DAY / (most - 1)) * DAY;
  const pattern =
    span > 365 * DAY
      ? 'yyyy-MM'
      : seconds >= DAY
        ? 'MM-dd'
        : seconds >= MINUTE || !span
          ? 'HH:mm'
          : 'HH:mm:ss';
  const step = seconds * 1000;
  const places: number[] = [];
  for (let at = Math.ceil((first + offset) / step) * step - offset; at <= last; at += step)
    places.push(at);
  return (places.length ? places : [last]).map((at) => ({
    at,
    label: formatMoment(at + offset, pattern),
  }));
}
