import { expect, test } from 'vitest';
import { describeInBrowser } from '../../support/browser';
import { startServer } from '../../support/http';
import { startSim } from '../../support/sim';
import { visit } from '../visit';

describeInBrowser('presets', (newPage) => {
  test('of one kind, added or duplicated, keep their own addresses and passwords', async () => {
    const relay = () => startServer(() => ({ body: { ison: true } }));
    const relays = [await relay(), await relay(), await relay()];
    const sim = await startSim();
    const { tap, field, save, text } = await visit(sim, newPage);
    for (const [index, { url }] of relays.slice(0, 2).entries()) {
      await tap('Tiles', 'Add a tile', 'Shelly');
      await field('Kind').selectOption('First generation');
      await field('Address').fill(url);
      await field('Username').fill('me');
      await field('Password').fill(`pass${index}`);
      await tap('Add tile');
      expect(await text()).toContain('Required');
      await field('Relay').fill('0');
      await tap('Add tile');
    }
    await tap('Duplicate', /^Shelly Gen1 copy/);
    await field('Address').fill(relays[2].url);
    await field('Password').first().fill('007');
    await save();

    await sim.steps('select up settle back down select up settle back down select up settle');
    const toggles = relays.map(({ requests }) =>
      requests
        .filter(({ path }) => path.endsWith('toggle'))
        .map(({ headers }) => atob(headers.authorization.slice(6))),
    );
    expect(toggles).toEqual([['me:pass0'], ['me:pass1'], ['me:007']]);
  });

  test('take their secrets with them when deleted', async () => {
    const config = { variables: { mine: 'unused' }, tiles: [] };
    const { page, tap, field, document } = await visit(await startSim({ config }), newPage);
    await tap('Add a tile', 'Philips Hue');
    await field('Address').fill('hue.local');
    await page.getByText('I have a key').click();
    await field('Key').fill('s3cret');
    await field('Light').fill('1');
    await tap('Add tile', 'Delete');
    expect((await document()).variables).toEqual({ mine: 'unused' });
  });
});
