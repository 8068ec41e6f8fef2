import { own } from '../../pkjs/text/json';

/** Where to find what a preset asks for, by its file and variable. */
const HELP: Record<string, string> = {
  'home-assistant token':
    'A long-lived access token: in Home Assistant, open your profile, then Security.',
  'hue key': 'The user name that the bridge gives out after its link button is pressed.',
  'ifttt key': 'On the Webhooks service’s Documentation page.',
  'homebridge accessory': 'Its name on the Accessories page.',
  'octoprint key': 'An application key: in OctoPrint, open User Settings.',
  'pi-hole password': 'The web password, or an app password if you use two factors.',
  'domoticz idx': 'The device’s number in Setup, Devices.',
};

export function helpFor(file: string, variable: string, example: string): string | undefined {
  if (/^wss?:/.test(example)) return 'A WebSocket address. The phone cannot use mqtt://.';
  if (/^http:/.test(example)) return 'As you would type it in a browser on this phone.';
  return own(HELP, `${file} ${variable}`);
}
