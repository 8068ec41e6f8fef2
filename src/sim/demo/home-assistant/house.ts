// The stand-in's entities and what their services do. They are named as in the real demo home.

export type Values = Record<string, unknown>;

export interface Thing {
  state: string;
  attributes: Values;
  area?: string;
  isFavourite?: boolean;
  isDiagnostic?: boolean;
  precision?: number;
}

export interface TodoItem {
  uid: string;
  summary: string;
  status: string;
}

export const FLOORS = [
  ['ground_floor', 'Ground floor'],
  ['upstairs', 'Upstairs'],
];
export const AREAS = [
  ['kitchen', 'Kitchen', 'ground_floor'],
  ['living_room', 'Living room', 'ground_floor'],
  ['bedroom', 'Bedroom', 'upstairs'],
  ['workshop', 'Workshop', 'upstairs'],
];

const LIGHT = { supported_color_modes: ['brightness'], brightness: 180 };
const THERMOSTAT = {
  supported_features: 1,
  hvac_modes: ['off', 'heat', 'cool'],
  current_temperature: 22,
  temperature: 21,
  min_temp: 7,
  max_temp: 35,
};
const THERMOMETER = { device_class: 'temperature', unit_of_measurement: '°C' };
const BATTERY = { device_class: 'battery', unit_of_measurement: '%' };

type Line = [id: string, name: string, state: string, attributes?: Values, rest?: Partial<Thing>];

const KITCHEN = { area: 'kitchen' };
const LIVING_ROOM = { area: 'living_room' };
const FAVOURITE = { isFavourite: true };

// prettier-ignore
const LINES: Line[] = [
  ['light.bed_light', 'Bed Light', 'off', LIGHT, { area: 'bedroom', ...FAVOURITE }],
  ['light.kitchen_lights', 'Kitchen Lights', 'on', LIGHT, { ...KITCHEN, ...FAVOURITE }],
  ['light.ceiling_lights', 'Ceiling Lights', 'on', LIGHT, LIVING_ROOM],
  ['switch.decorative_lights', 'Decorative Lights', 'on', {}, KITCHEN],
  ['cover.kitchen_window', 'Kitchen Window', 'closed', { supported_features: 11 }, KITCHEN],
  ['cover.garage_door', 'Garage Door', 'closed', { supported_features: 3, device_class: 'garage' }, FAVOURITE],
  ['climate.hvac', 'Hvac', 'cool', THERMOSTAT, { ...LIVING_ROOM, ...FAVOURITE }],
  ['scene.movie_night', 'Movie night', 'unknown', {}, LIVING_ROOM],
  ['todo.shopping', 'Shopping', '0', { supported_features: 5 }, KITCHEN],
  ['sensor.outside_temperature', 'Outside Temperature', '15.6', THERMOMETER, { ...KITCHEN, precision: 1 }],
  ['sensor.outside_temperature_battery', 'Outside Temperature Battery', '12', BATTERY, { ...KITCHEN, isDiagnostic: true }],
  ['binary_sensor.basement_floor_wet', 'Basement Floor Wet', 'off', { device_class: 'moisture' }],
  ['lock.front_door', 'Front Door', 'locked'],
  ['lock.poorly_installed_door', 'Poorly Installed Door', 'unlocked'],
];

export function furnish(helpers: number): Map<string, Thing> {
  const extras = Array.from({ length: helpers }, (_, n): Line => {
    const area = n < 20 ? 'workshop' : undefined;
    return [`input_boolean.extra_${n + 1}`, `Helper ${n + 1}`, 'off', {}, { area }];
  });
  return new Map(
    [...LINES, ...extras].map(([id, name, state, attributes, rest]) => [
      id,
      { state, attributes: { ...attributes, friendly_name: name }, ...rest },
    ]),
  );
}

type Service = (data: Values, id: string, state: string) => { state?: string } & Values;

/** By name, or by domain and name. Each gives the new state and the attributes that change. */
export const SERVICES: Record<string, Service | undefined> = {
  turn_on: () => ({ state: 'on' }),
  turn_off: () => ({ state: 'off' }),
  toggle: (_data, _id, state) => ({ state: state === 'on' ? 'off' : 'on' }),
  'light.turn_on': ({ brightness_pct: percent }) =>
    percent === undefined
      ? { state: 'on' }
      : { state: percent ? 'on' : 'off', brightness: Math.round(2.55 * Number(percent)) },
  'scene.turn_on': () => ({ state: new Date().toISOString() }),
  open_cover: () => ({ state: 'open' }),
  close_cover: () => ({ state: 'closed' }),
  stop_cover: () => ({}),
  lock: (_, id) => ({ state: id.includes('poorly') ? 'jammed' : 'locked' }),
  unlock: () => ({ state: 'unlocked' }),
  set_temperature: ({ temperature }) => ({ temperature }),
  set_hvac_mode: ({ hvac_mode }) => ({ state: String(hvac_mode) }),
};
