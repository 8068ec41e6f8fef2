import { expect, onTestFinished, test } from 'vitest';
import { encodeReply } from '../../../src/pkjs/settings/reply';
import { startStandIn } from '../../../src/sim/demo/home-assistant';
import { tile } from '../../settings/visit';
import { closedUrl } from '../../support/http';
import { startSim, type Sim } from '../../support/sim';
import { pageData } from './page-data';

async function saveInVisit(sim: Sim, document: object) {
  await sim.openSettings();
  await sim.closeSettings(encodeReply(JSON.stringify(document, null, 2)));
}

const live = (title: string, url: string) =>
  tile(title, { url: `${url}/toggle`, status: { url, variable: 'power', refresh: 5 } });

test('the watch says that the settings are open, and stays open until they close', async () => {
  const config = {
    open_default: true,
    tiles: [tile('Gate', { url: 'http://a.local/', exit: true })],
  };
  const sim = await startSim({ config, http: () => ({}) });
  await sim.openSettings();
  await sim.waitFor('Settings open');
  await sim.steps('up settle wait:3000');
  expect([sim.exchanges.length, sim.isRunning]).toEqual([1, true]);
  await sim.closeSettings(encodeReply(JSON.stringify(config)));
  await sim.waitFor('Saved');
  await sim.steps('up settle wait:3000');
  expect(sim.isRunning).toBe(false);
});

test.each(['back', 'disconnect'])('the phone app closes the page at %s', async (step) => {
  const sim = await startSim({ config: tile('Lamp') });
  await sim.openSettings();
  expect(sim.isSettingsOpen).toBe(true);
  await sim.steps(`${step} wait:1000`);
  await expect(sim.closeSettings(encodeReply('{"tiles":[]}'))).rejects.toThrow('closed');
});

test('a refused save is said on the watch', async () => {
  const sim = await startSim();
  await saveInVisit(sim, { tiles: 5 });
  await sim.waitFor('Not saved');
});

test('after a Save only new live readings are asked, and the first failure is named', async () => {
  const http = ({ url }: { url: string }) =>
    url.includes('lost') ? { status: 404 } : { body: { power: 'ON' } };
  const sim = await startSim({ http });
  const asked = () => sim.exchanges.splice(0).map(({ request }) => request.url);
  const stateful = tile('Old', {
    url: 'http://c.local/',
    status: { url: 'http://c.local/toggle' },
  });
  const tiles = [stateful, live('Lamp', 'http://a.local/state')];
  await saveInVisit(sim, { tiles });
  await sim.waitFor('Connected: ON');
  expect(asked()).toEqual(['http://a.local/state']);

  await saveInVisit(sim, {
    tiles: [...tiles, live('Fan', 'http://b.local/fan'), live('Pump', 'http://b.local/lost')],
  });
  await sim.waitFor('Pump: 404 Not Found');
  expect(asked()).toEqual(['http://b.local/fan', 'http://b.local/lost']);
  await sim.steps('wait:20000');
  expect(sim.texts()).toContain('Pump: 404 Not Found');
});

test('the check does not ask for a hidden button, which its tile never does', async () => {
  const sim = await startSim({ http: () => ({ body: { power: 'ON' } }) });
  const lamp = live('Lamp', 'http://a.local/state');
  lamp.payload.texts = lamp.payload.texts.map((text) => (text === 'Lamp' ? text : ''));
  await saveInVisit(sim, { tiles: [lamp] });
  await sim.waitFor(/Saved|Connected/);
  expect(sim.exchanges).toEqual([]);
});

test.each([
  ['guest-pass', true, /^Connected: \d+ entities$/],
  ['wrong', true, /^Wrong user name or password$/],
  ['guest-pass', false, /^Unreachable/],
])('a hub with the password %s, reachable: %s, gives %s', async (password, isThere, verdict) => {
  const home = await startStandIn();
  onTestFinished(home.stop);
  const url = isThere ? home.url : await closedUrl();
  const sim = await startSim();
  const hub = { kind: 'home-assistant', url, username: 'guest', password };
  await saveInVisit(sim, { tiles: [{ payload: { title: 'Home' }, hub }] });
  await sim.waitFor(verdict);
});

test('the phone finds the address that the page could only guess, and keeps the edits meanwhile', async () => {
  const home = await startStandIn();
  onTestFinished(home.stop);
  const bases = [await closedUrl(), home.url];
  const hub = { kind: 'home-assistant', url: bases[0], username: 'guest', password: 'guest-pass' };
  const text = JSON.stringify({ tiles: [{ payload: { title: 'Home' }, hub }] }, null, 2);
  const reply = encodeReply(text, [{ bases, path: '/api/websocket' }]);
  const sim = await startSim();
  sim.phone.run?.closeSettings(reply);
  sim.quit();
  const { refusal } = await pageData(sim);
  expect(refusal?.text).toBe(text.replace('guest-pass', ''));

  await sim.closeSettings(reply);
  await sim.waitFor(/^Connected/);
  const data = await pageData(sim);
  expect([JSON.parse(data.document).tiles[0].hub.url, data.refusal]).toEqual([home.url, undefined]);
  expect(Object.keys(data.hubTokens)).toEqual([`guest at ${home.url}`]);
});

test('the phone links a Hue bridge that has no key yet', async () => {
  let linking: object = { error: { type: 101 } };
  const http = ({ url }: { url: string }) =>
    url === 'http://hue.local/api'
      ? { body: [linking] }
      : { body: url.includes('/k3y/') ? { power: 'ON' } : {} };
  const sim = await startSim({ http });
  const variables = { hue_address: 'http://hue.local', hue_key: '' };
  const tiles = [live('Lamp', '<<hue_address>>/api/<<hue_key>>/lights/1')];
  await saveInVisit(sim, { variables, tiles });
  await sim.waitFor("Press the bridge's button");
  await sim.wait(5000);
  linking = { success: { username: 'k3y' } };
  await sim.waitFor('Connected: ON');
  expect((await pageData(sim)).document).toContain('"hue_key": "k3y"');
});

test("the check shows the watch no picture's URL", async () => {
  const sim = await startSim({ http: () => ({ body: 'http://cam.local/?token=1' }) });
  const widget = { kind: 'image', read: { url: 'http://cam.local/latest' } };
  await saveInVisit(sim, { tiles: [{ payload: { title: 'Door' }, widget }] });
  await sim.waitFor(/^Connected: Door$/);
});
