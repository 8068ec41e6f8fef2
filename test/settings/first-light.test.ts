// A newcomer's first visit, in Chromium at phone size.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { startHomeAssistant } from '../../tools/home-assistant/server';
import { oneTimeCode, ownerOf, type Home } from '../pkjs/hubs/home-assistant/support';
import { describeInBrowser } from '../support/browser';
import { closedUrl, startServer } from '../support/http';
import { describeWithProgram } from '../support/programs';
import { startSim } from '../support/sim';
import { visit } from './visit';

const INSTALL_MS = 1_200_000;
const REACHING = { reachesServers: true };

describeWithProgram('a first visit with the real Home Assistant', 'micromamba', () => {
  let home: Home;
  beforeAll(async () => {
    home = await startHomeAssistant(Number(new URL(await closedUrl()).port));
  }, INSTALL_MS);
  afterAll(() => home?.stop());
  const stateOf = (id: string) => ownerOf(home).value(id);

  describeInBrowser('in the page', (newPage) => {
    test('switches a light after at most 5 taps and 3 fields', async () => {
      const sim = await startSim({ clock: 'real', phone: 'ios' });
      const { page, tap, field, save } = await visit(sim, newPage, REACHING);
      const used = { taps: 0, fields: new Set<string>() };
      await page.exposeFunction('noteUse', (label?: string) =>
        label ? used.fields.add(label) : used.taps++,
      );
      await page.evaluate(`addEventListener('click', () => noteUse(), true);
        addEventListener('input', ({ target }) => noteUse(target.ariaLabel), true)`);

      await tap(/^Home Assistant/);
      await field('Address').fill(`${home.url.replace('http://', '')}/home/overview`);
      await page.getByText(`Found at ${home.url}`).waitFor();
      await field('User name').fill('guest');
      await field('Password').fill('guest-pass');
      await save();
      await sim.waitFor(/^Connected: \d+ entities$/);
      const states = (await ownerOf(home).rest('GET', 'states')) as unknown[];
      expect(sim.texts()).toContain(`Connected: ${states.length} entities`);

      const before = await stateOf('light.bed_light');
      await sim.press('select');
      await sim.waitFor(/^(On|Off)/);
      expect(sim.app?.selection?.texts).toContain('Bed Light');
      await sim.press('select');
      await expect
        .poll(() => sim.wait(100).then(() => stateOf('light.bed_light')))
        .not.toBe(before);
      // Two presses on the watch.
      expect({ taps: used.taps + 2, fields: used.fields.size }).toEqual({ taps: 4, fields: 3 });

      const again = await visit(sim, newPage, REACHING);
      await again.tap(/^Home Assistant/, 'Pick favourites');
      await again.page.getByText(/^Connected: \d+ to pick from/).waitFor();
    });

    test('with a token, favourites are picked by area in the same visit', async () => {
      const sim = await startSim({ clock: 'real' });
      const { page, tap, field, save } = await visit(sim, newPage, REACHING);
      await tap(/^Home Assistant/);
      await field('Address').fill(home.url);
      await page.getByText('Use a token instead').click();
      await field('Token').fill('expired');
      await tap('Add and pick favourites');
      await page.getByText('The token was refused').waitFor();
      await tap('Back');
      await field('Token').fill(home.token('guest'));
      await tap('Pick favourites');
      await page.locator('summary', { hasText: /^Kitchen/ }).click();
      await page.getByRole('checkbox', { name: /^Kitchen Lights/ }).check();
      await field('Search').fill('front door');
      await page.getByRole('checkbox', { name: /lock\.front_door/ }).check();
      await save();

      const before = await stateOf('light.kitchen_lights');
      await sim.waitFor('Connected');
      await sim.select('Favourites');
      await sim.press('select');
      await sim.waitFor('Front Door');
      await sim.waitFor(/^(On|Off)/);
      await sim.press('select');
      await expect
        .poll(() => sim.wait(100).then(() => stateOf('light.kitchen_lights')))
        .not.toBe(before);
    });

    test('a missing one-time code is asked for on the watch and at the top of the page', async () => {
      const sim = await startSim({ clock: 'real' });
      const first = await visit(sim, newPage);
      await first.tap(/^Home Assistant/);
      await first.field('Address').fill(home.url.replace('http://', ''));
      await first.field('User name').fill('careful');
      await first.field('Password').fill('careful-pass');
      await first.save();
      await sim.waitFor('Needs a one-time code');
      const second = await visit(sim, newPage);
      await second.field('One-time code').fill(oneTimeCode());
      await second.save();
      await sim.waitFor(/^Connected/);
    });
  });
});

