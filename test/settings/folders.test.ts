import { expect, test } from 'vitest';
import { describeInBrowser } from '../support/browser';
import { startSim } from '../support/sim';
import { asked, buttonTile, documentOf, folder } from '../support/tiles';
import { visit } from './visit';

const HOME = documentOf([
  folder('Upstairs', [folder('Study', [buttonTile('Desk', ['on'])]), buttonTile('Hall', ['off'])], {
    auth: { type: 'bearer', token: 'folder-secret' },
  }),
]);

describeInBrowser('folders in the settings page', (newPage) => {
  test('open, and their tiles are edited, added and deleted where they are', async () => {
    const sim = await startSim({ config: HOME, http: () => ({}) });
    const { tap, field, page, save } = await visit(sim, newPage);
    const shown = () => page.locator('.tile b').allInnerTexts();
    await tap(/^Upstairs/, 'Actions for Hall', 'Move up', 'Duplicate');
    expect(await shown()).toEqual(['Hall', 'Hall copy', 'Study']);
    await tap('Actions for Hall copy', 'Delete', /^Study/, 'Add a tile', /^Folder/, 'Back');
    expect(await shown()).toEqual(['Desk', 'New folder']);
    await tap(/^Desk/, /^on/);
    await field('URL').fill('bright');
    await save();

    await sim.steps('choose:Upstairs choose:Study settle');
    expect(sim.texts()).toEqual(['Desk', 'New folder']);
    await sim.steps('select up settle');
    expect(asked(sim)).toEqual(['bright']);
    expect(sim.exchanges[0].request.headers).toMatchObject({
      Authorization: 'Bearer folder-secret',
    });
  });

  test('lead Save to an error inside them', async () => {
    const { tap, field, text } = await visit(await startSim({ config: HOME }), newPage);
    await tap(/^Upstairs/, /^Study/, /^Desk/, /^on/);
    await field('Method').fill('no such');
    await tap('Back', 'Back', 'Back', 'Back', 'Save');
    expect(await text()).toMatch(/Up button[^]*Not saved: 1 error/);
  });

  test('name the tile inside that is unfinished', async () => {
    const { tap, text } = await visit(await startSim({ config: HOME }), newPage);
    await tap(/^Upstairs/, 'Add a tile', 'Slider');
    expect(await text()).toContain('Added. Fill it in, then save.');
    await tap('Back', 'Back');
    expect(await text()).toContain('Slider › widget: needs a "read"');
  });

  test('keep their headers from a device or a cURL command that is added in them', async () => {
    const headers = { 'X-Key': 'folder-secret' };
    const config = documentOf([folder('Shed', [buttonTile('Saw', ['on'])], { headers })]);
    const sim = await startSim({ config, http: () => ({}) });
    const { tap, field, text, save } = await visit(sim, newPage);
    await tap(/^Shed/, /^Saw/, /^on/, /cURL/);
    await field('cURL command').fill('curl http://127.0.0.1:1/off');
    expect(await text()).toContain("It also inherits this tile's headers: X-Key.");
    await tap('Back', 'Back', 'Back', 'Add a tile', /^From cURL/);
    await field('cURL command').fill('curl http://127.0.0.1:1/off');
    expect(await text()).not.toContain('inherits');
    await tap('Make the button', 'Back', 'Add a tile', 'Roku');
    await field('Address').fill('127.0.0.1:2');
    await save();

    await sim.steps('choose:Shed choose:Saw up settle back');
    await sim.steps('choose:127.0.0.1 up settle back choose:Roku up settle');
    const sent = sim.exchanges.map(
      ({ request }) => `${new URL(request.url).port}: ${Object.keys(request.headers)}`,
    );
    expect(new Set(sent)).toEqual(new Set(['9: X-Key', '1: ', '2: ']));
  });

  test('are named by a Quick Launch that the form sets', async () => {
    const sim = await startSim({ config: HOME, http: () => ({}) });
    const { tap, field, save } = await visit(sim, newPage);
    await tap('Options', 'Add Quick Launch');
    await field('Tile').selectOption({ label: 'Upstairs' });
    await tap('Tiles', /^Upstairs/);
    await save();
    sim.launch({ by: 'quick' });
    await sim.steps('settle');
    expect(sim.texts()).toEqual(['Study', 'Hall']);
  });
});
