import { rounded } from './numbers';

/** Not a part of an address or a version. */
const FRACTION = /(^|[^\w.])(-?\d{1,15})\.(\d+)(?![\d]|\.\d|e[+-]?\d)/g;

/** `text` with as many decimals as `fits` allows. Where none does, dropping them would gain nothing. */
export function withFewerDecimals(text: string, fits: (text: string) => boolean): string {
  const withAtMost = (most: number): string =>
    text.replace(FRACTION, (typed, before: string, whole: string, fraction: string) =>
      fraction.length > most
        ? before + rounded(Number(`${whole}.${fraction}`), most).toFixed(most)
        : typed,
    );
  if (withAtMost(0) === text || fits(text)) return text;
  for (let most = 12; most >= 0; most--) if (fits(withAtMost(most))) return withAtMost(most);
  return text;
}
