import { expect, test } from 'vitest';
import { describeInBrowser } from '../../support/browser';
import { closedUrl, type RecordedRequest, startServer } from '../../support/http';
import { type Sim, startSim } from '../../support/sim';
import { type NewPage, visit } from '../visit';

const TOKEN = 'long.lived-t0ken';

function homeAssistant(entities: string[]) {
  const states = new Map(entities.map((id) => [id, 'off']));
  const stateOf = (id: string) => ({
    entity_id: id,
    state: states.get(id),
    attributes: {
      friendly_name: `My ${id.split('.')[1].replace('_', ' ')}`,
      padding: 'x'.repeat(600),
    },
  });
  return ({ method, path, headers, body }: RecordedRequest) => {
    if (headers.authorization !== `Bearer ${TOKEN}`) return { status: 401 };
    if (path === '/api/states') return { body: entities.map(stateOf) };
    const id = method === 'POST' ? JSON.parse(body).entity_id : path.slice('/api/states/'.length);
    if (!states.has(id)) return { status: 404 };
    if (path.endsWith('/toggle')) states.set(id, states.get(id) === 'on' ? 'off' : 'on');
    return { body: method === 'POST' ? [] : stateOf(id) };
  };
}

async function addHomeAssistant(sim: Sim, newPage: NewPage, address: string) {
  const { tap, field, save, text } = await visit(sim, newPage);
  await tap('Add a tile', 'Home Assistant');
  await field('Address').fill(address);
  await tap('Add tile');
  expect(await text()).toContain('Required');
  await field('Token').fill(` ${TOKEN} `);
  await field('Entity').fill('light.room_0');
  await tap('Add tile');
  await save();
}

describeInBrowser('presets', (newPage) => {
  test('take a newcomer to a button with live state, then to any of 3,000 entities', async () => {
    const ids = Array.from({ length: 3000 }, (_, i) => `${i % 2 ? 'sensor' : 'light'}.room_${i}`);
    const server = await startServer(homeAssistant(ids));
    const sim = await startSim({ phone: 'ios' });
    await addHomeAssistant(sim, newPage, `${server.url.replace('http://', '')}/`);
    await sim.steps('select settle');
    expect(server.requests.map(({ path }) => path)).toContain('/api/states/light.room_0');
    await sim.steps('up settle');
    expect(sim.screen().background).toBe('#00aa00');

    const { tap, field, page, save, text, url } = await visit(sim, newPage);
    expect(url.length).toBeLessThan(250_000);
    await tap('Add a tile', /^Pick entities/);
    expect(await text()).toContain('of 3000');
    await field('Search entities').fill('2998 my');
    await page.getByRole('checkbox').check();
    await field('Search entities').fill('sensor.room_2999');
    await page.getByRole('checkbox').check();
    await tap('Add 2 entities');
    await save();

    await sim.steps('relaunch settle down select settle up settle');
    expect(sim.texts()).toEqual(
      expect.arrayContaining(['My room 2998', 'on', 'My room 2999', 'off']),
    );
    expect(server.requests.filter(({ method }) => method === 'POST').at(-1)).toMatchObject({
      path: '/api/services/light/toggle',
      body: '{"entity_id":"light.room_2998"}',
    });
  });

  test("put an entity on a button of another device's tile", async () => {
    const server = await startServer(homeAssistant(['light.room_0', 'switch.fan_1']));
    const sim = await startSim();
    await addHomeAssistant(sim, newPage, server.url);
    const { tap, page, save } = await visit(sim, newPage);
    await tap('Add a tile', /^Blank tile/, /^Down/, 'Pick an entity');
    await page.getByText('My fan 1').click();
    await save();
    await sim.steps('down select down settle');
    expect(sim.screen().background).toBe('#00aa00');
  });

  test('say why Home Assistant listed nothing', async () => {
    const sim = await startSim();
    await addHomeAssistant(sim, newPage, await closedUrl());
    expect(await (await visit(sim, newPage)).text()).toContain('Home Assistant did not list');
  });

  test('of one kind, added or duplicated, keep their own addresses and passwords', async () => {
    const relay = () => startServer(() => ({ body: { ison: true } }));
    const relays = [await relay(), await relay(), await relay()];
    const sim = await startSim();
    const { tap, field, save } = await visit(sim, newPage);
    for (const [index, { url }] of relays.slice(0, 2).entries()) {
      await tap('Tiles', 'Add a tile', 'Shelly Gen1');
      await field('Address').fill(url);
      await field('Username').fill('me');
      await field('Password').fill(`pass${index}`);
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
    const { tap, field, document } = await visit(await startSim({ config }), newPage);
    await tap('Add a tile', 'Philips Hue');
    await field('Address').fill('hue.local');
    await field('Key').fill('s3cret');
    await tap('Add tile', 'Delete');
    expect((await document()).variables).toEqual({ mine: 'unused' });
  });
});
