import { describe, expect, test } from 'vitest';
import { decodeReply, encodeReply } from '../../../src/pkjs/settings/reply';
import { tile } from '../../settings/visit';
import { startSim } from '../../support/sim';
import { pageData } from './page-data';

test('opens without asking any device', async () => {
  const config = tile('A', { url: 'http://ha.local/api/services/light/toggle' });
  const sim = await startSim({ config, http: () => ({}) });
  expect(await pageData(sim)).toMatchObject({ notices: [], watch: 'basalt' });
  expect(sim.exchanges).toEqual([]);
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
      expect([decodeReply(reply)?.text, decodeReply(decodeURIComponent(reply))?.text]).toEqual([
        text,
        text,
      ]);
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
