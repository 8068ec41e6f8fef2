import { merged } from '../../text/json';
import type { HomeAssistantHub, Narrowing, Zigbee2MqttHub } from '../model/hub';
import { taggedShape, type Field, type Keys, type Report, type Shape } from './field';
import { URL_TEXT } from './requests';

const NARROWING: Keys = {
  area: { type: 'text', rare: true },
  label: { type: 'text', rare: true, words: 'hub_label' },
  entities: { type: 'list', of: { type: 'text' }, max: 255, rare: true },
  entity: { type: 'text', rare: true },
};

function checkNarrowing(hub: Narrowing, report: Report): void {
  const [first, second] = Object.keys(NARROWING).filter(
    (key) => hub[key as keyof Narrowing]?.length,
  );
  if (second) report.error(`has both "${first}" and "${second}"; keep only one`);
}

function checkAddress(url: string, report: Report): void {
  if (!/^(https?:\/\/|<<)/i.test(url)) report.error('must start with http:// or https://', 'url');
}

function checkHomeAssistant(hub: HomeAssistantHub, report: Report): void {
  checkAddress(hub.url, report);
  if (hub.token && hub.username) report.error('has both "token" and "username"; keep only one');
  // No error, since a document shared without its secrets is like this.
  if (!hub.token && !hub.username) report.warn('needs a "username" and "password", or a "token"');
}

function checkZigbee2Mqtt({ url, topic }: Zigbee2MqttHub, report: Report): void {
  if (url && topic) report.error('has both "url" and "topic"; keep only one');
  else if (url) checkAddress(url, report);
  else if (topic) report.request({ topic, qos: 0, retain: false });
  else report.error('needs the "url" of its web page, or its base "topic"');
}

const TOKEN: Field = { type: 'text', form: 'header', secret: true, words: 'hub_token' };

const KINDS: Record<string, Shape> = {
  'home-assistant': {
    keys: {
      url: merged(URL_TEXT, { required: true, words: 'hub_url' }),
      username: { type: 'text' },
      password: { type: 'text', secret: true, words: 'hub_password' },
      one_time_code: { type: 'text', secret: true },
      token: TOKEN,
    },
    finish: checkHomeAssistant,
  },
  zigbee2mqtt: {
    keys: {
      url: merged(URL_TEXT, { words: 'hub_url' }),
      token: TOKEN,
      topic: { type: 'text', form: 'topic', words: 'hub_topic' },
    },
    finish: checkZigbee2Mqtt,
  },
};

export const HUB: Shape = merged(taggedShape('kind', KINDS, NARROWING), { finish: checkNarrowing });
HUB.keys.kind.words = 'hub_kind';

export function hubShape(): Shape {
  return HUB;
}
