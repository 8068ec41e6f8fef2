import { own } from '../../pkjs/text/json';

/** What tells one device's presets apart, the commonest first. */
export const VARIANTS: Record<string, string> = {
  'shelly-gen2': 'Plus, Pro, Gen3 or later',
  'shelly-gen1': 'First generation',
  tasmota: 'A relay, over HTTP',
  'tasmota-mqtt': 'A relay, over MQTT',
  'tasmota-light': 'A light, over MQTT',
};

const CAUTIONS: Record<string, string> = {
  hue: 'The black Bridge Pro cannot be used: it takes only HTTPS, with a certificate that phones do not trust. Reach it through Home Assistant.',
  domoticz:
    'Over http://, Domoticz refuses a user name and password unless you allow Basic authentication over plain HTTP, under Setup, Settings, Security.',
};

export function cautionFor(file: string): string | undefined {
  return own(CAUTIONS, file);
}

/** Where to find what a preset asks for, by its file's first word and its variable. */
const HELP: Record<string, string> = {
  'shelly relay': '0 for the first or only relay.',
  'tasmota relay': 'POWER for the only relay, or else POWER1, POWER2 and so on.',
  'tasmota topic': 'Under Configuration, MQTT on its page.',
  'esphome domain': 'switch, light or fan.',
  'hue light': 'Its number on the bridge. Linking lists them by name.',
  'hue key': 'The user name that the bridge gives out after its link button is pressed.',
  'ifttt key': 'On the Webhooks service’s Documentation page.',
  'homebridge accessory': 'Its name on the Accessories page.',
  'octoprint key': 'An application key: in OctoPrint, open User Settings.',
  'pi password': 'The web password, or an app password if you use two factors.',
  'domoticz idx': 'The device’s number in Setup, Devices.',
};

export function helpFor(file: string, variable: string, example: string): string | undefined {
  if (/^wss?:/.test(example)) return 'A WebSocket address. The phone cannot use mqtt://.';
  if (/^http:/.test(example)) return 'As you would type it in a browser on this phone.';
  return own(HELP, `${file.split('-')[0]} ${variable}`);
}
