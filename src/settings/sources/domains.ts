// What a press does to each kind of Home Assistant entity.
import type { Entity } from '../../pkjs/settings/page-data';
import { own } from '../../pkjs/text/json';

interface Domain {
  icon: string;
  /** Without one, or `guarded` ones, its state is only shown. */
  service?: string;
  /** What lets people in has a button for each action, which names it and asks first. */
  guarded?: { verb: string; service: string; icon: string }[];
  /** Its good and bad states. */
  states?: [string | string[], string | string[]];
}

const switchable = (icon: string): Domain => ({
  icon,
  service: 'toggle',
  states: ['on', 'off'],
});
const opening = (icon: string): Domain => ({
  icon,
  service: 'toggle',
  states: [
    ['open', 'opening'],
    ['closed', 'closing'],
  ],
});

const DOMAINS: Record<string, Domain> = {
  light: switchable('bulb'),
  switch: switchable('plug'),
  fan: switchable('fan'),
  input_boolean: switchable('switch'),
  automation: switchable('settings'),
  humidifier: switchable('humidity'),
  siren: switchable('notification'),
  remote: switchable('tv'),
  cover: opening('blinds'),
  valve: opening('sprinkler'),
  media_player: {
    ...switchable('speaker'),
    states: [
      ['on', 'playing', 'paused', 'idle'],
      ['off', 'standby'],
    ],
  },
  lock: {
    icon: 'lock',
    guarded: [
      { verb: 'Unlock', service: 'unlock', icon: 'unlock' },
      { verb: 'Lock', service: 'lock', icon: 'lock' },
    ],
    states: ['locked', 'unlocked'],
  },
  scene: { icon: 'palette', service: 'turn_on' },
  script: { icon: 'play', service: 'turn_on' },
  button: { icon: 'power', service: 'press' },
  input_button: { icon: 'power', service: 'press' },
  binary_sensor: { icon: 'motion', states: ['on', 'off'] },
  climate: { icon: 'thermostat' },
  vacuum: { icon: 'vacuum' },
};

const entrance = (icon: string, openIcon = icon): Domain => ({
  icon,
  guarded: [
    { verb: 'Open', service: 'open_cover', icon: openIcon },
    { verb: 'Close', service: 'close_cover', icon },
  ],
  states: ['open', 'closed'],
});

/** By a cover's device class. */
const ENTRANCES: Record<string, Domain> = {
  garage: entrance('garage', 'garage_open'),
  gate: entrance('gate'),
  door: entrance('door'),
};

export function domainOf([id, name, , kind]: Entity): Domain {
  const domain = id.split('.')[0];
  // Many covers have no device class, and then the name must do.
  const coverClass = kind ?? /garage|gate|door/.exec(`${id} ${name}`.toLowerCase())?.[0] ?? '';
  const guarded = domain === 'cover' ? own(ENTRANCES, coverClass) : undefined;
  return guarded ?? own(DOMAINS, domain) ?? { icon: 'gauge' };
}
