import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { startStandIn } from '../../src/sim/demo/home-assistant';
import { loadState } from '../../src/sim/state';
import { startPhone } from '../support/phone';
import { afterThisTest, startSim } from '../support/sim';
import { asked } from '../support/tiles';
import { devices, ICON_COLOR } from './home';
import { HUB_PORT } from './whole-home';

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

const WHOLE_HOMES = readdirSync(FIXTURES)
  .map((version) => `${FIXTURES}/${version}/whole-home`)
  .filter(existsSync);

describe.each(WHOLE_HOMES)('%s', (folder) => {
  const stored = () => ({ platform: 'emery', state: loadState(folder, expect.fail) });

  test('has every folder without a phone', async () => {
    const sim = await startSim({ ...stored(), launch: false });
    await sim.steps('disconnect relaunch down select down select up');
    expect(sim.app!.selection!.texts).toContain('Room 29');
  });

  test('does its Quick Launch job', async () => {
    const sim = await startSim({ ...stored(), launch: false, http: devices });
    sim.launch({ by: 'quick', button: 'select' });
    await sim.steps('settle');
    expect(asked(sim)).toEqual(['open']);
  });

  test("opens the hub's list, with its pin, while the server is away", async () => {
    const sim = await startSim(stored());
    await sim.press('select');
    await sim.waitFor('Front Door');
    expect(sim.texts()).toContain('Bed Light');
  });

  test('is still signed in', async () => {
    const server = await startStandIn(0, HUB_PORT);
    afterThisTest(server.stop);
    const { state, platform } = stored();
    const kept = state.phone.get('v1:hub-accounts')!;
    // The new server knows no earlier token, so the renewal is answered here.
    const sim = await startSim({
      platform,
      state,
      http({ body }) {
        const token = new URLSearchParams(`${body}`).get('refresh_token');
        if (!token || !kept.includes(token)) return { status: 400 };
        return { body: { access_token: server.token(), expires_in: 1800 } };
      },
    });
    await sim.steps('wait:1800000 select');
    await sim.waitFor(/^(Locked|Unlocked)$/);
  });
});
