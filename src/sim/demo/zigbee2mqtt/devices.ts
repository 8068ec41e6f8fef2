// A small Zigbee network, described in the form of `bridge/devices`.

export type Values = Record<string, unknown>;

export interface Expose extends Values {
  type: string;
  property?: string;
  /** 1: published, 2: settable, 4: gettable. */
  access?: number;
  features?: Expose[];
}

export interface ZigbeeDevice {
  address: string;
  name: string;
  /** Without them, the bridge has no definition for it. */
  exposes?: Expose[];
  description?: string;
  state: Values;
}

export interface ZigbeeGroup {
  id: number;
  name: string;
  members: ZigbeeDevice[];
  scenes: { id: number; name: string; state: Values }[];
}

export const addressOf = (number: number): string => `0x${number.toString(16).padStart(16, '0')}`;

function value(type: string, name: string, access: number, more: Values = {}): Expose {
  const property = more.endpoint ? `${name}_${more.endpoint}` : name;
  return { type, name, property, access, ...more };
}

const number = (name: string, access: number, min: number, max: number, more?: Values): Expose =>
  value('numeric', name, access, { value_min: min, value_max: max, ...more });
const measure = (name: string, unit: string, more?: Values): Expose =>
  value('numeric', name, 1, { unit, ...more });
const flag = (name: string, access: number, on: unknown, off: unknown, more?: Values): Expose =>
  value('binary', name, access, { value_on: on, value_off: off, ...more });
const choice = (name: string, access: number, values: string[], more?: Values): Expose =>
  value('enum', name, access, { values, ...more });
const whole = (type: string, ...features: Expose[]): Expose => ({
  type,
  endpoint: features[0].endpoint,
  features,
});

const power = (more?: Values): Expose => flag('state', 7, 'ON', 'OFF', more);
const BRIGHTNESS = number('brightness', 7, 0, 254);
const WARMTH = number('color_temp', 7, 153, 454, { unit: 'mired' });
const COLOR = value('composite', 'color_xy', 7, {
  property: 'color',
  features: [value('numeric', 'x', 7), value('numeric', 'y', 7)],
});
const POWER_ON = choice('power_on_behavior', 7, ['off', 'on', 'previous'], { category: 'config' });
const BATTERY = measure('battery', '%', { category: 'diagnostic' });
const LINK = measure('linkquality', 'lqi', { category: 'diagnostic' });

const DEVICES: [name: string, exposes: Expose[], state: Values][] = [
  [
    'Lounge/Floor lamp',
    [whole('light', power(), BRIGHTNESS, WARMTH, COLOR), POWER_ON],
    {
      state: 'ON',
      brightness: 152,
      color_temp: 370,
      color: { x: 0.46, y: 0.41 },
      power_on_behavior: 'previous',
    },
  ],
  [
    'Lounge/Reading lamp',
    [whole('light', power(), BRIGHTNESS, WARMTH), POWER_ON],
    { state: 'OFF', brightness: 254, color_temp: 250 },
  ],
  [
    'Lounge/Blind',
    [
      whole(
        'cover',
        choice('state', 3, ['OPEN', 'CLOSE', 'STOP']),
        number('position', 7, 0, 100, { unit: '%' }),
      ),
      BATTERY,
    ],
    { state: 'OPEN', position: 70, battery: 64 },
  ],
  [
    'Bedroom/Radiator',
    [
      whole(
        'climate',
        number('occupied_heating_setpoint', 7, 5, 30, { value_step: 0.5, unit: '°C' }),
        value('numeric', 'local_temperature', 5, { unit: '°C' }),
        choice('system_mode', 7, ['off', 'auto', 'heat']),
      ),
      flag('child_lock', 7, 'LOCK', 'UNLOCK'),
    ],
    {
      occupied_heating_setpoint: 20,
      local_temperature: 18.5,
      system_mode: 'heat',
      child_lock: 'UNLOCK',
    },
  ],
  [
    'Bedroom/Fan',
    [whole('fan', power({ property: 'fan_state' }), number('speed', 7, 1, 5))],
    { fan_state: 'OFF', speed: 2 },
  ],
  [
    'Hall switch',
    ['left', 'right'].map((endpoint) => whole('switch', power({ endpoint }))),
    { state_left: 'OFF', state_right: 'ON' },
  ],
  [
    'Kettle',
    [whole('switch', power()), value('numeric', 'power', 5, { unit: 'W' })],
    { state: 'OFF', power: 0 },
  ],
  [
    'Back door',
    [
      whole(
        'lock',
        flag('state', 7, 'LOCK', 'UNLOCK'),
        choice('lock_state', 1, ['not_fully_locked', 'locked', 'unlocked']),
      ),
      BATTERY,
    ],
    { state: 'LOCK', lock_state: 'locked', battery: 81 },
  ],
  ['Window', [flag('contact', 1, false, true), BATTERY], { contact: true, battery: 100 }],
  [
    'Cellar',
    [measure('temperature', '°C'), measure('humidity', '%'), BATTERY],
    { temperature: 12.4, humidity: 71, battery: 92 },
  ],
];

export function smallNetwork(): { devices: ZigbeeDevice[]; groups: ZigbeeGroup[] } {
  const devices = DEVICES.map(([name, exposes, state], place) => ({
    address: addressOf(place + 1),
    name,
    exposes: [...exposes, LINK],
    state: { ...state, linkquality: 120 },
  }));
  const scenes = [{ id: 1, name: 'Film', state: { state: 'ON', brightness: 25 } }];
  return {
    devices,
    groups: [{ id: 1, name: 'Lounge/Lamps', members: devices.slice(0, 2), scenes }],
  };
}
