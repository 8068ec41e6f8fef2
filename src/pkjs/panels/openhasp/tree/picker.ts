import { fromHsv, toHsv, type Hsv } from '../../../scene/hsv';
import { numberOf, type HaspObject } from './objects';

export const CHANNELS = ['hue', 'saturation', 'value'];

export function hsvOf(picker: HaspObject): Hsv {
  return picker.hsv ?? toHsv(numberOf(picker, 'color'));
}

export function setHsv(picker: HaspObject, hsv: Hsv): void {
  picker.hsv = hsv;
  picker.values.color = fromHsv(hsv);
}
