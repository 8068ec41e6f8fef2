import { expect, onTestFinished, test } from 'vitest';
import { startStandIn } from '../../src/sim/demo/home-assistant';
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
    const { page, tap, field, save } = await visit(sim, newPage);
    await tap('Add a tile', /^Home Assistant/);
    await field('Address').fill(home.url);
    await page.getByText('Use a token instead').click();
    await field('Token').fill(` ${home.token()} `);
    await tap('Add tile', 'JSON', /^Export/);
    const exported = await page.locator('textarea:visible').inputValue();
    expect(exported).toContain(home.url);
    expect(exported).not.toContain(home.token());
    await save();
    await sim.press('select');
    await sim.waitFor('On, 71%');
  });
});
