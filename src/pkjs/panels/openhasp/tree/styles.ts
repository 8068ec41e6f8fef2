// The style properties, and what their suffixes mean.
import type { Json } from '../../../document/model';
import { toColor, toFlag, toInteger, toText } from '../read/values';
import type { ObjectType } from './types';

const FAMILIES: Record<string, string> = {
  bg: 'opa color grad_color grad_dir grad_stop main_stop blend_mode',
  border: 'color opa width side post blend_mode',
  outline: 'color opa width pad blend_mode',
  pad: 'top bottom left right inner',
  margin: 'top bottom left right',
  shadow: 'color opa width ofs_x ofs_y spread blend_mode',
  text: 'color opa font letter_space line_space decor sel_color blend_mode',
  value: 'str color opa font letter_space line_space align ofs_x ofs_y blend_mode',
  line: 'color opa width rounded dash_width dash_gap blend_mode',
  scale: 'grad_color end_color width border_width end_line_width end_border_width',
  image: 'opa recolor recolor_opa blend_mode',
  pattern: 'image opa recolor recolor_opa repeat blend_mode',
  transform: 'width height',
  transition: 'time delay path',
};

export const STYLE_NAMES = Object.keys(FAMILIES).reduce(
  (names, family) => names.concat(FAMILIES[family].split(' ').map((name) => `${family}_${name}`)),
  ['radius', 'clip_corner', 'opa_scale'],
);

/** A suffix is a part plus a state. */
export const PART = { main: 0, indicator: 10, knob: 20, items: 40, selected: 50, ticks: 60 };
export const STATE = { checked: 1, pressed: 2, disabled: 4 };

/** Each type's extra parts, by their tens. Any other suffix styles the main part. */
// prettier-ignore
const PARTS: Partial<Record<ObjectType, string>> = {
  switch: '12', slider: '12', arc: '12', bar: '1', spinner: '1', checkbox: '1', cpicker: '2',
  roller: '5', dropdown: '458', btnmatrix: '4', msgbox: '34', tabview: '1345', gauge: '16',
};

const LONGEST_CAPTION = 512;
const BUTTON_STATES = [40, 41, 42, 43, 44, 45];

/** What the single digits of early releases stand for, where that is no state of the main part. */
// prettier-ignore
const OLD_SUFFIXES: Partial<Record<ObjectType, number[]>> = {
  btn: [0, 1, 2, 3, 4, 5], btnmatrix: BUTTON_STATES, tabview: BUTTON_STATES.concat(30, 10, 50),
  cpicker: [0, 20], roller: [0, 50], gauge: [0, 60, 10],
};

function suffixOf(type: ObjectType, digits: string): number {
  if (!digits) return 0;
  const suffix =
    digits.length > 1 ? Number(digits) : ((OLD_SUFFIXES[type] ?? [0, 10, 20])[Number(digits)] ?? 0);
  // The manual styles a matrix's buttons with 30 as well as with 40.
  const part = type === 'btnmatrix' && digits.charAt(0) === '3' ? 4 : Math.floor(suffix / 10);
  const state = suffix % 10 > 5 ? 0 : suffix % 10;
  return ((PARTS[type] ?? '').indexOf(String(part)) < 0 ? 0 : part * 10) + state;
}

export interface StyleKey {
  name: string;
  suffix: number;
}

export function styleKey(type: ObjectType, property: string): StyleKey | undefined {
  const found = /^([a-z_]+)(\d{0,2})$/.exec(property);
  if (!found || STYLE_NAMES.indexOf(found[1]) < 0) return undefined;
  return { name: found[1], suffix: suffixOf(type, found[2]) };
}

export function isColorStyle(name: string): boolean {
  return /color$/.test(name);
}

export function isFlagStyle(name: string): boolean {
  return /(corner|post|rounded|repeat)$/.test(name);
}

/** Undefined for a colour that is none. */
export function toStyleValue(name: string, value: Json): number | string | undefined {
  if (isColorStyle(name)) return toColor(value);
  if (isFlagStyle(name)) return Number(toFlag(value));
  if (/_(str|align)$/.test(name)) return toText(value).slice(0, LONGEST_CAPTION);
  // A font is its size, with or without a name before it.
  return toInteger(
    /_font$/.test(name) ? toText(value).replace(/^.*?(\d+)\D*$/, '$1') : value,
    0x7fff,
  );
}
