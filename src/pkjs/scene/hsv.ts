import { clamp } from './clamp';
import { channelsOf, fromChannels } from './rgb';

/** Hue in degrees; saturation and value from 0 to 100. */
export type Hsv = number[];

/** One for every 30 degrees. */
export const HUES = 'Red Orange Yellow Lime Green Mint Cyan Azure Blue Violet Magenta Pink'.split(
  ' ',
);

/** As 0xrrggbb. */
export function fromHsv([hue, saturation, value]: Hsv): number {
  const channel = (offset: number): number => {
    const sector = (offset + hue / 60) % 6;
    const drop = (saturation / 100) * clamp(Math.min(sector, 4 - sector), 0, 1);
    return (255 * value * (1 - drop)) / 100;
  };
  return fromChannels([5, 3, 1].map(channel));
}

export function toHsv(rgb: number): Hsv {
  const channels = channelsOf(rgb);
  const most = Math.max(...channels);
  const span = most - Math.min(...channels);
  const top = channels.indexOf(most);
  const sector = span && 2 * top + (channels[(top + 1) % 3] - channels[(top + 2) % 3]) / span;
  const hue = Math.round(sector * 60 + 360) % 360;
  return [hue, Math.round(most && (100 * span) / most), Math.round(most / 2.55)];
}
