// What one frame of each kind of screen asks of the SDK, once it has been drawn before.
import type { Cost } from '../../src/sim/watch/cost';
import { startSim } from '../support/sim';
import { documentOf, rooms } from '../support/tiles';
import { table } from './report';

const thermostat = {
  payload: { title: 'Heating' },
  widget: {
    kind: 'thermostat',
    parameters: {
      setpoint: { read: { url: 'setpoint' }, write: { url: 'setpoint' } },
      temperature: { read: { url: 'temperature' } },
    },
  },
};
const STEPS = { menu: 'down', tile: 'select', widget: 'back up select' };
const SHOWN: Record<string, string> = { menu: 'Room 1', tile: 'Lamp 0.0', widget: '21' };

export async function frameCosts(platform: string) {
  const config = documentOf([thermostat, ...rooms(8).tiles]);
  const sim = await startSim({ platform, config, http: () => ({ body: '21' }) });
  const costs: Record<string, Cost> = {};
  for (const [screen, steps] of Object.entries(STEPS)) {
    await sim.steps(`${steps} settle`);
    await sim.waitFor(SHOWN[screen]);
    await sim.notify();
    costs[screen] = { ...sim.app!.cost };
  }
  sim.finish();
  return costs;
}

export async function benchFrames() {
  const rows = [];
  for (const platform of ['emery', 'aplite']) {
    for (const [screen, cost] of Object.entries(await frameCosts(platform))) {
      rows.push([platform, screen, cost.resourceBytes, cost.textLayouts, cost.drawCalls]);
    }
  }
  table('A frame', [
    ['Platform', 'Screen', 'Resource bytes', 'Text layouts', 'Drawing calls'],
    ...rows,
  ]);
}
