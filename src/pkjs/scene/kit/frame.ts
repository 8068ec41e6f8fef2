// What most widgets have around them: a title, a status line, and an icon beside each button.
import { BLACK, type Color } from '../color';
import { textWidth } from '../font-widths';
import { FONTS, type FontName } from '../fonts';
import { layoutOf } from '../layout';
import type { Box, Item, Scene, Shape } from '../model';
import { boxOf, inset, snapped } from './box';
import { actionControl } from './controls';
import { rect, text } from './shapes';
import { drawSideIcons, SIDE_KEYS, sideKeys, type SideIcon } from './side-icons';
import { fontForLines, label, lineCount, oneLine } from './text-fit';
import { userFont } from './text-size';
import type { Theme } from './theme';

/** The colour of the watch's own banner for failures. */
const AMBER: Color = 0xf8;

/** A line about a value or a command. */
export interface Status {
  text: string;
  isTrouble?: boolean;
}

export interface Frame {
  title?: string;
  up?: SideIcon;
  select?: SideIcon;
  down?: SideIcon;
  /** A held Select, or a tap on the status line, which names it when it has nothing else to say. */
  hold?: Theme['hold'];
  status?: Status;
}

/** Larger letters reach nearer to a round screen's rim. */
function widthForUserFont({ round, textStep }: Theme, { w }: Box): number {
  return round && textStep > 0 ? 0.85 * w : w;
}

export function titleShape(theme: Theme, area: Box, title: string): Shape {
  const [small, large]: FontName[] = theme.round
    ? ['mediumBold', 'largeBold']
    : ['largeBold', 'titleBold'];
  const fits = (font: FontName): boolean =>
    theme.textStep < 0 || textWidth(title, font) <= widthForUserFont(theme, area);
  const font = userFont(theme, theme.size(small, large), fits);
  return label(area, theme.ink, title, font);
}

/** The place of the status line. */
export function footOf({ width, height, round, size }: Theme, barWidth = 0): Box {
  const h = size(16, 22);
  const side = round ? width * 0.22 : 3;
  const end = round ? height * 0.855 : height - 2;
  return snapped(boxOf(side, end - h, width - barWidth - 2 * side, h));
}

export function statusShapes(theme: Theme, area: Box, status: Status | undefined): Shape[] {
  if (!status) return [];
  const words = oneLine(status.text);
  const [usual, plain]: FontName[] = [
    theme.size('smallBold', 'mediumBold'),
    theme.size('small', 'medium'),
  ];
  if (!status.isTrouble) {
    // The line has room for one size more.
    const sized = { ...theme, textStep: Math.min(theme.textStep, 1) };
    const wanted = [usual, plain].map((font) => userFont(sized, font));
    const font =
      fontForLines([words], widthForUserFont(theme, area), wanted) ??
      fontForLines([words], area.w, [usual, plain]);
    return [text(area, theme.ink, words, font ?? 'small')];
  }
  // A larger card would take room from the value.
  const font = theme.textStep < 0 ? userFont(theme, usual) : usual;
  // A cause is never cut short: its card grows upwards.
  const h = Math.min(4, lineCount(words, font, area.w - 6)) * FONTS[font].lineHeight + 4;
  const card = boxOf(area.x, area.y + area.h - h, area.w, h);
  const isAmber = theme.color && theme.paper !== AMBER;
  return [
    rect(card, isAmber ? AMBER : theme.ink, 5),
    text(inset(card, 2, 0), isAmber ? BLACK : theme.paper, words, font),
  ];
}

/** `draw` fills the space between the title and the status line. */
export function framed(theme: Theme, frame: Frame, draw: (body: Box) => Item[]): Scene {
  const { width, height, round } = theme;
  const { hold = theme.hold, title = theme.title } = frame;
  const sideIcons = SIDE_KEYS.map((key) => frame[key]);
  const barWidth =
    sideIcons.some((sideIcon) => sideIcon && !sideIcon.isHidden) && !round
      ? layoutOf(theme).BAR_WIDTH
      : 0;
  const line = theme.size(28, 36);
  const page = boxOf(0, 0, width - barWidth, height);
  const inner = round ? snapped(inset(page, width / 6, height / 9)) : inset(page, 3, 2);

  const foot = footOf(theme, barWidth);
  // A title's tall letters would touch a gauge around the rim.
  const head = inset(boxOf(foot.x, inner.y, foot.w, line), round && theme.large ? 8 : 0, 0);

  const holdWords = round && !theme.large ? 'Hold' : 'Hold Select';
  const status = frame.status ?? (hold && { text: `${holdWords}: ${hold.label}` });
  const footer = statusShapes(theme, foot, status);
  // The body gives way to one more line of a cause, and lies under any others.
  const bottom = Math.max(footer[0]?.box.y ?? foot.y, foot.y - foot.h);
  const body = boxOf(inner.x, inner.y + line, inner.w, bottom - inner.y - line);

  // The last control with a key has it, so the body may take a hint's button for itself.
  const items = sideKeys(sideIcons).concat(
    draw(body),
    titleShape(theme, head, title),
    footer,
    hold ? actionControl(hold, { keys: ['hold-select'], box: foot }) : [],
    barWidth ? rect(boxOf(page.w, 0, barWidth, height), theme.highlight) : [],
    drawSideIcons(theme, sideIcons, barWidth),
  );
  return { background: theme.paper, items };
}
