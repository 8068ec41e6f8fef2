import { expect, onTestFinished, test } from 'vitest';
import { describeProblem, readDocument } from '../../../src/pkjs/document/read';
import { startStandIn } from '../../../src/sim/demo/home-assistant';
import { expectScreenshot } from '../../support/screenshots';
import { VIBRATIONS } from '../../support/tiles';
import { hubDocument, openHome } from './home-assistant/support';

async function standIn(helpers?: number) {
  const home = await startStandIn(helpers);
  onTestFinished(home.stop);
  return home;
}

test.each<[object, object, string]>([
  [{ url: 'ha.local:8123' }, {}, 'must start with http://'],
  [{ area: 'Hall', entity: 'light.a' }, {}, 'has both "area" and "entity"'],
  [{ username: 'me' }, {}, 'has both "token" and "username"'],
  [{ kind: 'home assistant' }, {}, 'home-assistant'],
  [{}, { quick_launch: { tile: 'Home', button: 'mid' } }, 'has no buttons'],
])('a hub with %j, in a document with %j, is refused', (hub, more, cause) => {
  const read = readDocument(
    JSON.stringify(hubDocument('http://ha.local', { token: 't', ...hub }, more)),
  );
  expect(read.ok || read.errors.map(describeProblem)).toEqual([expect.stringContaining(cause)]);
});

test.each(['basalt', 'chalk', 'aplite'] as const)(
  'a list and a door look as they should on %s',
  async (platform) => {
    const { sim, goTo } = await openHome(await standIn(), { platform });
    await sim.waitFor('On, 71%');
    await sim.steps('settle');
    expectScreenshot(sim, 'hub-list');
    await goTo('Garage Door');
    await sim.steps('hold-select settle');
    await sim.waitFor('more');
    expectScreenshot(sim, 'hub-door');
  },
);

test('a list of more than 255 is cut into folders, and loses none', async () => {
  const { sim, choose, expectValue } = await openHome(await standIn(330), { platform: 'aplite' });
  await choose('Switches', 'Helper 321…', 'Helper 330');
  await expectValue('input_boolean.extra_330', 'on');
  expect(sim.screen().heap_free_min).toBeGreaterThanOrEqual(2048);
});

test('a second press undoes the first, however quick', async () => {
  const { sim, tap } = await openHome(await standIn());
  await sim.waitFor('Off');
  await sim.steps('select select settle');
  expect(tap.calls()).toEqual(['turn_on light.bed_light', 'turn_off light.bed_light']);
});

test('a command that the entity ignores is never a success', async () => {
  const home = await standIn();
  const { sim } = await openHome(home);
  home.core.call = () => true;
  await sim.waitFor('Off');
  await sim.press('select');
  await sim.waitFor('Not confirmed');
  expect(sim.watch.vibrations).toEqual([VIBRATIONS.sent]);
});

test('a socket that has silently died is noticed, and replaced', async () => {
  const { sim, tap } = await openHome(await standIn());
  await sim.waitFor('On, 71%');
  tap.isFrozen = true;
  await sim.waitFor('Connection lost', 26_000);
  expect(sim.texts()).not.toContain('On, 71%');
  tap.isFrozen = false;
  await sim.waitFor('On, 71%', 60_000);
});

test('a command is not put into a socket that may have died, from which it could come late', async () => {
  const { sim, tap, agree } = await openHome(await standIn(), {
    hub: { entities: ['lock.front_door'] },
  });
  await sim.waitFor('Locked');
  tap.isFrozen = true;
  await sim.steps('wait:4000 select');
  await agree('Unlock Front Door?');
  await sim.waitFor(() => sim.watch.vibrations.length);
  expect(tap.swallowed.map(({ type }) => type)).toEqual(['ping']);
  expect(sim.texts()).toContain('Not connected, not sent');
});

test('commands that wait for word from a quiet socket keep their order', async () => {
  const { sim, tap } = await openHome(await standIn());
  await sim.waitFor('On, 71%');
  await sim.steps('wait:4000 select down select settle');
  expect(tap.calls()).toEqual(['turn_on light.bed_light', 'turn_off light.kitchen_lights']);
});

test('leaving the hub closes its socket', async () => {
  const { sim, tap } = await openHome(await standIn());
  await sim.waitFor('On, 71%');
  await sim.steps('back wait:2000');
  expect([tap.subscribed(), tap.openSockets()]).toEqual([[], 1]);
  await sim.waitFor(() => !tap.openSockets(), 15_000);
});

test('a damaged stored copy costs nothing but the wait', async () => {
  const { sim } = await openHome(await standIn());
  await sim.waitFor('On, 71%');
  const lists = sim.state.phone.get('v1:hub-lists')!;
  sim.state.phone
    .set('v1:hub-lists', lists.slice(0, -9))
    .set('v1:hub-pins', '{')
    .set('v1:hub-accounts', '[');
  await sim.steps('relaunch');
  await sim.waitFor('On, 71%');
});

test("an entity's screen follows what it can do", async () => {
  const home = await standIn();
  const { sim, owner } = await openHome(home, { hub: { entity: 'climate.hvac' } });
  await sim.waitFor('21.0 °C');
  const { attributes } = await owner.get('climate.hvac');
  const range = { supported_features: 2, target_temp_low: 18, target_temp_high: 24 };
  await owner.put('climate.hvac', 'cool', { ...attributes, ...range });
  await sim.waitFor('Heat to: 18 °C');
});
