import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LONGEST_URL } from '../../src/pkjs/settings/page-data';
import { describeInBrowser } from '../support/browser';
import { startSim } from '../support/sim';
import { manyTiles, tile, visit } from './visit';

const SAMPLE = '../shared/samples/stateful/example.json';

/** Text that does not compress, as a PNG in a data URI. */
function noise(length: number) {
  return createHash('shake256', { outputLength: (length * 3) / 4 }).digest('base64');
}

test.each(['examples/home-assistant.json', ...(existsSync(SAMPLE) ? [SAMPLE] : [])])(
  "the page's URL is at most 250 KB with %s",
  async (file) => {
    const sim = await startSim({ config: readFileSync(file, 'utf8'), http: () => ({ body: [] }) });
    expect((await sim.openSettings()).length).toBeLessThanOrEqual(250_000);
  },
);

describeInBrowser('large documents', (newPage) => {
  test('255 full tiles open, change and save, and a 256th is refused', async () => {
    const sim = await startSim({ config: manyTiles(255) });
    const { page, field, text, save, url } = await visit(sim, newPage);
    expect(url.length).toBeLessThanOrEqual(260_000);
    await page.getByText('Room 0', { exact: true }).click();
    await field('Title').fill('Renamed');
    await page.getByText('Duplicate').click();
    expect(await text()).toContain('255 tiles at most');
    await save();
    expect(sim.texts()).toContain('Renamed');
  });

  test('a document of 1.5 MB that does not compress opens and saves, without its previous one', async () => {
    const withFile = (title: string) => ({
      files: { 'L:/a': noise(1_500_000) + title },
      tiles: [tile(title)],
    });
    const sim = await startSim({ config: withFile('Before'), phone: 'ios' });
    await sim.paste(withFile('Large'));
    const { tap, field, save, url } = await visit(sim, newPage);
    expect(url.length).toBeLessThan(LONGEST_URL);
    await tap(/^Large/);
    await field('Title').fill('Still large');
    await save();
    expect(sim.texts()).toContain('Still large');
  });

  test('one too large for any URL stays in use, and the page says so', async () => {
    const config = { files: { 'L:/a': noise(2_090_000) }, tiles: [tile('Huge')] };
    const sim = await startSim({ config, phone: 'ios' });
    const { text, save } = await visit(sim, newPage);
    expect(await text()).toContain('too large to show here');
    await save();
    expect(sim.texts()).toContain('Huge');
  });
});
