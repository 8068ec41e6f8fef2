import { builtInWidth } from '../../pkjs/scene/font-widths';
import { FONTS, type FontName } from '../../pkjs/scene/fonts';
import type { TextBox } from './shapes';

/** A word begins at the space or hyphen before it. From U+2E81 up, each character is a word. */
const WORD = /^(?:\n|[^\0-\u2e80]|.[^\n \-\u2e81-\u{10ffff}]*)/su;

/** As much of `text` as leaves room for `suffix`. */
function prefixThatFits(text: string, suffix: string, font: FontName, width: number): string {
  let room = width - builtInWidth(suffix, font);
  let prefix = '';
  for (const character of text) {
    room -= builtInWidth(character, font);
    if (room < 0 || character === '\n') break;
    prefix += character;
  }
  return prefix;
}

function takeLine(text: string, font: FontName, width: number): [line: string, rest: string] {
  let line = '';
  let used = 0;
  for (let rest = text; rest; rest = text.slice(line.length)) {
    const word = WORD.exec(rest)?.[0] ?? rest;
    if (word === '\n') return [line, rest.slice(1)];
    used += builtInWidth(word, font);
    if (used > width && line) return [line, rest.replace(/^ +/, '')];
    if (used > width) {
      const start = prefixThatFits(word, '-', font, width);
      return [start + '-', rest.slice(start.length || [...word][0].length)];
    }
    line += word;
  }
  return [line, ''];
}

/** Breaks text into lines where the firmware does. */
export function layOut({ text, font, box, overflow }: TextBox): string[] {
  const { lineHeight } = FONTS[font];
  const lines: string[] = [];
  let rest = overflow === 'fill' ? text.replaceAll('\n', ' ') : text;
  if (box.w <= 0 || box.h <= 0) return lines;
  while (rest && lines.length * lineHeight <= box.h) {
    const [line, after] = takeLine(rest, font, box.w);
    if (after && overflow !== 'wrap' && (lines.length + 2) * lineHeight > box.h) {
      return [...lines, prefixThatFits(rest, '…', font, box.w) + '…'];
    }
    lines.push(line);
    rest = after;
  }
  return lines;
}
