import { describe, expect, test } from 'vitest';
import type { Reading } from '../../../../src/pkjs/document/model';
import { AWAY, HOME, PHONES, startRemote, tileOf } from '../../../support/remote';

const THIRD = 'http://127.0.0.1:9003';
const HUB = ['Bearer hub', 'key'];
const NONE = [undefined, undefined];
const at = (url: string, more = {}) => ({ method: 'GET', url, headers: {}, variable: '', ...more });
const camera = at(`${AWAY}/cam/latest`, { auth: { type: 'bearer', token: 'cam' } });

describe.each(PHONES)('on %s, a URL that a device gives', (phone) => {
  test.each([
    [at(`${AWAY}/now`), 'relay/0?turn=on', `${AWAY}/relay/0?turn=on`, NONE],
    [at(`${AWAY}/now`), `${HOME}/relay/0?turn=on`, `${HOME}/relay/0?turn=on`, NONE],
    [at(`${AWAY}/now`), '//127.0.0.1:9001/relay', `${HOME}/relay`, NONE],
    [camera, 'a.jpg#top', `${AWAY}/cam/a.jpg`, ['Bearer cam', undefined]],
    [camera, `${THIRD}/a.jpg`, `${THIRD}/a.jpg`, NONE],
    [at('states/cam'), 'a.jpg', `${HOME}/api/a.jpg`, HUB],
    [at('states/cam'), '/media/a.jpg', `${HOME}/media/a.jpg`, HUB],
    [at('states/cam'), `${HOME}/a?<<token>>`, `${HOME}/a?%3C%3Ctoken%3E%3E`, HUB],
    [at('states/cam'), `${THIRD}/a.jpg`, `${THIRD}/a.jpg`, NONE],
    [{ topic: 'cam' }, 'relay/0?turn=on', `${HOME}/api/relay/0?turn=on`, NONE],
  ])('%#: %j names %s', async (reading, link, address, credentials) => {
    const config = {
      ...tileOf({ type: 0, url: 'a' }),
      base_url: `${HOME}/api/`,
      variables: { token: 'hub' },
      auth: { type: 'bearer', token: '<<token>>' },
      headers: { 'X-Api-Key': 'key' },
    };
    const remote = await startRemote(config, () => ({}), { phone });
    await remote.phone.result((done) => remote.devices().download(link, done, reading as Reading));
    const [{ origin, path, headers }] = remote.seen;
    expect(origin + path).toBe(address);
    expect([headers.authorization, headers['x-api-key']]).toEqual(credentials);
  });
});

test('away from home, it is resolved against the fallback', async () => {
  const config = { ...tileOf({ type: 0, url: 'a' }), fallback_url: `${AWAY}/` };
  const remote = await startRemote(config, ({ origin }) =>
    origin === HOME ? { fail: 'reset' } : {},
  );
  await remote.press();
  await remote.phone.result((done) =>
    remote.devices().download('/a.jpg', done, at('cam') as Reading),
  );
  expect(remote.seen.at(-1)).toMatchObject({ origin: AWAY, path: '/a.jpg' });
});
