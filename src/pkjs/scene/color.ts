import { clamp } from './clamp';
import { channelsOf, fromChannels, toHex } from './rgb';

/** One of the watch's 64 colours, as its byte 0bAARRGGBB. */
export type Color = number;

export const CLEAR: Color = 0x00;
export const BLACK: Color = 0xc0;
export const DARK_GRAY: Color = 0xd5;
export const LIGHT_GRAY: Color = 0xea;
export const WHITE: Color = 0xff;

/** The nearest colour to channels of 0 to 255. */
export function colorFromRgb(red: number, green: number, blue: number): Color {
  const level = (channel: number): number => clamp(Math.round(channel / 85), 0, 3);
  return BLACK | (level(red) << 4) | (level(green) << 2) | level(blue);
}

export function colorFromChannels([red, green, blue]: number[]): Color {
  return colorFromRgb(red, green, blue);
}

export function colorFromHex(rrggbb: string): Color {
  return colorFromChannels(channelsOf(parseInt(rrggbb.slice(-6), 16)));
}

export function colorToRgb(color: Color): [number, number, number] {
  return [((color >> 4) & 3) * 85, ((color >> 2) & 3) * 85, (color & 3) * 85];
}

export function colorToHex(color: Color): string {
  return toHex(fromChannels(colorToRgb(color)));
}

/** Perceived brightness, from 0 to 30. */
export function brightness(color: Color): number {
  return 3 * ((color >> 4) & 3) + 6 * ((color >> 2) & 3) + (color & 3);
}

/** Black or white, whichever reads better on `background`. The watch's theme.c agrees. */
export function inkOn(background: Color): Color {
  return brightness(background) >= 15 ? BLACK : WHITE;
}

/** In a bitmap's palette: black or white, whichever reads better where it is drawn. */
export const INK: Color = 0x01;
