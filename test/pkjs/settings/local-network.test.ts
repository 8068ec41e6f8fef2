// Every request here is answered in process.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isLocal } from '../../../src/pkjs/text/address';
import { startSim, type SimOptions } from '../../support/sim';
import { buttonTile } from '../../support/tiles';
import { STATEFUL_EXPORT } from '../document/fixtures';

const STATEFUL_EXAMPLE = '../shared/samples/stateful/example.json';

async function sentAfterSaving(document: object, phone: SimOptions['phone'] = 'ios') {
  const sim = await startSim({ phone, http: () => ({}) });
  await sim.paste(document);
  await sim.steps('settle');
  const sent = sim.exchanges.splice(0).map(({ request }) => request);
  await sim.restartPhone();
  await sim.wait(3000);
  expect(sim.exchanges).toEqual([]);
  return sent;
}

const HOUSE = {
  variables: { hub: 'http://me:secret@hub.local:8123' },
  base_url: '<<hub>>/api/',
  fallback_url: 'https://home.example/',
  headers: { 'X-Key': 'secret' },
  auth: { type: 'bearer', token: 'secret' },
  mqtt: { url: 'ws://broker.lan:9001/mqtt' },
  tiles: [
    buttonTile('Hall', ['a', 'b', 'c'], {
      up_hold: { url: ['http://192.168.1.7/on', 'http://192.168.1.8/off'] },
      mid: { url: 'https://cloud.example/', data: { url: 'http://radio.local/stream' } },
    }),
    { panel: { dialect: 'openhasp', pages: 'http://nas/pages.jsonl' } },
  ],
};

test('after a Save, iOS asks each local site for its root, once and without credentials', async () => {
  const sent = await sentAfterSaving(HOUSE);
  expect(sent.map(({ method, url }) => `${method} ${url}`).sort()).toEqual([
    'HEAD http://192.168.1.7/',
    'HEAD http://192.168.1.8/',
    'HEAD http://broker.lan:9001/',
    'HEAD http://hub.local:8123/',
    'HEAD http://nas/',
  ]);
  expect(sent.flatMap(({ headers }) => Object.keys(headers))).toEqual([]);
});

test.each(['android', 'emulator'] as const)('%s has no such prompt to raise', async (phone) => {
  expect(await sentAfterSaving(HOUSE, phone)).toEqual([]);
});

test('a refused document sends nothing', async () => {
  expect(await sentAfterSaving({ ...HOUSE, default_idx: 'first' })).toEqual([]);
});

test.each([
  [{}, 0],
  [{ note: 'an unknown key' }, 0],
  [{ data: { confirm: true }, headers: { auth: 'x' } }, 0],
  [{ type: 1, index: 1, status: { url: 's', variable: 'on', good: 1, bad: 0 } }, 0],
  [{ confirm: true }, 1],
  [{ type: 1, status: { url: 's', format: '<<value>>' } }, 1],
])("only Tessera's own keys allow it: a button with %j sends %i", async (up, count) => {
  const document = { base_url: 'http://hub.local/', tiles: [buttonTile('Hall', ['a'], { up })] };
  expect(await sentAfterSaving(document)).toHaveLength(count);
});

test("Stateful's documents send nothing", async () => {
  const examples = [STATEFUL_EXAMPLE]
    .filter(existsSync)
    .map((file) => JSON.parse(readFileSync(file, 'utf8')));
  for (const document of [STATEFUL_EXPORT, ...examples]) {
    expect(await sentAfterSaving({ ...document, base_url: 'http://hub.local/' })).toEqual([]);
  }
});

test('which hosts are local', () => {
  const local = ['pi', 'nas.fritz.box', 'a.home.arpa', '10.0.0.1:81', '172.31.0.1', '[fd00::1]:81'];
  const others = ['', '10.example', 'local.example', '172.32.0.1', '192.0.2.1', '[2001:db8::1]'];
  expect([...local, ...others].filter((host) => isLocal(`http://${host}/`))).toEqual(local);
});
