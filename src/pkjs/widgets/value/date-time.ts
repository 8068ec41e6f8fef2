// Dates and times as devices say them.
import { now } from '../../platform/timers';
import { fieldsOf, formatMoment, localMoment, momentOf, TOKEN, TOKENS } from '../../text/date-time';
import { textOf } from '../../text/json';
import type { Codec } from './binding';

const DATE_PATTERN = 'yyyy-MM-dd';
const TIME_PATTERN = 'HH:mm';
const COMMON_PATTERNS = ['yyyy-MM-ddTHH:mm', 'yyyy-MM-dd HH:mm'];

/** What the pattern leaves out is the start of today. */
function parseMoment(text: string, pattern: string): number | undefined {
  const places: number[] = [];
  const source = pattern
    .replace(/'/g, '')
    .replace(/[^\w\s]/g, '\\$&')
    .replace(TOKEN, (token) => {
      places.push(TOKENS.indexOf(token));
      return token.length > 2 ? '(\\d{4})' : '(\\d\\d?)';
    });
  const found = new RegExp(`^${source}(?!\\d)`).exec(text);
  if (!found || !places.length) return undefined;
  const fields = fieldsOf(localMoment(now())).slice(0, 3).concat(0, 0, 0);
  places.forEach((place, i) => (fields[place] = Number(found[i + 1])));
  const moment = momentOf(fields);
  return fieldsOf(moment).join() === fields.join() ? moment : undefined;
}

/** Devices report in more ways than they accept, so the usual ones are understood too. */
export function dateTimeCodec(kind: 'date' | 'time', pattern: string): Codec<number> {
  const shown = kind === 'date' ? DATE_PATTERN : TIME_PATTERN;
  return {
    parse({ value }) {
      const text = textOf(value).replace(/"/g, '');
      if (pattern === 'epoch' && /^-?\d{1,14}$/.test(text)) return localMoment(Number(text));
      const zoned = /T.*(Z|[+-]\d\d:\d\d)$/.test(text) && !/Z/.test(pattern) && Date.parse(text);
      if (zoned) return localMoment(zoned);
      return [pattern, ...COMMON_PATTERNS, shown]
        .map((each) => parseMoment(text, each))
        .filter((moment) => moment !== undefined)[0];
    },
    encode(moment) {
      if (pattern !== 'epoch') return formatMoment(moment, pattern);
      const [year, month, day, hour, minute, second] = fieldsOf(moment);
      return new Date(year, month - 1, day, hour, minute, second).getTime();
    },
    text: (moment) => formatMoment(moment, shown),
  };
}
