// A list's heading and rows.
import type { IconName } from '../../icons/table';
import { inkOn } from '../color';
import type { FontName } from '../fonts';
import type { Box, Shape } from '../model';
import { boxOf, snapped } from './box';
import { footOf, statusShapes, titleShape, type Status } from './frame';
import { icon, pinned, rect, text } from './shapes';
import { oneLine } from './text-fit';
import type { Theme } from './theme';

const LABEL_BYTES = 48;

export function rowHeightOf(theme: Theme): number {
  return theme.round ? theme.size(36, 48) : theme.size(30, 40);
}

/** The watch centres the focused row. Above it is room for one whole row, or on a circle none. */
export function headHeight(theme: Theme): number {
  return (theme.height - rowHeightOf(theme) * (theme.round ? 1 : 3)) / 2;
}

export function heading(theme: Theme, title: string, status: Status | undefined): Shape[] {
  const { width, round } = theme;
  const height = headHeight(theme);
  const side = round ? width / 5 : 3;
  const line = theme.size(16, 20);
  const top = round ? height - theme.size(48, 64) : 0;
  const isInHead = status && !status.isTrouble;
  const titleArea = boxOf(side, top, width - 2 * side, height - top - 2 - (isInHead ? line : 0));
  const footer = statusShapes(
    theme,
    isInHead
      ? snapped(boxOf(side / 2 + 1, height - line - 3, width - side - 2, line))
      : footOf(theme),
    status,
  );
  return pinned([
    rect(boxOf(0, 0, width, height), theme.paper),
    titleShape(theme, titleArea, title),
    ...(status?.isTrouble
      ? [rect(boxOf(0, footer[0].box.y - 3, width, theme.height), theme.paper)]
      : []),
    ...footer,
    rect(boxOf(0, height - 1, width, 1), theme.ink),
  ]);
}

/** The row as it is, then as it is with the focus. */
export function rowShapes(
  theme: Theme,
  row: { label: string; icon?: IconName },
  area: Box,
  font: FontName,
): [Shape[], Shape[]] {
  const { highlight, round } = theme;
  const iconSize = theme.size(16, 24);
  const margin = round ? theme.width / 12 : 6;
  const right = margin + (row.icon || round ? iconSize + 2 : 0);
  const left = round ? right : margin;
  const words = oneLine(row.label, LABEL_BYTES);
  const textArea = boxOf(left, area.y, area.w - left - right, area.h);

  const content = (color: number): Shape[] => [
    text(textArea, color, words, font, round ? 'center' : 'left'),
    ...(row.icon
      ? [icon(boxOf(area.w - right + 2, area.y, iconSize, area.h), color, row.icon)]
      : []),
  ];
  const focused = theme.color && inkOn(highlight) !== theme.ink ? highlight : theme.ink;
  return [
    content(theme.ink),
    [rect(area, focused), ...content(focused === theme.ink ? theme.paper : inkOn(focused))],
  ];
}
