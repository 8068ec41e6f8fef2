// The user's text size, which is some steps from the usual one of their watch.
import { clamp } from '../clamp';
import type { Display } from '../display';
import type { FontName } from '../fonts';

const BOLD: FontName[] = ['smallBold', 'mediumBold', 'largeBold', 'titleBold'];
const PLAIN: FontName[] = ['small', 'medium', 'large'];

/** The user's size of the font, then any others on the way back to `usual`. */
export function userFonts({ textStep }: Display, usual: FontName): FontName[] {
  const sizes = PLAIN.indexOf(usual) < 0 ? BOLD : PLAIN;
  const from = sizes.indexOf(usual);
  const to = clamp(from + textStep, 0, sizes.length - 1);
  return to < from ? sizes.slice(to, from + 1) : sizes.slice(from, to + 1).reverse();
}

/** The nearest to the user's size that `fits`, or else `usual`. */
export function userFont(
  display: Display,
  usual: FontName,
  fits: (font: FontName) => boolean = () => true,
): FontName {
  return userFonts(display, usual).filter(fits)[0] ?? usual;
}
