// The object types, and each one's properties with their defaults.
import type { JsonObject } from '../../../text/json';

const RANGE = { min: 0, max: 100, val: 0 };
const DIAL = { ...RANGE, angle: 240, line_count: 31, rotation: 0 };
const BAR = { ...RANGE, w: 200, h: 10, start_value: 0, anim_time: 0 };
const OPTIONS = { options: '', val: 0, text: '' };

/** A default's type is the property's. A side of 0 fits the content or the parent. */
// prettier-ignore
const OWN_DEFAULTS = {
  page: { prev: 0, next: 0, back: 0, name: '' },
  obj: { w: 100, h: 50 },
  label: { text: 'Text', mode: 'crop', align: 'left', template: '', anim_speed: 0 },
  btn: { w: 100, h: 35, toggle: false, val: 0, text: '', mode: 'expand', align: 'center' },
  switch: { w: 60, h: 35, val: 0, anim_time: 0 },
  checkbox: { val: 0, text: 'Checkbox' },
  led: { w: 20, h: 20, val: 0 },
  spinner: { w: 100, h: 100, speed: 1000, direction: 0, angle: 60, type: 0 },
  line: { points: [], auto_size: true, y_invert: false },
  img: {
    src: '', auto_size: true, offset_x: 0, offset_y: 0, zoom: 256, angle: 0,
    pivot_x: 0, pivot_y: 0, antialias: false,
  },
  cpicker: { w: 200, h: 200, color: 0xff0000, mode: 'hue', mode_fixed: false },
  roller: { ...OPTIONS, w: 100, rows: 3, mode: 0, align: 'center', anim_time: 0 },
  dropdown: { ...OPTIONS, w: 150, h: 35, direction: 0, show_selected: true, max_height: 0 },
  btnmatrix: {
    w: 200, h: 100, options: ['Text'], align: 'center', toggle: false, one_check: false, val: -1,
  },
  msgbox: { text: '', options: ['OK'], modal: false, auto_close: 0, anim_time: 0 },
  tabview: { val: 0, text: '', btn_pos: 1, count: 0, anim_time: 0 },
  tab: { text: 'Tab' },
  bar: BAR,
  slider: { ...BAR, type: 0 },
  arc: {
    ...RANGE, w: 100, h: 100, rotation: 0, type: 0, adjustable: false,
    start_angle: 135, end_angle: 45, start_angle10: 135, end_angle10: 270,
  },
  linemeter: { ...DIAL, w: 150, h: 150, type: 0 },
  gauge: { ...DIAL, w: 200, h: 200, critical_value: 80, label_count: 6, format: 0 },
  qrcode: { text: '', size: 140 },
};

// prettier-ignore
const COMMON_DEFAULTS = {
  x: 0, y: 0, w: 0, h: 0, groupid: 0, enabled: true, hidden: false, opacity: 255, click: true,
  ext_click_h: 0, ext_click_v: 0, tag: null, action: null, swipe: null,
};

export type ObjectType = keyof typeof OWN_DEFAULTS;

const ALL_TYPES = Object.keys(OWN_DEFAULTS) as ObjectType[];

/** What `obj` may name. */
export const OBJECT_TYPES = ALL_TYPES.filter((type) => type !== 'page');

export const DEFAULTS = {} as Record<ObjectType, JsonObject>;
for (const type of ALL_TYPES) DEFAULTS[type] = { ...COMMON_DEFAULTS, ...OWN_DEFAULTS[type] };

/** Older names, and the numbers that `objid` took before `obj` existed. */
// prettier-ignore
const OTHER_NAMES: Record<string, ObjectType | undefined> = {
  cont: 'obj', lmeter: 'linemeter', 10: 'btn', 11: 'checkbox', 12: 'label', 13: 'btnmatrix',
  20: 'cpicker', 21: 'spinner', 22: 'arc', 30: 'slider', 31: 'gauge', 32: 'bar', 33: 'linemeter',
  40: 'switch', 41: 'led', 50: 'dropdown', 51: 'roller', 60: 'img', 90: 'obj', 91: 'obj',
};

export function typeNamed(name: string): ObjectType | undefined {
  const lower = name.toLowerCase();
  return OBJECT_TYPES.filter((type) => type === lower || type === OTHER_NAMES[lower])[0];
}

/** Whether any type has this property. Files often give one to a type that has no use for it. */
export function isPropertyOfAnyType(name: string): boolean {
  return ALL_TYPES.some((type) => Object.keys(DEFAULTS[type]).indexOf(name) >= 0);
}
