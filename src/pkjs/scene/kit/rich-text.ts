// Runs of coloured text and icons, set in the largest of the watch's fonts that fits.
import type { Color } from '../color';
import { textWidth } from '../font-widths';
import { FONTS, type FontName } from '../fonts';
import type { Align, Box, Shape } from '../model';
import { boxOf, centredIn } from './box';
import { icon, text } from './shapes';
import { canShow } from './text-fit';

/** `icon` is a place in the icon table. `rgb` overrides the ink. Text may hold `\n`. */
export type Run = { text: string; rgb?: number } | { icon: number; rgb?: number };

export interface RichText {
  runs: Run[];
  /** The font size wanted, in the watch's pixels. Nothing is set smaller than can be read. */
  size: number;
  bold?: boolean;
  align?: Align;
  top?: boolean;
  wraps?: boolean;
}

interface FontChoice {
  /** The least size that asks for this font. */
  size: number;
  font: FontName;
  iconSide: number;
}

interface Line {
  parts: { run: Run; w: number }[];
  w: number;
  h: number;
}

interface FittedText extends FontChoice {
  lines: Line[];
  w: number;
  h: number;
  fits: boolean;
}

/** From this size on: the plain font, the bold one and the icons' side. */
const FONT_CHOICES: [number, FontName, FontName, number][] = [
  [34, 'huge', 'huge', 48],
  [24, 'titleBold', 'titleBold', 32],
  [18, 'large', 'largeBold', 24],
  [13, 'medium', 'mediumBold', 16],
  [0, 'small', 'smallBold', 16],
  [0, 'small', 'small', 16],
];

/** Fonts and icons have blank pixels above and below, which may stick out of a box. */
const BLANK = 4;

export const plain = (text: string): Run[] => [{ text }];

export function isBlank(runs: Run[]): boolean {
  return runs.every((run) => 'text' in run && !run.text.trim());
}

function choicesFor({ runs, size, bold }: RichText): FontChoice[] {
  const shows = (font: FontName): boolean =>
    runs.every((run) => 'icon' in run || canShow(run.text, font));
  return FONT_CHOICES.filter(([from, font]) => from <= Math.max(0, size) && shows(font)).map(
    (choice) => ({
      size: choice[0],
      font: choice[bold ? 2 : 1] as FontName,
      iconSide: choice[3],
    }),
  );
}

function breakLines(runs: Run[], { font, iconSide }: FontChoice, width: number): Line[] {
  const lines: Line[] = [];
  let line: Line;
  const startLine = (): unknown => lines.push((line = { parts: [], w: 0, h: 0 }));
  const add = (run: Run, w: number, h: number, isBlank?: boolean): void => {
    if (line.w && line.w + w > width) {
      startLine();
      if (isBlank) return;
    }
    const last = line.parts[line.parts.length - 1];
    if (last && 'text' in last.run && 'text' in run && last.run.rgb === run.rgb) {
      last.run = { text: last.run.text + run.text, rgb: run.rgb };
      last.w += w;
    } else line.parts.push({ run, w });
    line.w += w;
    line.h = Math.max(line.h, h);
  };
  const { lineHeight } = FONTS[font];
  startLine();
  for (const run of runs) {
    if ('icon' in run) add(run, iconSide, iconSide);
    else {
      for (const text of run.text.match(/\n| +|[^ \n]+/g) ?? []) {
        if (text === '\n') startLine();
        else add({ text, rgb: run.rgb }, textWidth(text, font), lineHeight, text[0] === ' ');
      }
    }
  }
  for (const each of lines) each.h ||= lineHeight;
  return lines;
}

/** In the smallest font where none fits. */
export function fitText(richText: RichText, width: number, height = Infinity): FittedText {
  let fitted!: FittedText;
  for (const choice of choicesFor(richText)) {
    const lines = breakLines(richText.runs, choice, richText.wraps ? width : Infinity);
    const w = lines.reduce((most, line) => Math.max(most, line.w), 0);
    const h = lines.reduce((sum, line) => sum + line.h, 0);
    const fits = !w || (w <= width && h - BLANK <= height);
    fitted = { size: choice.size, font: choice.font, iconSide: choice.iconSide, lines, w, h, fits };
    if (fits) break;
  }
  return fitted;
}

/** Where something `w` wide and `h` high stands in `box`. */
export function aligned({ align, top }: Partial<RichText>, box: Box, w: number, h: number): Box {
  const middle = centredIn(box, w, h);
  const x = align === 'center' ? middle.x : align === 'right' ? box.x + box.w - w : box.x;
  return boxOf(x, top ? box.y : middle.y, w, h);
}

export function drawText(richText: RichText, box: Box, ink: (rgb?: number) => Color): Shape[] {
  const { runs, align = 'left' } = richText;
  if (isBlank(runs)) return [];
  const { font, lines, h } = fitText(richText, box.w, box.h);
  const height = Math.min(h, Math.max(box.h + BLANK, lines[0].h));
  const block = aligned(richText, box, box.w, height);
  const [first] = runs;
  if (runs.length === 1 && 'text' in first)
    return [text(block, ink(first.rgb), first.text, font, align)];
  const shapes: Shape[] = [];
  let y = block.y;
  for (const line of lines) {
    if (y + line.h > block.y + height) break;
    let x = aligned(richText, box, Math.min(line.w, box.w), 0).x;
    for (const { run, w } of line.parts) {
      const room = box.x + box.w - x;
      const color = ink(run.rgb);
      if ('icon' in run) {
        if (room + BLANK >= w || x === box.x)
          shapes.push(icon(boxOf(x, y, w, line.h), color, run.icon));
      } else if (room > 0 && run.text.trim()) {
        // The watch drops the spaces that a text starts with.
        const words = run.text.replace(/^ +/, '');
        const indent = w - textWidth(words, font);
        const place = boxOf(x + indent, y, Math.min(w + BLANK, room) - indent, line.h);
        shapes.push(text(place, color, words, font, 'left'));
      }
      x += w;
    }
    y += line.h;
  }
  return shapes;
}
