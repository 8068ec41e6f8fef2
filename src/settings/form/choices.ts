import { own } from '../../pkjs/text/json';
import { inWords } from '../ui/parts';

/** Choices that their own spelling would not explain. */
const NAMES: Record<string, string> = {
  'button_type 0': 'Send a request',
  'button_type 1': 'Send, then show the state',
  'button_type 2': 'Only show a state',
  'button_type 3': 'Not used',
  '': 'Not set',
  url: 'HTTP',
  topic: 'MQTT',
  color: 'Colour',
  'home-assistant': 'Home Assistant',
  zigbee2mqtt: 'Zigbee2MQTT',
  openhasp: 'openHASP',
  upanel: 'µPanel',
  rgb: 'RGB',
  hsv: 'HSV',
  json: 'JSON',
  int: 'Integer',
};

/** `words` is the field's own entry in the document's words, where it has one. */
export function choiceLabel(words: string | undefined, choice: string): string {
  return own(NAMES, `${words} ${choice}`) ?? own(NAMES, choice) ?? inWords(choice);
}
