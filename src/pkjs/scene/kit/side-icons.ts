// What Up, Select and Down do, and the icon beside each: a bar, or on a round screen a chip.
import type { IconName } from '../../icons/table';
import { inkOn, type Color } from '../color';
import { layoutOf } from '../layout';
import type { Box, Item, Shape } from '../model';
import { boxOf, snapped, snappedIn } from './box';
import { actionControl, type Action } from './controls';
import { icon, rect, ROUND, when } from './shapes';
import type { Theme } from './theme';

export const SIDE_KEYS = ['up', 'select', 'down'] as const;
/** Between two buttons, seen from the middle of a round screen. */
const BUTTON_ANGLE = Math.PI / 6;

export interface SideIcon extends Action {
  icon: IconName;
  /** Works without an icon. */
  isHidden?: boolean;
  /** Not for a press made before the screen was drawn. */
  mustBeSeen?: boolean;
}

export function sideKeys(sideIcons: (SideIcon | undefined)[]): Item[] {
  const controls: Item[] = [];
  sideIcons.forEach((sideIcon, place) => {
    const early = !sideIcon?.mustBeSeen && !sideIcon?.onText;
    if (sideIcon) controls.push(actionControl(sideIcon, { keys: [SIDE_KEYS[place]], early }));
  });
  return controls;
}

function areaOf({ width, height, round, size }: Theme, place: number, barWidth: number): Box {
  if (!round) return boxOf(width - barWidth, (place * height) / 3, barWidth, height / 3);
  const chipSize = size(26, 38);
  const reach = (width - chipSize) / 2 - 2;
  const angle = (place - 1) * BUTTON_ANGLE;
  const [x, y] = [width / 2 + reach * Math.cos(angle), height / 2 + reach * Math.sin(angle)];
  return snappedIn(snapped(boxOf(x, y, 0, 0)), chipSize);
}

/** Each shares its key with the button's own control, so it lights up for both button and finger. */
export function drawSideIcons(
  theme: Theme,
  sideIcons: (SideIcon | undefined)[],
  barWidth: number,
): Item[] {
  const { highlight, round } = theme;
  const iconSize = round ? theme.size(16, 24) : layoutOf(theme).THEME_ICON_SIZE;
  const radius = round ? ROUND : 0;
  const controls: Item[] = [];
  sideIcons.forEach((sideIcon, place) => {
    if (!sideIcon || sideIcon.isHidden) return;
    const area = areaOf(theme, place, barWidth);
    const glyph = (color: Color): Shape => icon(snappedIn(area, iconSize), color, sideIcon.icon);
    const shapes = [
      ...(round ? [rect(area, highlight, radius)] : []),
      glyph(inkOn(highlight)),
      ...when('pressed', [rect(area, inkOn(highlight), radius), glyph(highlight)]),
    ];
    controls.push(
      theme.isFrugal ? glyph(inkOn(highlight)) : actionControl(sideIcon, { box: area, shapes }),
    );
  });
  return controls;
}
