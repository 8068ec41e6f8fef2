// The made-up home that the store's screenshots show.
import { createServer, type Server } from 'node:http';

const READINGS: Record<string, unknown> = {
  '/ceiling': 'on',
  '/counter': 'off',
  '/blinds': 60,
  '/setpoint': 21.5,
  '/temperature': 20.8,
  '/humidity': 46,
  '/mode': 'heat',
  '/power': [0.2, 0.3, 0.9, 1.8, 2.9, 3.4, 3.1, 3.6, 2.7, 1.6, 0.8, 0.4],
};

export function serveShowcase(): Promise<Server> {
  const server = createServer((request, response) => {
    const reading = READINGS[request.url ?? ''];
    response.end(typeof reading === 'string' ? reading : JSON.stringify(reading ?? {}));
  });
  return new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server)));
}

const lamp = (url: string): object => ({
  type: 1,
  url,
  status: { url, good: 'on', bad: 'off', refresh: 0, labels: { on: 'On', off: 'Off' } },
});
const both = (url: string): object => ({ read: { url }, write: { url } });

export function showcaseDocument(base: string, hub: object): object {
  const tiles = [
    { payload: { title: 'Home', icon: 'home', color: '#0055aa' }, hub },
    {
      payload: {
        color: '#0055aa',
        highlight: '#00aaff',
        texts: ['Ceiling', '', 'Counter', '', 'Blinds', '', 'Kitchen'],
        icon_keys: ['ceiling_light', '', 'bulb', '', 'blinds', '', 'bulb'],
      },
      buttons: {
        up: lamp('ceiling'),
        mid: lamp('counter'),
        down: { type: 2, status: { url: 'blinds', format: '<<value>>% open', refresh: 0 } },
      },
    },
    {
      payload: { title: 'Heating', icon: 'flame', color: '#ff5500' },
      widget: {
        kind: 'thermostat',
        menu_value: true,
        parameters: {
          setpoint: both('setpoint'),
          mode: both('mode'),
          temperature: { read: { url: 'temperature' } },
          humidity: { read: { url: 'humidity' } },
        },
      },
    },
    {
      payload: { title: 'Solar', icon: 'solar', color: '#005555' },
      widget: { kind: 'chart', unit: 'kW', read: { url: 'power' } },
    },
  ];
  return { base_url: base, tiles };
}

/** The steps that lead to each screenshot, from the last. Rebble takes five for a platform. */
export const SHOTS = {
  '1-home': ['settle', 'select', 'wait:1000', 'settle'],
  '2-light': ['hold-choose:Kitchen Lights', 'settle'],
  '3-buttons': ['back', 'back', 'choose:Kitchen', 'settle'],
  '4-thermostat': ['back', 'choose:Heating', 'settle'],
  '5-chart': ['back', 'choose:Solar', 'settle'],
};
