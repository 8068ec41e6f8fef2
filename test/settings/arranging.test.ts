import { expect, test } from 'vitest';
import { describeInBrowser } from '../support/browser';
import { startSim } from '../support/sim';
import { tile, visit } from './visit';

const folder = (title: string, ...tiles: object[]) => ({ payload: { title }, tiles });

interface Titled {
  payload: { title?: string; texts?: string[] };
  tiles?: Titled[];
}
const outline = ({ tiles = [] }: { tiles?: Titled[] }): unknown[] =>
  tiles.map((each) => (each.tiles ? outline(each) : each.payload.texts?.[6]));

describeInBrowser('plain forms', (newPage) => {
  test('tiles are dragged into a folder, past it and out, and Quick Launch follows', async () => {
    const config = {
      // Without it, warnings would change the rows' heights.
      base_url: 'http://hub.local/',
      quick_launch: { tile: 'A' },
      tiles: [tile('A'), folder('F', tile('B')), tile('C')],
    };
    const { page, tap, field, document } = await visit(await startSim({ config }), newPage);
    const handle = (place: number) => page.locator('.handle').nth(place);
    await handle(0).dragTo(handle(1));
    expect(await document()).toMatchObject({ quick_launch: { tile: ['F', 'A'] } });
    await tap('Tiles');
    await handle(1).dragTo(handle(0), { targetPosition: { x: 20, y: -5 }, force: true });
    expect(outline(await document())).toEqual(['C', ['B', 'A']]);

    await tap('Tiles', /^F /);
    await handle(0).dragTo(page.getByText('Drag a tile here'));
    expect(outline(await document())).toEqual(['C', ['A'], 'B']);
    await tap('Tiles', 'Actions for C');
    await field('Move to').selectOption('F');
    expect(outline(await document())).toEqual([['A', 'C'], 'B']);
  });

  test("Quick Launch is chosen by name, and stays on its tile while a title passes through another's", async () => {
    const lamp = (title: string) =>
      tile(title, { url: `http://a.local/${title.length}` }, 'Toggle');
    const config = { tiles: [folder('Hall', lamp('Lamp'), lamp('Lamp 2'))] };
    const sim = await startSim({ config, http: () => ({}) });
    const { page, tap, field, save } = await visit(sim, newPage);
    await tap('Options', 'Add Quick Launch');
    await field('Tile').selectOption('Hall › Lamp 2');
    await field('Button').selectOption('Toggle (Up)');
    await tap('Tiles', /^Hall/, /^Lamp 2/);
    await field('Title').fill('Lamp');
    await page.keyboard.type(' B');
    await save();
    sim.launch({ by: 'quick' });
    await sim.waitFor(() => sim.exchanges.length);
    expect(sim.exchanges.map(({ request }) => request.url)).toEqual(['http://a.local/6']);
  });

  test('a sequence is built step by step', async () => {
    const config = { base_url: 'http://tv.local/', open_default: true, tiles: [tile('TV')] };
    const sim = await startSim({ config, http: () => ({}) });
    const { page, tap, save } = await visit(sim, newPage);
    const step = (name: string, label: string | RegExp) =>
      page.getByRole('group', { name }).getByLabel(label, { exact: true });
    await tap(/^TV/, /^Press/, 'Add a step', 'Add a step');
    await step('Step 2', 'URL').fill('volume');
    await step('Step 3', 'URL').fill('input');
    await step('Step 3', /^(Delay|Wait)/).fill('3');
    await tap('Move Step 3 up');
    await save();
    const paths = () => sim.exchanges.map(({ request }) => request.url.split('/').pop());
    await sim.steps('relaunch settle up wait:2500');
    expect(paths()).toEqual(['on']);
    await sim.wait(1500);
    expect(paths()).toEqual(['on', 'input', 'volume']);
  });

  test('edits bring the warning that the watchapp must stay open; files are filtered for iOS', async () => {
    const { page, paste, text } = await visit(await startSim(), newPage);
    expect(await text()).not.toContain('Edits are lost');
    await paste('{}');
    expect(await text()).toContain('Edits are lost');
    expect(await page.locator('[type=file]').getAttribute('accept')).toContain('application/json');
  });
});
