import { describe, expect, test } from 'vitest';
import { AWAY, HOME, startRemote, tile, tileOf, type Seen } from '../../../support/remote';

const bearer = (token: string) => ({ type: 'bearer', token });
const authorizations = (seen: Seen[]) => seen.map(({ headers }) => headers.authorization);

test('Basic is UTF-8, with variables, and an empty account sends nothing', async () => {
  const auth = { type: 'basic', username: 'zoë', password: '<<password>>' };
  const buttons = [auth, { type: 'basic' }].map((each) => ({ type: 0, url: 'x', auth: each }));
  const remote = await startRemote(
    { ...tileOf(...buttons), variables: { password: '$&:€' } },
    () => ({}),
  );
  await remote.press(0);
  await remote.press(1);
  const expected = `Basic ${Buffer.from('zoë:$&:€').toString('base64')}`;
  expect(authorizations(remote.seen)).toEqual([expected, undefined]);
});

test.each([
  [{ url: 'x' }, {}, 'Bearer document'],
  [{ url: `${HOME}/x` }, {}, 'Bearer document'],
  [{ url: `${AWAY}/x` }, {}, undefined],
  [{ url: `${HOME.replace('http', 'https')}/x` }, {}, undefined],
  [{ url: `${HOME}@127.0.0.2/x` }, {}, undefined],
  [{ url: `${AWAY}/x`, auth: bearer('own') }, {}, 'Bearer own'],
  [{ url: 'x', headers: { authorization: 'Mine' } }, {}, 'Mine'],
  [{ url: 'x' }, { auth: bearer('tile') }, 'Bearer tile'],
  [{ url: 'x' }, { base_url: `${AWAY}/` }, undefined],
  [{ url: 'x' }, { base_url: `${HOME}/below/` }, 'Bearer document'],
])('%j in a tile with %j is signed %s', async (request, scope, expected) => {
  const tiles = [{ ...tile([{ type: 0, ...request }]), ...scope }];
  const config = { ...tileOf(), tile_globals: true, auth: bearer('document'), tiles };
  const remote = await startRemote(config, () => ({}));
  await remote.press();
  expect(authorizations(remote.seen)).toEqual([expected]);
});

describe('login', () => {
  async function startWithLogin(timeout?: number) {
    const server = { issued: 0, accepts: true, valid: '', login: {}, done: 0 };
    const request = { url: 'login', data: { password: 'p' } };
    const config = {
      ...tileOf({ type: 0, url: 'a', timeout }, { type: 0, url: 'b' }),
      auth: { type: 'login', request, variable: 'data.token' },
    };
    const remote = await startRemote(config, ({ path, headers }) => {
      if (path === '/login') {
        server.valid = `t${++server.issued}`;
        return { body: { data: { token: server.valid } }, ...server.login };
      }
      if (!server.accepts || headers.authorization !== `Bearer ${server.valid}`)
        return { status: 401 };
      server.done++;
      return {};
    });
    return { ...remote, server };
  }

  test('one login serves many presses, and a 401 brings one more', async () => {
    const remote = await startWithLogin();
    await remote.press();
    await remote.press();
    remote.server.valid = 'expired';
    expect(await remote.press()).toMatchObject({ outcome: 'ok' });
    expect(remote.paths()).toEqual(['/login', '/a', '/a', '/a', '/login', '/a']);
    expect(remote.server.done).toBe(3);
  });

  test('a second 401 is the answer', async () => {
    const remote = await startWithLogin();
    remote.server.accepts = false;
    expect(await remote.press()).toMatchObject({ text: '401 Unauthorized' });
    expect(remote.paths()).toEqual(['/login', '/a', '/login', '/a']);
  });

  test('presses share a slow login', async () => {
    const remote = await startWithLogin();
    remote.server.login = { delay: 2000 };
    remote.begin(0);
    await remote.press(1);
    expect(remote.paths()).toEqual(['/login', '/a', '/b']);
  });

  test('a command that timed out waiting for the login stays unsent', async () => {
    const remote = await startWithLogin(1);
    remote.server.login = { delay: 2000 };
    expect(await remote.press()).toMatchObject({ text: 'Timed out' });
    await remote.wait(5000);
    expect(remote.paths()).toEqual(['/login']);
  });

  test.each([
    [{ status: 401 }, 'Login: 401 Unauthorized'],
    [{ body: {} }, 'Login: Variable not found'],
    [{ body: { data: { token: '' } } }, 'Login: no token'],
  ])('a login met by %j says so', async (login, text) => {
    const remote = await startWithLogin();
    remote.server.login = login;
    expect(await remote.press()).toMatchObject({ outcome: 'failed', text });
    expect(remote.paths()).toEqual(['/login']);
  });
});
