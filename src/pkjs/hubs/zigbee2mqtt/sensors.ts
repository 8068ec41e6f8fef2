// The values that say what a sensor is, the most telling first.
import type { IconName } from '../../icons/table';
import type { Expose } from './exposes';

export interface Sensor {
  name: RegExp;
  /** For off, and for on if that differs. */
  icons: IconName[];
  /** For `value_off` and `value_on`. */
  words?: string[];
}

const DETECTED = ['Clear', 'Detected'];

const SENSORS: Sensor[] = [
  { name: /^(smoke|gas|carbon_monoxide)$/, icons: ['smoke', 'alert'], words: DETECTED },
  { name: /^water_leak$/, icons: ['droplet_off', 'droplet'], words: ['Dry', 'Wet'] },
  // Its `value_on` is false: no contact.
  { name: /^contact$/, icons: ['door', 'door_open'], words: ['Closed', 'Open'] },
  { name: /^garage_door_contact$/, icons: ['garage'] },
  { name: /^(occupancy|presence)$/, icons: ['motion', 'person'], words: DETECTED },
  { name: /^vibration$/, icons: ['eye', 'notification'], words: DETECTED },
  { name: /^warning$/, icons: ['siren'] },
  { name: /^(co2|pm25|voc(_index)?)$/, icons: ['cloud'] },
  { name: /^soil_moisture$/, icons: ['plant'] },
  { name: /^temperature$/, icons: ['thermometer'] },
  { name: /^humidity$/, icons: ['humidity'] },
  { name: /^(power|energy)$/, icons: ['bolt'] },
  { name: /^illuminance$/, icons: ['brightness'] },
  { name: /^pressure$/, icons: ['gauge'] },
  { name: /^action$/, icons: ['gamepad'] },
];

export function sensorOf(expose: Expose): Sensor | undefined {
  return SENSORS.filter(({ name }) => name.test(expose.name))[0];
}

/** The one or two values that a row shows. */
export function headlineValuesOf(exposes: Expose[]): Expose[] {
  const known = SENSORS.map(({ name }) => exposes.filter((each) => name.test(each.name))[0]);
  const plain = exposes.filter(({ category, features }) => !category && !features.length);
  const found = known.filter(Boolean);
  return found.length ? found.slice(0, 2) : plain.slice(0, 1);
}
