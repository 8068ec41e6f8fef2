import { mdiZigbee } from '@mdi/js';
import type { Device, Home } from '../device';
import { Bridge } from './bridge';
import { smallNetwork } from './devices';

const BASE = 'zigbee2mqtt';

/** A Zigbee network on the home's broker. Its sensors' states are retained. */
export function zigbeeNetwork(home: Home): Device {
  const { devices, groups } = smallNetwork();
  const [lamp] = devices;
  const sensors = devices.filter(({ exposes }) => !exposes?.[0].features);
  const bridge = new Bridge(devices, groups, (topic, payload, retain) =>
    home.publish(
      `${BASE}/${topic}`,
      JSON.stringify(payload),
      retain || sensors.some(({ name }) => name === topic),
    ),
  );
  for (const verb of ['get', 'set']) {
    home.subscribe(`${BASE}/+/${verb}`, (payload, topic) => {
      try {
        bridge.receive(topic.slice(BASE.length + 1), JSON.parse(payload));
      } catch {
        // Like the real one, it ignores what is not a JSON object.
      }
    });
  }
  bridge.start();
  for (const sensor of sensors) bridge.report(sensor);
  const isLit = (): boolean => lamp.state.state === 'ON';

  return {
    tiles: [
      {
        payload: { title: 'Zigbee', icon: 'bulb', color: '#aa0055' },
        hub: { kind: 'zigbee2mqtt', topic: BASE },
      },
    ],
    touch: () => bridge.report(lamp, { state: isLit() ? 'OFF' : 'ON' }),
    card: () => ({
      name: 'Zigbee',
      icon: mdiZigbee,
      status: `Floor lamp ${isLit() ? 'on' : 'off'}`,
      glow: isLit() ? '#ffc135' : undefined,
      level: isLit() ? Number(lamp.state.brightness) / 254 : undefined,
      hint: 'Switch the floor lamp',
    }),
  };
}
