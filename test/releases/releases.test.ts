import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { loadState } from '../../src/sim/state';
import { startPhone } from '../support/phone';
import { startSim } from '../support/sim';
import { asked } from '../support/tiles';
import { devices, ICON_COLOR } from './home';

const FIXTURES = 'test/releases/fixtures';

test('this version has a fixture', () => {
  expect(readdirSync(FIXTURES)).toContain(manifest.version);
});

describe.each(readdirSync(FIXTURES))('what %s stored', (version) => {
  const stored = () => loadState(`${FIXTURES}/${version}`, expect.fail);

  test('draws the tiles without a phone', async () => {
    const sim = await startSim({ state: stored(), launch: false });
    await sim.steps('disconnect relaunch');
    expect(sim.texts()).toEqual(['Küche 🍳', 'Blind', 'No phone']);
  });

  test('keeps its icon, its place in a list and the value last sent', async () => {
    const sim = await startSim({ state: stored(), http: devices });
    await sim.steps('settle select settle');
    expect(sim.picture().colorAt(129, 28)).toBe(ICON_COLOR);
    await sim.steps('up settle back down select settle up settle');
    expect(asked(sim)).toEqual(['input', 'blind']);
    expect(sim.exchanges.map(({ request }) => `${request.body}`)).toEqual(['radio', '40']);
  });

  test('keeps the previous document and the log', async () => {
    type Stores = typeof import('../../src/pkjs/document/store') &
      typeof import('../../src/pkjs/log');
    const entry = "export * from './src/pkjs/document/store'; export * from './src/pkjs/log';";
    const { exports: stores } = await startPhone<Stores>(entry, { state: stored() });
    expect(stores.storeTrouble()).toBeUndefined();
    expect(stores.previousDocument()?.text).toContain('"Earlier"');
    expect(stores.readLog().join('\n')).toContain('Küche 🍳 / input');
  });
});
