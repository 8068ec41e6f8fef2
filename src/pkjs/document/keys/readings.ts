// The keys that turn a reply into a value.
import { merged } from '../../text/json';
import type { Interpretation } from '../model/request';
import type { Field, Keys, Report, Shape } from './field';

export const PATH: Field = { type: 'text', form: 'path' };
export const VARIABLE: Field = { type: 'text', form: 'path', default: '' };

const INTERPRETATION_KEYS: Keys = {
  variable: VARIABLE,
  match: { type: 'text', form: 'pattern', rare: true },
  scale: { type: 'number', rare: true },
  offset: { type: 'number', rare: true },
  decimals: { type: 'number', whole: true, min: 0, max: 10, rare: true },
  good: { type: 'json' },
  bad: { type: 'json' },
  format: { type: 'text' },
  labels: { type: 'map', of: { type: 'text' }, rare: true },
  icons: {
    type: 'map',
    of: { type: 'text', form: 'state_icon' },
    rare: true,
    words: 'state_icons',
  },
};

export const READING_KEYS: Keys = merged(INTERPRETATION_KEYS, {
  unreachable: { type: 'json', rare: true },
  timestamp: { type: 'text', form: 'path', rare: true },
} as Keys);

export function checkInterpretation({ scale }: Interpretation, report: Report): void {
  if (scale === 0) report.error('must not be 0, which would make every value the same', 'scale');
}

export const SHOW: Shape = { keys: INTERPRETATION_KEYS, finish: checkInterpretation };
