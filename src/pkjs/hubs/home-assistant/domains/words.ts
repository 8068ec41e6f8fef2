// States in words.
import { now } from '../../../platform/timers';
import { own } from '../../../text/json';

const SPECIAL: Record<string, string | undefined> = {
  heat_cool: 'Heat/Cool',
  not_home: 'Away',
  partlycloudy: 'Partly cloudy',
  'clear-night': 'Clear',
  'lightning-rainy': 'Thunderstorm',
  'snowy-rainy': 'Sleet',
  'windy-variant': 'Windy',
};

const UNITS: [name: string, seconds: number][] = [
  ['d', 86400],
  ['h', 3600],
  ['min', 60],
];

/** `armed_away` is "Armed away". A text that is no such key stays as it is. */
export function inWords(state: string): string {
  if (!/^[a-z][a-z\d_-]*$/.test(state)) return state;
  return own(SPECIAL, state) ?? state[0].toUpperCase() + state.slice(1).replace(/_/g, ' ');
}

export function isMoment(state: string): boolean {
  return /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/.test(state);
}

/** Not every runtime reads microseconds. */
export function epochOf(moment: string): number {
  return Date.parse(moment.replace(/(\.\d{3})\d+/, '$1'));
}

/** "in 2 h", "5 min ago". */
export function fromNow(moment: string): string {
  const seconds = (epochOf(moment) - now()) / 1000;
  const [unit] = UNITS.filter(([, length]) => Math.abs(seconds) >= length);
  if (!unit) return seconds > 5 ? 'in under a minute' : 'Just now';
  const span = `${Math.round(Math.abs(seconds) / unit[1])} ${unit[0]}`;
  return seconds > 0 ? `in ${span}` : `${span} ago`;
}

/** "4:59", "1:04:59". */
export function countdown(seconds: number): string {
  const whole = Math.max(0, Math.round(seconds));
  const rest = new Date(whole * 1000).toISOString().slice(14, 19);
  return whole < 3600 ? rest.replace(/^0/, '') : `${Math.floor(whole / 3600)}:${rest}`;
}
