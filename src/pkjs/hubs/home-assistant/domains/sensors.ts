// What is only read.
import type { IconName } from '../../../icons/table';
import { own } from '../../../text/json';
import { measured } from '../../words';
import { followHistory } from './history';
import type { Domain, Offered, Subject } from './subject';
import { fromNow, inWords, isMoment } from './words';

/** A longer text gets a screen that scrolls. */
const LONGEST_LABEL = 30;

const SENSOR_ICONS: [RegExp, IconName][] = [
  [/^temperature/, 'thermometer'],
  [/humidity|moisture/, 'humidity'],
  [/battery/, 'battery'],
  [/power|energy|current|voltage/, 'bolt'],
  [/illuminance|irradiance/, 'brightness'],
  [/pressure/, 'gauge'],
  [/water|volume/, 'droplet'],
  [/precipitation/, 'rain'],
  [/wind/, 'wind'],
  [/^gas/, 'flame'],
  [/carbon|aqi|^pm|volatile|ozone|nitr|sulph/, 'cloud'],
  [/timestamp|uptime/, 'clock'],
  [/duration/, 'timer'],
  [/^date/, 'calendar'],
  [/signal|data_/, 'wifi'],
  [/(?:)/, 'eye'],
];

const DETECTED = ['Clear', 'Detected'] as const;
const OPEN = ['Closed', 'Open'] as const;
/** By device class: the words for off and on, and the icons. */
const BINARY: Record<string, readonly [string, string, ...IconName[]]> = {
  battery: ['Normal', 'Low', 'battery', 'alert'],
  battery_charging: ['Not charging', 'Charging', 'battery', 'bolt'],
  carbon_monoxide: [...DETECTED, 'smoke', 'alert'],
  cold: ['Normal', 'Cold', 'thermometer', 'snowflake'],
  connectivity: ['Disconnected', 'Connected', 'cross', 'wifi'],
  door: [...OPEN, 'door', 'door_open'],
  garage_door: [...OPEN, 'garage', 'garage_open'],
  gas: [...DETECTED, 'smoke', 'alert'],
  heat: ['Normal', 'Hot', 'thermometer', 'flame'],
  light: ['No light', 'Light', 'moon', 'sun'],
  lock: ['Locked', 'Unlocked', 'lock', 'unlock'],
  moisture: ['Dry', 'Wet', 'droplet_off', 'droplet'],
  motion: [...DETECTED, 'motion', 'person'],
  moving: ['Still', 'Moving', 'stop', 'right'],
  occupancy: [...DETECTED, 'home', 'person'],
  opening: [...OPEN, 'door', 'door_open'],
  plug: ['Unplugged', 'Plugged in', 'plug'],
  power: ['Off', 'On', 'plug', 'bolt'],
  presence: ['Away', 'Home', 'home', 'person'],
  problem: ['OK', 'Problem', 'check', 'alert'],
  running: ['Not running', 'Running', 'stop', 'play'],
  safety: ['Safe', 'Unsafe', 'check', 'alert'],
  smoke: [...DETECTED, 'smoke', 'flame'],
  sound: [...DETECTED, 'mute', 'volume_up'],
  tamper: [...DETECTED, 'check', 'alert'],
  update: ['Up to date', 'Update available', 'check', 'refresh'],
  vibration: [...DETECTED, 'eye', 'notification'],
  window: [...OPEN, 'window', 'window_open'],
};

function binaryOf(it: Subject): (typeof BINARY)[string] {
  return (
    own(BINARY, it.domain === 'update' ? 'update' : it.deviceClass) ?? [
      'Off',
      'On',
      'unticked',
      'ticked',
    ]
  );
}

/** Digits without a unit or a class may be a version or a serial number. */
function isNumeric(it: Subject): boolean {
  const isMeasured =
    it.text('unit_of_measurement') || it.text('state_class') || it.precision !== undefined;
  return !!isMeasured && it.number() !== undefined;
}

/** For a sensor, and for whatever domain has no words of its own. */
export function plainWords(it: Subject): string {
  if (isNumeric(it)) return measured(it.number(), it.text('unit_of_measurement'), it.precision);
  if (isMoment(it.state)) return fromNow(it.state);
  return it.domain === 'sensor' && it.deviceClass !== 'enum' && it.known()
    ? it.state
    : inWords(it.state);
}

function reading(it: Subject): Offered {
  const common = { key: 'value', label: 'Value', role: 'main' } as const;
  if (!isNumeric(it))
    return plainWords(it).length > LONGEST_LABEL && { kind: 'text', ...common, value: it.state };
  const unit = it.text('unit_of_measurement');
  return {
    kind: 'measure',
    ...common,
    unit,
    value: it.number(),
    feed: (listener) => followHistory(it, listener),
  };
}

function pictured(title: string, icon: IconName): Domain {
  return {
    title,
    icons: [icon],
    abilities: ({ domain, id, server }) => [
      {
        kind: 'picture',
        key: 'picture',
        label: 'Picture',
        icon,
        role: 'main',
        load: (width, height, done) =>
          server.download(`/api/${domain}_proxy/${id}?width=${width}&height=${height}`, done),
      },
    ],
  };
}

const BINARY_SENSOR: Domain = {
  title: 'Sensors',
  icons: (it) => binaryOf(it).slice(2) as IconName[],
  words: (it) => (it.is('on', 'off') ? binaryOf(it)[Number(it.is('on'))] : ''),
};
const PERSON: Domain = { title: 'People', icons: (it) => [it.is('home') ? 'home' : 'person'] };

export const SENSORS: Record<string, Domain> = {
  camera: pictured('Cameras', 'camera'),
  image: pictured('Cameras', 'image'),
  person: PERSON,
  device_tracker: PERSON,
  sensor: {
    title: 'Sensors',
    icons: ({ deviceClass }) => [SENSOR_ICONS.filter(([name]) => name.test(deviceClass))[0][1]],
    isOn: () => undefined,
    abilities: (it) => [reading(it)],
  },
  binary_sensor: BINARY_SENSOR,
  update: BINARY_SENSOR,
  sun: { title: 'Weather', icons: (it) => [it.is('below_horizon') ? 'moon' : 'sun'] },
  calendar: {
    title: 'Calendars',
    icons: ['calendar'],
    words: (it) => it.text('message') && `${it.is('on') ? 'Now' : 'Next'}: ${it.text('message')}`,
  },
};
