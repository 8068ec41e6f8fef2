// Any colours as the watch can show them, with enough contrast left to read.
import {
  BLACK,
  colorFromChannels,
  colorFromRgb,
  colorToRgb,
  DARK_GRAY,
  inkOn,
  LIGHT_GRAY,
  WHITE,
  type Color,
} from '../color';
import type { Display } from '../display';
import { paperOf } from './theme';

export interface Paint {
  /** 0xRRGGBB */
  rgb: number;
  /** From 0 to 1, the default. It is blended with the colour that lies behind. */
  opacity?: number;
}

/** Contrast ratios, as the Web Content Accessibility Guidelines reckon them. */
const TEXT_CONTRAST = 3;
const MARK_CONTRAST = 1.3;

/** Channels that differ by less are a grey: rounding each alone would give it a loud tint. */
const GREY_SPREAD = 40;
const DIMMEST = 0.45;
const LINEAR_LEVELS = [0, 0.09, 0.4, 1];

/** Each takes the colour that lies behind. */
export interface Palette {
  /** A surface, which may vanish into what is behind. */
  fill(paint: Paint | undefined, paper: Color): Color;
  /** A line, an indicator or a knob, which must not. */
  mark(paint: Paint | undefined, paper: Color): Color;
  /** The empty part of a range, which black-and-white screens dither. */
  track(paint: Paint | undefined, paper: Color): Color;
  ink(paint: Paint | undefined, paper: Color): Color;
}

export function contrast(first: Color, second: Color): number {
  const [one, other] = [first, second].map((color) => {
    const [red, green, blue] = colorToRgb(color).map((channel) => LINEAR_LEVELS[channel / 85]);
    return 0.05 + 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  });
  return Math.max(one / other, other / one);
}

/** By more than one step of one channel, which shows on a surface even at equal brightness. */
function differ(first: Color, second: Color): boolean {
  const others = colorToRgb(second);
  return colorToRgb(first).reduce((sum, each, i) => sum + Math.abs(each - others[i]), 0) > 85;
}

function nearest([red, green, blue]: number[]): Color {
  const grey = 0.3 * red + 0.6 * green + 0.1 * blue;
  return Math.max(red, green, blue) - Math.min(red, green, blue) < GREY_SPREAD
    ? colorFromRgb(grey, grey, grey)
    : colorFromRgb(red, green, blue);
}

/** Lightens or darkens `color`, keeping its hue for as long as that is possible. */
function standingOut(color: Color, paper: Color, least: number): Color {
  const shift = contrast(BLACK, paper) > contrast(WHITE, paper) ? -85 : 85;
  while (contrast(color, paper) < least) {
    color = colorFromChannels(colorToRgb(color).map((channel) => channel + shift));
  }
  return color;
}

export function paletteFor(display: Display, brightness = 1): Palette {
  const light = DIMMEST + (1 - DIMMEST) * brightness;
  const blend = ({ rgb, opacity = 1 }: Paint, paper: Color): Color =>
    nearest(
      colorToRgb(paper).map(
        (behind, i) => ((rgb >> (16 - 8 * i)) & 0xff) * light * opacity + behind * (1 - opacity),
      ),
    );
  const against =
    (least: number) =>
    (paint: Paint | undefined, paper: Color): Color => {
      if (!paint || !display.color) return inkOn(paper);
      const color = blend(paint, paper);
      if (least === MARK_CONTRAST) {
        return differ(color, paper) ? color : standingOut(color, paper, least);
      }
      const isLost = (color === WHITE || color === BLACK) && contrast(color, paper) < least;
      return isLost ? color ^ (WHITE ^ BLACK) : standingOut(color, paper, least);
    };
  const mark = against(MARK_CONTRAST);
  return {
    fill: (paint, paper) => paperOf(paint ? blend(paint, paper) : paper, display),
    mark,
    track: (paint, paper) =>
      paint && display.color ? mark(paint, paper) : inkOn(paper) === BLACK ? LIGHT_GRAY : DARK_GRAY,
    ink: against(TEXT_CONTRAST),
  };
}
