// Full colours, as 0xrrggbb.
import { clamp } from './clamp';

export function channelsOf(rgb: number): number[] {
  return [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff];
}

export function fromChannels(channels: number[]): number {
  return channels.reduce((rgb, each) => rgb * 256 + clamp(Math.round(each), 0, 255), 0);
}

export function toHex(rgb: number): string {
  return '#' + (0x1000000 + rgb).toString(16).slice(1);
}
