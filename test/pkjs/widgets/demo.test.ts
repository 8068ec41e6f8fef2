import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { WIDGET } from '../../../src/pkjs/document/keys/widgets';
import { readDocument } from '../../../src/pkjs/document/read';
import { startDemoHome } from '../../../src/sim/demo/home';
import { visit } from '../../settings/visit';
import { startBroker } from '../../support/broker';
import { describeInBrowser } from '../../support/browser';
import { startServer } from '../../support/http';
import { startSim } from '../../support/sim';

const KINDS = Object.keys(WIDGET.fork!.options);
const EXAMPLE = readFileSync('examples/widgets.json', 'utf8');

type Tiles = { payload: { title: string }; widget?: { kind: string } }[];
const kindsOf = (tiles: Tiles) => tiles.flatMap(({ widget }) => widget?.kind ?? []).sort();

test.each([
  ['thermostat', '21.0 °C', 'up', '21.5 °C'],
  ['chart', '°C', '', /\d\d:00/],
  ['date', '-07-14', 'select up select select select', '-08-14'],
  ['light', '70%', 'select', 'Ceiling|Off'],
  ['toggle', /^On$/, 'select', 'Off|Switch'],
  ['slider', '70%', 'down', '65%'],
  ['color', 'Warm', 'up select', '#ffffff'],
  ['select', 'Reading', 'down select', 'Scene|Dinner'],
  ['media', 'Debussy', 'hold-select settle down', 'Satie'],
  ['text', 'Good morning', 'select settle select', 'Dinner is ready|Announce'],
  ['time', '07:30', 'up select select select', 'Set to 08:30'],
  ['button', 'Water', 'select', 'Sent'],
  ['progress', '80%', 'select', '80%|Rain tank'],
  ['image', 'Loading', '', /^$/],
])("the demo home's %s works", async (kind, before, steps, after) => {
  const home = await startDemoHome();
  onTestFinished(home.stop);
  const document = JSON.parse(home.document);
  expect(kindsOf(document.tiles)).toEqual([...KINDS].sort());
  const default_idx = (document.tiles as Tiles).findIndex(({ widget }) => widget?.kind === kind);
  const sim = await startSim({ config: { ...document, default_idx } });
  await sim.press('select');
  await sim.waitFor(before);
  await sim.steps(`settle ${steps} settle wait:5000`);
  expect(sim.texts().join('|')).toMatch(after);
});

test('the example has every kind, and no warning', () => {
  expect(readDocument(EXAMPLE)).toMatchObject({ ok: true, warnings: [] });
  expect(kindsOf(JSON.parse(EXAMPLE).tiles)).toEqual([...KINDS].sort());
});

describeInBrowser('the settings page', (newPage) => {
  test('edits every widget of the example, and leaves the rest of it alone', async () => {
    const [{ url }, server] = [await startBroker(), await startServer()];
    const typed = { ...JSON.parse(EXAMPLE), base_url: `${server.url}/`, mqtt: { url } };
    const { tap, field, document } = await visit(await startSim({ config: typed }), newPage);
    for (const tile of typed.tiles) {
      await tap(new RegExp(`^${tile.payload.title}`));
      tile.widget.menu_value = !tile.widget.menu_value || undefined;
      await field('Value in the menu').click();
      await tap('Back');
    }
    const normalised = (value: object) => {
      const read = readDocument(
        JSON.stringify(value, (key, each) => (key === 'menu_value' && !each ? undefined : each)),
      );
      return read.ok && read.document.tiles;
    };
    expect(normalised(await document())).toEqual(normalised(typed));
  });
});
