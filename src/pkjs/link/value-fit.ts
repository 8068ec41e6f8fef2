// Drops decimals from a value that would not fit one line of its place on the watch.
import type { Display } from '../scene/display';
import { textWidth } from '../scene/font-widths';
import type { FontName } from '../scene/fonts';
import { layoutOf } from '../scene/layout';
import { encodeUtf8 } from '../text/utf8';
import { withFewerDecimals } from '../values/shorten';
import { WIRE } from './wire';

export type ValuePlace = 'button' | 'row';

/** What the lamp, or the clock of a stale value, needs beyond the gaps. */
const LAMP_WIDTH = 12;

/** The pixels beside a button's lamp, or under a row's title. A round screen's curve takes some. */
function valueWidth(display: Display, place: ValuePlace): number {
  const { BAR_WIDTH, CHIP_SIZE, THEME_GAP, TILE_MARGIN } = layoutOf(display);
  const taken = place === 'row' ? CHIP_SIZE + TILE_MARGIN : BAR_WIDTH + LAMP_WIDTH;
  return display.width - taken - 3 * THEME_GAP - TILE_MARGIN;
}

export function fitValue(text: string, display: Display, place: ValuePlace): string {
  const width = valueWidth(display, place);
  const fitsIn =
    (font: FontName) =>
    (each: string): boolean =>
      textWidth(each, font) <= width && encodeUtf8(each).length < WIRE.LIMIT.STATUS;
  // The watch takes its usual font wherever that fits, and else a smaller one.
  const [usual, smaller]: FontName[] = display.large ? ['large', 'medium'] : ['medium', 'small'];
  return withFewerDecimals(withFewerDecimals(text, fitsIn(usual)), fitsIn(smaller));
}