describeInBrowser('a first visit', (newPage) => {
  test('says so where no hub answers, and the watch gives the cause after Save', async () => {
    const sim = await startSim();
    const { page, tap, field, save } = await visit(sim, newPage);
    await tap(/^Home Assistant/);
    await field('Address').fill(await closedUrl());
    await page.getByText('finds no Home Assistant there').waitFor();
    await field('User name').fill('guest');
    await field('Password').fill('guest-pass');
    await save();
    await sim.waitFor('Unreachable');
  });

  test("takes a Hue key from the link button, and the light from the bridge's list", async () => {
    let isPressed = false;
    const headers = { 'Access-Control-Allow-Origin': '*' };
    const bridge = await startServer(({ path }) => {
      const linking = isPressed ? { success: { username: 'k3y' } } : { error: { type: 101 } };
      const lights = { 1: { name: 'Hall' }, 7: { name: 'Desk' } };
      const bodies = {
        '/api': [linking],
        '/api/k3y/lights': lights,
        '/api/k3y/lights/7': { state: { on: true } },
      };
      return path in bodies ? { headers, body: bodies[path as '/api'] } : { status: 404 };
    });
    const sim = await startSim();
    const { page, tap, field, save, text } = await visit(sim, newPage, REACHING);
    await tap('Philips Hue');
    expect(await text()).toContain('Bridge Pro cannot be used');
    await field('Address').fill(`127.0.0.1:${bridge.port}`);
    await tap('Link the bridge');
    await page.getByText('Press the round button').waitFor();
    await expect.poll(() => bridge.requests.length).toBe(1);
    isPressed = true;
    await page.getByText('Linked.').waitFor();
    await tap('Add tile');
    expect(await text()).toContain('Required');
    await field('Light').selectOption('Desk');
    await save();
    await sim.waitFor('Connected: On');
    expect(bridge.requests.filter(({ method }) => method === 'PUT')).toEqual([]);
  });

  test('finds Zigbee2MQTT, and lists its devices and groups once it has the token', async () => {
    const { url, server } = await startServer();
    const outputs = ['l1', 'l2'].map((endpoint) => ({
      type: 'switch',
      endpoint,
      features: [{ type: 'binary', name: 'state', property: `state_${endpoint}`, access: 7 }],
    }));
    const ieee_address = '0x0000000000000001';
    const lists = {
      'bridge/devices': [
        { friendly_name: 'Coordinator' },
        {
          friendly_name: 'hall/relay',
          ieee_address,
          definition: { description: 'Relay', exposes: outputs },
        },
      ],
      'bridge/groups': [{ id: 1, friendly_name: 'Upstairs', members: [{ ieee_address }] }],
    };
    new WebSocketServer({ server }).on('connection', (socket, request) => {
      if (request.url !== '/api?token=a%26b') return socket.close(4401);
      for (const [topic, payload] of Object.entries(lists))
        socket.send(JSON.stringify({ topic, payload }));
    });
    const { page, tap, field, document } = await visit(await startSim(), newPage, REACHING);
    await tap(/^Zigbee2MQTT/);
    await field('Address').fill(`${url}/#/devices`);
    await page.getByText(`Found at ${url}`).waitFor();
    await tap('Add and pick favourites');
    await page.getByText('It needs a token').waitFor();
    await tap('Back');
    await field('Token').fill('a&b');
    await tap('Pick favourites');
    await page.getByText('Connected: 3 to pick from').waitFor();
    await page.getByRole('checkbox', { name: /l2/ }).check();
    await tap('Keep 1 favourite');
    const hub = { kind: 'zigbee2mqtt', url, token: 'a&b' };
    const { tiles } = await document();
    expect(tiles.map((each: { hub: object }) => each.hub)).toEqual([
      { ...hub, entities: ['hall/relay/l2'] },
      hub,
    ]);
  });
});
