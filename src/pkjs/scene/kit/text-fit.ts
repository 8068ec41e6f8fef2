// Plain text, measured and made to fit its box.
import type { IconName } from '../../icons/table';
import { cString } from '../../text/bytes';
import { codePoints, decodeUtf8 } from '../../text/utf8';
import { withFewerDecimals } from '../../values/shorten';
import type { Color } from '../color';
import { hasGlyph, SQUARE_SCRIPTS, textWidth } from '../font-widths';
import { FONTS, type FontName } from '../fonts';
import type { Box, Shape, Text } from '../model';
import { boxOf, snappedIn } from './box';
import { icon, text } from './shapes';

/** Largest first. */
const FONT_LADDER: FontName[] = ['huge', 'titleBold', 'largeBold', 'mediumBold', 'smallBold'];
/** More than any one label has room for. */
const LABEL_BYTES = 64;
const BREAKS = new RegExp(`\\s|${SQUARE_SCRIPTS.source}`);

/** How many lines the watch needs for `text`, which it breaks at spaces. */
export function lineCount(text: string, font: FontName, width: number): number {
  let lines = 0;
  for (const paragraph of text.split('\n')) {
    let line = '';
    for (const word of paragraph.split(' ')) {
      const fits = line && textWidth(`${line} ${word}`, font) <= width;
      if (!fits) lines += Math.max(1, Math.ceil(textWidth(word, font) / width));
      line = fits ? `${line} ${word}` : word;
    }
  }
  return lines;
}

export function textHeight(words: string, font: FontName, width: number): number {
  return lineCount(words, font, width) * FONTS[font].lineHeight;
}

/** The huge font has too few characters for most texts. */
export function canShow(words: string, font: FontName): boolean {
  return font !== 'huge' || codePoints(words).every((point) => hasGlyph(point, font));
}

/** The first of `fonts` in which each of `lines` fits `width`. */
export function fontForLines(
  lines: string[],
  width: number,
  fonts: FontName[],
): FontName | undefined {
  return fonts.filter((font) => lines.every((line) => textWidth(line, font) <= width))[0];
}

export function keepsWordsWhole(words: string, font: FontName, width: number): boolean {
  return words.split(BREAKS).every((word) => textWidth(word, font) <= width);
}

/** The largest font, up to `largest`, in which `words` fit without a broken word. */
export function fontFor(words: string, { w, h }: Box, largest: FontName): FontName {
  const fits = (font: FontName): boolean =>
    canShow(words, font) &&
    textHeight(words, font, w) <= h &&
    (font === 'huge' ? textWidth(words, font) <= w : keepsWordsWhole(words, font, w));
  return FONT_LADDER.slice(FONT_LADDER.indexOf(largest)).filter(fits)[0] ?? 'smallBold';
}

/** Ends in an ellipsis where it would take `bytes` or more on the watch. */
export function cut(words: string, bytes: number): string {
  return decodeUtf8(cString(words, bytes).slice(0, -1));
}

export function oneLine(words: string, bytes = LABEL_BYTES): string {
  return cut(words.slice(0, 2 * bytes).replace(/\s+/g, ' '), bytes);
}

/** Centred text, as large as its box allows. */
export function label(area: Box, color: Color, words: string, largest: FontName): Text {
  const line = withFewerDecimals(oneLine(words), (each) => textWidth(each, 'mediumBold') <= area.w);
  return text(area, color, line, fontFor(line, area, largest));
}

/** An icon and a text side by side, together in the middle of `area`. */
export function badge(area: Box, color: Color, name: IconName, words: string): Shape[] {
  const iconSize = area.h < 24 ? 16 : 24;
  const room = boxOf(0, 0, area.w - iconSize - 2, area.h);
  const fits = (each: string): boolean => textWidth(each, 'smallBold') <= room.w;
  const line = oneLine(withFewerDecimals(words, fits), 24);
  const font = fontFor(line, room, 'largeBold');
  const both = snappedIn(area, Math.min(room.w, textWidth(line, font) + 2) + iconSize + 2, area.h);
  return [
    icon(boxOf(both.x, both.y, iconSize, both.h), color, name),
    text(boxOf(both.x + iconSize + 2, both.y, both.w - iconSize - 2, both.h), color, line, font),
  ];
}
