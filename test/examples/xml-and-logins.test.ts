// The examples whose servers cannot be installed, against their published behaviour.
import { expect, test } from 'vitest';
import type { Answer } from '../../src/sim/net/types';
import { startServer, type RecordedRequest } from '../support/http';
import { PHONES } from '../support/remote';
import { COLORS } from '../support/tiles';
import { openExample } from './open';

async function open(name: string, phone: string, serve: (request: RecordedRequest) => Answer, more = {}) {
  const server = await startServer(serve);
  return openExample(name, { address: server.url, ...more }, { phone, clock: 'virtual' });
}

test.each(PHONES)('a Roku TV is woken from standby, and names its app, on %s', async (phone) => {
  let mode = 'Ready';
  const keys: string[] = [];
  const { sim, press } = await open('roku', phone, ({ method, path }) => {
    const xml = (body: string) => ({ body: `<?xml version="1.0" encoding="UTF-8" ?>\n${body}\n` });
    if (path === '/query/device-info') return xml(`<device-info><udn/><power-mode>${mode}</power-mode></device-info>`);
    if (path === '/query/active-app') return xml('<active-app><app id="12" type="appl">A&amp;E</app></active-app>');
    const key = /^\/keypress\/(\w+)$/.exec(path)?.[1];
    if (method !== 'POST' || !key) return { status: 404 };
    mode = { PowerOn: 'PowerOn', PowerOff: 'DisplayOff' }[key] ?? mode;
    keys.push(key);
    return {};
  });
  await sim.waitFor('Off');
  expect([await press('up'), await press('up')]).toEqual([COLORS.good, COLORS.bad]);
  await press('select down hold-select up down select');
  expect(keys).toEqual(['PowerOn', 'PowerOff', 'Play', 'Home', 'VolumeUp', 'VolumeDown']);
  expect(sim.texts()).toContain('A&E');
});

test.each(PHONES)('a Sonos plays, pauses, changes its volume and names its track, on %s', async (phone) => {
  const player = { state: 'STOPPED', volume: 20, track: 1 };
  const didl = () =>
    `<DIDL-Lite xmlns:dc="urn:dc"><item id="-1"><dc:title>R&amp;B ${player.track}</dc:title></item></DIDL-Lite>`;
  const actions: Record<string, (body: string) => unknown> = {
    'AVTransport#Play': (body) => void (body.includes('<Speed>1<') && (player.state = 'PLAYING')),
    'AVTransport#Pause': () => void (player.state = 'PAUSED_PLAYBACK'),
    'AVTransport#Next': () => void player.track++,
    'AVTransport#GetTransportInfo': () => `<CurrentTransportState>${player.state}</CurrentTransportState>`,
    'AVTransport#GetPositionInfo': () =>
      `<TrackMetaData>${didl().replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</TrackMetaData>`,
    'RenderingControl#SetRelativeVolume': (body) =>
      `<NewVolume>${(player.volume += Number(/Master<\/Channel><Adjustment>(.*?)</.exec(body)?.[1]))}</NewVolume>`,
  };
  const { sim, press } = await open('sonos', phone, ({ method, path, headers, body }) => {
    const [, urn, service, action] = /^"(urn:.*:(\w+):1)#(\w+)"$/.exec(headers.soapaction) ?? [];
    const isValid =
      `${method} ${path}` === `POST /MediaRenderer/${service}/Control` &&
      body.includes(`<u:${action} xmlns:u="${urn}"><InstanceID>0<`);
    if (!isValid) return { status: 500 };
    const answer = actions[`${service}#${action}`](body) ?? '';
    return { body: `<s:Envelope xmlns:s="urn:s"><s:Body><u:${action}Response xmlns:u="${urn}">${answer}</u:${action}Response></s:Body></s:Envelope>` };
  });
  await sim.waitFor('Stopped');
  expect([await press('up'), await press('select')]).toEqual([COLORS.good, COLORS.bad]);
  await press('down hold-select up up down');
    expect(sim.texts()).toContain('23 %');
    await press('select');
  expect(sim.texts()).toContain('R&B 2');
});

test.each([...PHONES.map((phone) => [phone, 'p&ss']), ['android', '']])(
  'a Pi-hole is switched within one session on %s, with the password %j',
  async (phone, password) => {
    const sid = password ? 'vFA+EP4MQ5JJvJg+3Q2Jnw=' : null;
    const hole = { blocking: true, timer: null, logins: 0 };
    function serve({ method, path, headers, body }: RecordedRequest) {
      if (path === '/api/auth') {
        hole.logins++;
        return JSON.parse(body).password === password ? { body: { session: { valid: true, sid } } } : { status: 401 };
      }
      if (sid && headers['x-ftl-sid'] !== sid) return { status: 401 };
      if (path === '/api/stats/summary') return { body: { queries: { percent_blocked: 14.2857141494751 } } };
      if (method === 'POST') Object.assign(hole, JSON.parse(body));
      return { body: { blocking: hole.blocking ? 'enabled' : 'disabled' } };
    }
    const { sim, press } = await open('pi-hole', phone, serve, { password });
    await sim.waitFor('14.3 %');
    expect([await press('select'), hole.timer]).toEqual([COLORS.bad, 300]);
    expect([await press('up'), hole]).toEqual([COLORS.good, { blocking: true, timer: null, logins: 1 }]);
  },
);
