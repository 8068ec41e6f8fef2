import { expect, onTestFinished, test } from 'vitest';
import { startStandIn } from '../../src/sim/demo/home-assistant';
import { startPage } from '../pkjs/hubs/zigbee2mqtt/support';
import { describeInBrowser } from '../support/browser';
import { startSim } from '../support/sim';
import { visit } from './visit';

async function standIn() {
  const home = await startStandIn();
  onTestFinished(home.stop);
  return home;
}

describeInBrowser('the Home Assistant entry', (newPage) => {
  test('takes an address, a user name and a password, in one visit', async () => {
    const { url } = await standIn();
    const sim = await startSim({ phone: 'ios' });
    const { tap, field, save, text } = await visit(sim, newPage);
    await tap('Add a tile', /^Home Assistant/);
    await field('Address').fill(`${url.replace('http://', '')}/lovelace/0`);
    await field('User name').fill('guest ');
    await tap('Add tile');
    expect(await text()).toContain('Required');
    await field('Password').fill('guest-pass');
    await tap('Add tile');
    await save();
    await sim.press('select');
    await sim.waitFor('On, 71%');
    const { tiles } = await (await visit(sim, newPage)).document();
    expect(tiles[0].hub).toMatchObject({ kind: 'home-assistant', username: 'guest' });
    expect(JSON.stringify(tiles)).not.toContain('guest-pass');
  });

  test('takes a token instead, which an export leaves out', async () => {
    const home = await standIn();
    const sim = await startSim();
    const { page, tap, field, save, text } = await visit(sim, newPage);
    await tap('Add a tile', /^Home Assistant/);
    await field('Address').fill(home.url);
    await tap('Add tile');
    expect(await text()).toContain('Required');
    await page.getByText('Use a token instead').click();
    await field('Token').fill(` ${home.token()} `);
    expect(await text()).not.toContain('Required');
    await tap('Add tile', 'JSON', /^Export/);
    const exported = await page.locator('textarea:visible').inputValue();
    expect(exported).toContain(home.url);
    expect(exported).not.toContain(home.token());
    await save();
    await sim.press('select');
    await sim.waitFor('On, 71%');
  });
});

describeInBrowser('favourites', (newPage) => {
  const KITCHEN_LIGHTS = { name: /light\.kitchen_lights/ };

  async function withFavourite() {
    const home = await standIn();
    const hub = { kind: 'home-assistant', url: home.url, token: home.token() };
    const sim = await startSim({ config: { tiles: [{ payload: { title: 'Home' }, hub }] } });
    const settings = await visit(sim, newPage, { reachesServers: true });
    await settings.tap(/^Home/, 'Pick favourites');
    await settings.page.locator('summary', { hasText: /^Kitchen/ }).click();
    await settings.page.getByRole('checkbox', KITCHEN_LIGHTS).check();
    await settings.tap('Keep 1 favourite');
    async function untickFrom(tile: RegExp) {
      await settings.tap(tile, 'Pick favourites');
      await settings.field('Search').fill('kitchen');
      await settings.page.getByRole('checkbox', KITCHEN_LIGHTS).uncheck();
      await settings.tap('Keep 0 favourites');
    }
    const hubs = async () =>
      (await settings.document()).tiles.map((tile: { hub: object }) => tile.hub);
    return { hub, hubs, untickFrom, text: settings.text };
  }

  test('lose their tile with the last of them', async () => {
    const { hub, hubs, untickFrom } = await withFavourite();
    await untickFrom(/^Home/);
    expect(await hubs()).toEqual([hub]);
  });

  test('keep one on their own tile, which may hold the only sign-in', async () => {
    const { hub, hubs, untickFrom, text } = await withFavourite();
    await untickFrom(/^Favourites/);
    expect(await text()).toContain('Keep at least one');
    expect(await hubs()).toEqual([{ ...hub, entities: ['light.kitchen_lights'] }, hub]);
  });
});

describeInBrowser('the Zigbee2MQTT entry', (newPage) => {
  test('is the only one of that name, and asks only for the address', async () => {
    const { url } = await startPage();
    const sim = await startSim({ phone: 'ios' });
    const { page, tap, field, save, text } = await visit(sim, newPage, { reachesServers: true });
    await tap('Add a tile');
    expect((await text()).match(/Zigbee/g)).toHaveLength(1);
    await tap(/^Zigbee2MQTT/);
    expect(await page.locator('input:visible').count()).toBe(1);
    await field('Address').fill(`${url.replace('http://', '')}/#/dashboard`);
    await tap('Add and pick favourites');
    await field('Search').fill('switch/right');
    await page.getByRole('checkbox').check();
    await tap('Keep 1 favourite');
    await save();
    await sim.waitFor('Connected: 10 devices');
    await sim.steps('choose:Favourites');
    await sim.waitFor('On (right)');
  });
});
