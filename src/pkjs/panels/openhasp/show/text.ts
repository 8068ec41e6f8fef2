// From a plate's text, with its colours, glyphs and variables, to runs.
import { glyphNumber, STAND_IN_GLYPH } from '../../../icons/glyphs';
import type { Run } from '../../../scene/kit/rich-text';
import { codePoints } from '../../../text/utf8';

/** The private-use area, what openHASP's numbering of icons runs on into, and plane 15's area. */
const GLYPH = /([\ue000-\ufdff]|[\udb80-\udbbf][\udc00-\udfff])/;
/** `#rrggbb text#`, to the end of the line if it is not closed; or `##` for a `#`. */
const RECOLORED = /##|#([\da-f]{6}) ([^#\n]*)#?/gi;

export function fillVariables(text: string, variables: Record<string, string>): string {
  return text.replace(
    /(\\?)%(hostname|ip|ssid|mac|model|version)%/g,
    (typed, escape: string, name: string) => (escape ? typed.slice(1) : variables[name]),
  );
}

export function glyphRuns(text: string, rgb?: number): Run[] {
  const runs: Run[] = [];
  text.split(GLYPH).forEach((piece, place) => {
    const icon =
      place % 2 ? (glyphNumber(codePoints(piece)[0]) ?? glyphNumber(STAND_IN_GLYPH)) : undefined;
    if (piece) runs.push(icon === undefined ? { text: piece, rgb } : { icon, rgb });
  });
  return runs;
}

/** Unlike on a plate, a `#` that starts no colour stays: "Room #2" is shown whole. */
export function runsOf(text: string): Run[] {
  let runs: Run[] = [];
  let plain = '';
  let taken = 0;
  text.replace(RECOLORED, (typed, hex: string | undefined, inner: string, at: number) => {
    plain += text.slice(taken, at) + (hex ? '' : '#');
    taken = at + typed.length;
    if (hex) {
      runs = runs.concat(glyphRuns(plain), glyphRuns(inner, parseInt(hex, 16)));
      plain = '';
    }
    return typed;
  });
  return runs.concat(glyphRuns(plain + text.slice(taken)));
}

/** For where only plain text can be shown. A text of glyphs alone keeps a dot. */
export function withoutGlyphs(text: string): string {
  return GLYPH.test(text)
    ? text
        .split(GLYPH)
        .filter((_, place) => place % 2 === 0)
        .join('')
        .trim() || '•'
    : text;
}
