import type { ShortPayload } from '../../document/model';
import {
  BLACK,
  brightness,
  colorFromChannels,
  colorFromHex,
  colorToRgb,
  DARK_GRAY,
  inkOn,
  LIGHT_GRAY,
  type Color,
} from '../color';
import type { Display } from '../display';
import type { Stage } from '../source';
import type { Action } from './controls';

const FRUGAL_BYTES = 2000;

/** A tile's colours and sizes on one screen. */
export interface Theme extends Display {
  title: string;
  paper: Color;
  ink: Color;
  /** Behind a gauge's fill, and for rules. Dithered on a black-and-white screen. */
  track: Color;
  /** Under the buttons' icons. */
  highlight: Color;
  /** The watch holds so little that every shape counts. */
  isFrugal: boolean;
  /** A held Select, for a frame that has none of its own. */
  hold?: Action & { label: string };
  /** The first on a small screen, the second on a large one. */
  size<Size>(small: Size, large: Size): Size;
}

/** `color` as this screen can show it under text. */
export function paperOf(color: Color, display: Display): Color {
  return display.color ? color : inkOn(inkOn(color));
}

/** A shade towards the ink where the paper is too dark to have a darker one. */
function trackOn(paper: Color): Color {
  const channels = colorToRgb(paper);
  const shift = Math.max(...channels) > 85 || brightness(paper) > 4 ? -85 : 85;
  return paper === BLACK ? DARK_GRAY : colorFromChannels(channels.map((each) => each + shift));
}

export function themeOf(payload: ShortPayload, { display, capacity }: Stage): Theme {
  const paper = paperOf(colorFromHex(payload.color), display);
  const ink = inkOn(paper);
  const track = display.color ? trackOn(paper) : LIGHT_GRAY;
  const highlight = display.color ? colorFromHex(payload.highlight) : ink;
  return {
    ...display,
    title: payload.title,
    isFrugal: capacity < FRUGAL_BYTES,
    paper,
    ink,
    track,
    highlight: highlight === paper ? track : highlight,
    size: (small, large) => (display.large ? large : small),
  };
}
