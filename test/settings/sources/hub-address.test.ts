import { expect, test } from 'vitest';
import { HUB_CLIENTS } from '../../../src/settings/sources/hubs';
import { candidatesFor, findHub } from '../../../src/settings/sources/hubs/address';

/** A hub that answers at these addresses only. No socket is opened. */
function answeringAt(kind: string, ...bases: string[]) {
  const greet = async (base: string) => {
    if (!bases.includes(base)) throw new Error('silent');
  };
  return { ...HUB_CLIENTS[kind], greet };
}

test.each([
  ['abc.ui.nabu.casa', 'https://abc.ui.nabu.casa'],
  ['ha.example.org', 'https://ha.example.org'],
  ['ha.example.org', 'https://ha.example.org:8123'],
  ['homeassistant.local', 'http://homeassistant.local'],
  [' HomeAssistant.local/ ', 'http://homeassistant.local:8123'],
  ['http://10.0.0.2', 'http://10.0.0.2:8123'],
  ['10.0.0.2:8443', 'https://10.0.0.2:8443'],
  ['[fd00::2]', 'http://[fd00::2]:8123'],
  ['http://10.0.0.2:8123/home/overview?edit=1', 'http://10.0.0.2:8123'],
  ['wss://ha.example.org/api/websocket', 'https://ha.example.org'],
])('%j finds Home Assistant at %s', async (typed, base) => {
  expect(await findHub(typed, answeringAt('home-assistant', base))).toBe(base);
});

test('Zigbee2MQTT keeps the path that it is served under', async () => {
  const base = 'https://home.example/zigbee';
  expect(await findHub('home.example/zigbee/#/devices/0', answeringAt('zigbee2mqtt', base))).toBe(
    base,
  );
});

test('a public name prefers an encrypted connection, and a typed https:// is never given up', async () => {
  const both = answeringAt(
    'home-assistant',
    'http://ha.example.org',
    'https://ha.example.org:8123',
  );
  expect(await findHub('ha.example.org', both)).toBe('https://ha.example.org:8123');
  const plain = answeringAt('home-assistant', 'http://ha.local:8123');
  expect(await findHub('https://ha.local', plain)).toBeUndefined();
});

test.each(['', 'my home', 'mqtt://pi.local', 'me:pw@pi.local', 'pi.local:port'])(
  '%j is no address',
  (typed) => {
    expect(candidatesFor(typed, HUB_CLIENTS['home-assistant'])).toEqual([]);
  },
);
