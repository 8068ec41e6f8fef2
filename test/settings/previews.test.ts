import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeInBrowser } from '../support/browser';
import { closedUrl, startServer } from '../support/http';
import { startSim } from '../support/sim';
import { tile, visit } from './visit';

const reading = (status: object) => ({
  open_default: true,
  tiles: [tile('Hall', { status }, 'Read')],
});

describeInBrowser('a reading built from a reply', (newPage) => {
  test("picks from the phone's last reply, which shows no secret", async () => {
    const rooms = [
      { name: "Kid's", temp: 19 },
      { name: 'Hall', temp: 21.44 },
    ];
    const http = () => ({ body: { rooms, wifi: { password: 'hunter22' }, note: 'my-own-secret' } });
    const config = reading({
      url: 'http://a.local/',
      decimals: 1,
      format: '<<value>> °C',
      headers: { 'X-Key': 'my-own-secret' },
    });
    const sim = await startSim({ config, http });
    await sim.steps('up settle wait:1500 relaunch settle');
    const { page, tap, field, text, save } = await visit(sim, newPage);
    await tap(/^Hall/, /^Read/, 'Pick from a reply', /^password/);
    expect(await text()).not.toMatch(/hunter22|my-own-secret/);
    await tap('temp 19');
    expect(await field('Variable').inputValue()).toBe("rooms[?(@.name=='Kid\\'s')].temp");
    await page.getByText('Shows: 19.0 °C').waitFor();
    await save();
    rooms.reverse();
    await sim.steps('relaunch settle up');
    await sim.waitFor('19.0 °C');
  });

  test('masks what is inside a list or an object with a secret name', async () => {
    const sim = await startSim({ config: reading({ url: 'http://a.local/' }) });
    const { tap, field, text } = await visit(sim, newPage);
    await tap(/^Hall/, /^Read/, 'Pick from a reply');
    await field('Paste a reply').fill(
      '{"password":["hunter22"],"tokens":{"access":"hunter23"},"session":{"level":7}}',
    );
    await tap('Show its parts', '[0] ***');
    expect(await text()).toMatch(/level\s7/);
    expect(await text()).toMatch(/access\s\*\*\*/);
    expect(await text()).not.toContain('hunter2');
  });

  test.each([
    [
      '<s:a xmlns:s="u"><v muted="no">35</v><i>1</i><i>2</i></s:a>',
      ['v 35', '@muted no', 'i[1] 2'],
    ],
    [
      '{"a.b":{"it\'s":[7,nan]},"s":"{\\"in\\":8}","*":"<b>x</b>","1":9}',
      ['[0] 7', 'in 8', 'b x', '1 9'],
    ],
    ['ON', ['The whole reply ON']],
  ])('every value of the pasted %s picks itself', async (body, leaves) => {
    const sim = await startSim({ config: reading({ url: 'http://a.local/' }) });
    const { page, tap, field } = await visit(sim, newPage);
    await tap(/^Hall/, /^Read/, 'Pick from a reply');
    await field('Paste a reply').fill(body);
    await tap('Show its parts');
    for (const leaf of leaves) {
      await tap(leaf);
      await expect
        .poll(() => page.locator('.result').innerText())
        .toBe(`Shows: ${leaf.split(' ').pop()}`);
    }
  });
});

describeInBrowser('previews', (newPage) => {
  test('a widget has the texts that the watch draws, and follows edits without asking its device', async () => {
    const device = await startServer(() => ({ body: { level: 42 } }));
    const widget = {
      kind: 'slider',
      unit: 'lx',
      read: { url: device.url, variable: 'level' },
      write: { url: device.url },
    };
    const sim = await startSim({
      config: { open_default: true, tiles: [{ payload: { title: 'Dimmer' }, widget }] },
    });
    await sim.waitFor('42');
    await sim.wait(1500);
    const drawn = sim.texts();
    const { page, tap, field } = await visit(sim, newPage, { reachesServers: true });
    const asked = device.requests.length;
    const shown = () => page.locator('.scene p').allInnerTexts();
    await tap(/^Dimmer/);
    await expect.poll(shown).toEqual(drawn);
    await field('Unit').fill('W');
    await expect.poll(shown).toEqual(drawn.map((text) => text.replace('lx', 'W')));
    expect(device.requests).toHaveLength(asked);
  });

  test('a widget that has just been added shows samples', async () => {
    const { page, tap } = await visit(await startSim(), newPage);
    await tap('Add a tile', 'Thermostat');
    await page.locator('.scene').getByText('45%').waitFor();
  });

  test.each(['widgets', 'openhasp', 'upanel'])(
    'every tile of examples/%s.json has one, and opens no connection',
    async (name) => {
      const { host } = new URL(await closedUrl());
      const text = readFileSync(`examples/${name}.json`, 'utf8');
      const config = JSON.parse(text.replace(/(?<=(?:ws|http)s?:\/\/)[^/"]+/g, host));
      const { page, tap } = await visit(await startSim({ config, http: () => ({}) }), newPage);
      const reached: string[] = [];
      page.on('request', (request) => reached.push(request.url()));
      page.on('websocket', (socket) => reached.push(socket.url()));
      for (const place of config.tiles.keys()) {
        await page.locator('.tile .row').nth(place).click();
        await page.locator('.scene p').first().waitFor();
        await tap('Back');
      }
      expect(reached).toEqual([]);
    },
  );
});
