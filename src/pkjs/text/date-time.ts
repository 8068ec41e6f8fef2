// Dates and times. A moment is what a wall clock shows, counted as if in UTC, so that no change
// to summer time can move it; only `epoch` needs the phone's time zone.

/** Year, month from 1, day, hour, minute and second. */
export type Fields = number[];

export const TOKENS = ['yyyy', 'MM', 'dd', 'HH', 'mm', 'ss'];
export const TOKEN = /yyyy|MM|dd|HH|mm|ss/g;

export function momentOf([year, month, day, hour, minute, second]: Fields): number {
  return Date.UTC(year, month - 1, day, hour, minute, second);
}

export function fieldsOf(moment: number): Fields {
  return new Date(moment).toISOString().split(/\D/, TOKENS.length).map(Number);
}

export function localMoment(epoch: number): number {
  return epoch - new Date(epoch).getTimezoneOffset() * 60000;
}

export function formatMoment(moment: number, pattern: string): string {
  const fields = fieldsOf(moment);
  return pattern
    .replace(/'/g, '')
    .replace(TOKEN, (token) => `000${fields[TOKENS.indexOf(token)]}`.slice(-token.length));
}
