import { describe, expect, test } from 'vitest';
import type { PageData } from '../../../src/pkjs/settings/page-data';
import { decodeReply, encodeReply } from '../../../src/pkjs/settings/reply';
import { unpack } from '../../../src/pkjs/settings/unpack';
import { tile } from '../../settings/visit';
import { type Sim, startSim } from '../../support/sim';

const STATES = [
  { entity_id: 'sensor.t', attributes: { friendly_name: 'Warmth', unit_of_measurement: '°C' } },
  { entity_id: 'light.a' },
  null,
];
const BEARER = { Authorization: 'Bearer t' };

async function pageData(sim: Sim) {
  const html = decodeURIComponent(await sim.openSettings());
  const parts = /tesseraData:[^"]+"([^"]+)"/.exec(html)![1].split(',');
  return Object.assign({}, ...parts.map(unpack)) as PageData;
}

describe('Home Assistant', () => {
  test.each<[string, object]>([
    [
      'global headers',
      {
        base_url: 'http://ha.local/api/services/',
        headers: BEARER,
        tiles: [tile('A', { url: 'light/toggle' })],
      },
    ],
    [
      "a button's own",
      tile('A', { url: 'http://ha.local/api/services/light/toggle', headers: BEARER }),
    ],
    [
      'no button yet',
      { base_url: 'http://ha.local:8123', auth: { type: 'bearer', token: 't' }, tiles: [] },
    ],
  ])('is found in a document with %s', async (_name, config) => {
    const sim = await startSim({ config, http: () => ({ body: STATES }) });
    expect((await pageData(sim)).entities).toEqual([
      ['light.a', 'light.a'],
      ['sensor.t', 'Warmth', '°C'],
    ]);
    expect(sim.exchanges.map(({ request }) => request)).toMatchObject([
      {
        method: 'GET',
        url: expect.stringMatching(/^http:\/\/ha.local(:8123)?\/api\/states$/),
        headers: BEARER,
      },
    ]);
  });

  test.each(['android', 'ios', 'emulator'] as const)(
    'does not hold up the page on %s',
    async (phone) => {
      const config = tile('A', { url: 'http://ha.local/api/services/light/toggle' });
      const sim = await startSim({ config, phone, http: () => ({ fail: 'hang' }) });
      const start = sim.clock.now();
      expect((await pageData(sim)).notices).toEqual([expect.stringContaining('Timed out')]);
      expect(sim.clock.now() - start).toBeLessThan(5000);
    },
  );

  test('is not looked for among other devices', async () => {
    const sim = await startSim({
      config: tile('A', { url: 'http://hue.local/api/key/lights/1/state' }),
      http: () => ({}),
    });
    expect(await pageData(sim)).toMatchObject({ notices: [], watch: 'basalt' });
    expect(sim.exchanges).toEqual([]);
  });
});

test('tells of an icon and a document URL that failed', async () => {
  const { buttons } = tile('A');
  const payload = { title: 'A', icon: 'http://nas.local/a.png' };
  const config = { config_url: 'http://nas.local/tiles.json', tiles: [{ payload, buttons }] };
  const sim = await startSim({ config, http: () => ({ status: 404 }) });
  await sim.steps('wait:5000 settle');
  expect((await pageData(sim)).notices).toEqual([
    expect.stringMatching(/document URL.*404/),
    expect.stringMatching(/icon http:\/\/nas.local\/a.png.*404/),
  ]);
});

describe('the reply', () => {
  test.each([1, 20_000])(
    'is read whether or not the runtime decoded it, with %i parts',
    (count) => {
      const text = '%25 {"💡"} \ud800'.repeat(count);
      const reply = encodeReply(text);
      expect([decodeReply(reply), decodeReply(decodeURIComponent(reply))]).toEqual([text, text]);
    },
  );

  test.each(['%7B%22document%22%3A%22%7', '{"packed":"AAAA"}', '{"document":7}', 'null'])(
    '%j loses nothing and is explained',
    async (reply) => {
      const sim = await startSim({ config: tile('Kept'), phone: 'emulator' });
      await sim.closeSettings(reply);
      expect(await pageData(sim)).toMatchObject({
        document: JSON.stringify(tile('Kept')),
        refusal: { cause: expect.stringContaining('cut short') },
      });
    },
  );

  test('opens though the note of its refusal is damaged', async () => {
    const sim = await startSim({ config: tile('Kept') });
    sim.state.phone.set('v1:settings-refusal', 'rubbish');
    expect((await pageData(sim)).refusal).toBeUndefined();
  });
});

test('the page warns, until a save, that a redirect took a key to another site', async () => {
  const config = {
    open_default: true,
    tiles: [tile('A', { method: 'GET', url: 'http://hub.local/on', headers: { 'X-Key': 'k' } })],
  };
  const sim = await startSim({
    config,
    http: ({ url }) =>
      url.includes('hub') ? { status: 302, headers: { location: 'http://b.example/on?k=1' } } : {},
  });
  await sim.steps('up settle');
  expect((await pageData(sim)).notices).toEqual([
    expect.stringContaining('http://hub.local redirected a request to http://b.example, and'),
  ]);
  await sim.paste(config);
  expect((await pageData(sim)).notices).toEqual([]);
});

test('a sign-in page at the document URL is named so', async () => {
  const sim = await startSim({
    config: { config_url: 'http://hub.local/tiles.json', tiles: [] },
    http: () => ({ body: '<form><input type="password"></form>' }),
  });
  await sim.wait(3000);
  expect((await pageData(sim)).notices).toEqual([expect.stringContaining('(Sign-in page)')]);
});
