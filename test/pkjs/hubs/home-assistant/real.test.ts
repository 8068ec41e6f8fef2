import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startHomeAssistant } from '../../../../tools/home-assistant/server';
import { closedUrl } from '../../../support/http';
import { describeWithProgram } from '../../../support/programs';
import { contract } from './contract';
import { everyDomain } from './domains';
import { oneTimeCode, openHome, type Home } from './support';

const INSTALL_MS = 1_200_000;

describeWithProgram('the real Home Assistant', 'micromamba', () => {
  let home: Home;
  beforeAll(async () => {
    home = await startHomeAssistant(Number(new URL(await closedUrl()).port));
  }, INSTALL_MS);
  afterAll(() => home?.stop());

  // First, while the demo's entities are as they started.
  describe('domains', () => everyDomain(() => home));
  describe('contract', () => contract(() => home, 'real'));

  test('asks for a one-time code, and then needs only that', async () => {
    const hub = { username: 'careful', password: 'careful-pass' };
    const { sim, config } = await openHome(home, { clock: 'real', hub });
    await sim.waitFor('Needs a one-time code');
    const [tile] = config.tiles;
    await sim.paste({
      ...config,
      tiles: [{ ...tile, hub: { ...tile.hub, password: '', one_time_code: oneTimeCode() } }],
    });
    await sim.steps('settle relaunch');
    await sim.waitFor('Bed Light');
    expect(JSON.stringify([...sim.state.phone])).not.toContain('careful-pass');
  });

  test('a sign-in that was revoked is not tried again', async () => {
    const { sim, tap } = await openHome(home, {
      clock: 'real',
      hub: { username: 'guest', password: 'guest-pass' },
    });
    await sim.waitFor(/^(On|Off)/);
    const [{ refreshToken }] = Object.values<{ refreshToken: string }>(
      JSON.parse(sim.state.phone.get('v1:hub-accounts')!),
    );
    await fetch(`${home.url}/auth/revoke`, {
      method: 'POST',
      body: new URLSearchParams({ token: refreshToken }),
    });
    await sim.waitFor('Sign in again');
    const tried = [tap.requests.length, tap.sent.length];
    await sim.steps('relaunch wait:2000');
    expect([tap.requests.length, tap.sent.length]).toEqual(tried);
  });
});
