import { expect, onTestFinished, test } from 'vitest';
import { encodeReply } from '../../../src/pkjs/settings/reply';
import { startStandIn } from '../../../src/sim/demo/home-assistant';
import { startSim, type Sim } from '../../support/sim';
import { hubDocument, startTap } from '../hubs/home-assistant/support';
import { pageData } from './page-data';

async function server() {
  const home = await startStandIn();
  onTestFinished(home.stop);
  return startTap(home);
}

const stored = (sim: Sim) => JSON.stringify([...sim.state.phone]);
const hub = (url: string, password: string) =>
  `"hub": {"kind": "home-assistant", "url": "${url}", "username": "guest", "password": ${password}}`;

test.each<[string, (url: string, password: string) => string]>([
  ['a lone tile with comments', (url, password) => `{ // mine\n ${hub(url, password)}, }`],
  [
    'a folder',
    (url, password) =>
      `{"tiles": [{"payload": {"title": "A"}, "tiles": [{${hub(url, password)}}]}]}`,
  ],
  [
    'a variable of two tiles',
    (url, password) =>
      `{"variables": {"p": ${password}}, "tiles": [{${hub(url, '"<<p>>"')}}, {${hub(url, '"<<p>>"')}}]}`,
  ],
])('a password in %s signs in at the save, and is all that the text loses', async (_, textOf) => {
  const tap = await server();
  const sim = await startSim();
  await sim.paste(textOf(tap.url, '"guest-pass"'));
  await sim.steps('settle');
  expect(await pageData(sim)).toMatchObject({ document: textOf(tap.url, '""'), notices: [] });
  expect(tap.requests).toEqual([
    'POST /auth/login_flow',
    'POST /auth/login_flow/flow',
    'POST /auth/token',
  ]);
  expect(stored(sim)).not.toContain('guest-pass');
});

test('a variable that something else uses stays, and signs in only once', async () => {
  const tap = await server();
  const text = `{"variables": {"p": "guest-pass"}, "headers": {"X": "<<p>>"}, "tiles": [{${hub(tap.url, '"<<p>>"')}}]}`;
  const sim = await startSim();
  for (let save = 0; save < 2; save++) await sim.paste(text).then(() => sim.steps('settle'));
  expect([(await pageData(sim)).document, tap.requests.length]).toEqual([text, 3]);
});

test('the page says why a sign-in failed, and the right password mends it', async () => {
  const tap = await server();
  const sim = await startSim();
  await sim.paste(`{${hub(tap.url, '1234')}}`);
  await sim.steps('settle');
  expect(await pageData(sim)).toMatchObject({
    document: `{${hub(tap.url, '""')}}`,
    notices: [expect.stringContaining(`guest at ${tap.url} (Wrong user name or password)`)],
  });
  await sim.paste(`{${hub(tap.url, '"guest-pass"')}}`);
  await sim.steps('settle select');
  await sim.waitFor('Bed Light');
  expect((await pageData(sim)).notices).toEqual([]);
});

test('a save that finds no room keeps its draft without the password', async () => {
  const text = (password: string) =>
    `{${hub('http://ha.local', password)}} // ${'padding '.repeat(2000)}`;
  const sim = await startSim();
  sim.phoneStorageQuota = 4000;
  await sim.openSettings();
  await sim.closeSettings(encodeReply(text('"guest-pass"')));
  await sim.waitFor('Not saved');
  await sim.steps('relaunch');
  expect((await pageData(sim)).refusal?.text).toBe(text('""'));
});

test('a sign-in is forgotten once neither the document nor the one before names it', async () => {
  const sim = await startSim({
    config: hubDocument((await server()).url, { username: 'guest', password: 'guest-pass' }),
  });
  await sim.waitFor('Bed Light');
  await sim.paste({ tiles: [] });
  expect(stored(sim)).toContain('refreshToken');
  await sim.paste({ tiles: [], default_idx: 0 });
  expect(stored(sim)).not.toContain('refreshToken');
});

test.each([
  ['guest-pass', 3],
  ['wrong-pass', 2],
])(
  'the password %s of a document URL is tried once, and not stored',
  async (password, requests) => {
    const tap = await server();
    const config_url = 'http://nas.local/tiles.json';
    const body = { ...hubDocument(tap.url, { username: 'guest', password }), config_url };
    const sim = await startSim({
      config: { config_url },
      http: ({ url }) => (url === config_url ? { body } : undefined),
    });
    await sim.steps('wait:3000 settle relaunch wait:3000 settle');
    expect(tap.requests).toHaveLength(requests);
    expect(stored(sim)).not.toContain(password);
  },
);
