import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startServer } from '../../../support/http';
import { describeWithProgram, startProgram } from '../../../support/programs';
import { AWAY, HOME, PHONES, startRemote, tileOf, type Seen } from '../../../support/remote';

const FORM = '<!DOCTYPE html><form method=post><input name=user><input name=p type="password">';
const HOME_PAGE = '<html><title>Lamp</title><a href="/on">On</a> <a href="/login">Log in</a>';
const SIGN_IN = { outcome: 'failed', text: 'Sign-in page' };
const REDIRECTED = { outcome: 'failed', text: 'Redirected: check the URL' };
const to = (location: string, status = 302) => ({ status, headers: { location } });
const lines = (seen: Seen[]) => seen.map(({ method, path }) => `${method} ${path}`);

describeWithProgram('behind lighttpd', 'lighttpd', (lighttpd) => {
  async function start(elsewhere = AWAY) {
    const rule = (path: string, status: number, target: string) =>
      `$HTTP["url"] =~ "^${path}" { url.redirect-code = ${status}
                                    url.redirect = ("" => "${target}") }`;
    const server = await startProgram(lighttpd, (folder, port) => {
      writeFileSync(join(folder, 'index.html'), HOME_PAGE);
      writeFileSync(join(folder, 'portal.html'), FORM);
      writeFileSync(
        join(folder, 'conf'),
        `server.bind = "127.0.0.1"
         server.port = ${port}
         server.document-root = "${folder}"
         server.modules = ("mod_redirect", "mod_accesslog")
         accesslog.filename = "${folder}/log"
         accesslog.format = "%m %U"
         index-file.names = ("index.html")
         ${rule('/private', 302, '/portal.html')}
         ${rule('/on', 303, '/')}
         ${rule('/api', 301, elsewhere + '${url.path}')}
         ${rule('/token', 307, elsewhere + '${url.path}')}`,
      );
      return ['-D', '-f', join(folder, 'conf')];
    });
    const url = `http://127.0.0.1:${server.port}`;
    const log = () => readFileSync(join(server.folder, 'log'), 'utf8').trim().split('\n');
    return { url, log, rest: { base_url: `${url}/`, debug_logging: true } };
  }

  describe.each(PHONES)('on %s', (phone) => {
    test('a sign-in page is no success for a command, a reading or a file', async () => {
      const { rest } = await start();
      const config = tileOf(
        { type: 0, url: 'private' },
        { type: 0, method: 'GET', url: 'private' },
        { type: 2, status: { url: 'private', good: '*' } },
      );
      const remote = await startRemote({ ...config, ...rest }, undefined, { phone });
      for (const slot of [0, 1, 2]) expect(await remote.press(slot)).toMatchObject(SIGN_IN);
      expect(
        await remote.phone.result((done) => remote.devices().download('private', done)),
      ).toMatchObject({ cause: 'Sign-in page' });
    });

    test('a device that acts and returns to its home page has succeeded', async () => {
      const { rest, log } = await start();
      const config = tileOf({ type: 0, url: 'on' }, { type: 0, method: 'GET', url: 'on' });
      const remote = await startRemote({ ...config, ...rest }, undefined, { phone });
      for (const slot of [0, 1]) expect(await remote.press(slot)).toMatchObject({ outcome: 'ok' });
      // It writes its log once a second.
      await expect
        .poll(log, { timeout: 20_000 })
        .toEqual(['POST /on', 'GET /', 'GET /on', 'GET /']);
    });
  });

  test.each(['android', 'ios'] as const)('a POST that has moved fails on %s', async (phone) => {
    const other = await startServer();
    const { rest } = await start(other.url);
    const config = { ...tileOf({ type: 0, url: 'api/run' }), ...rest };
    const remote = await startRemote(config, undefined, { phone });
    expect(await remote.press()).toMatchObject(REDIRECTED);
    expect(remote.phone.exports.readLog().join()).toContain(`${other.url}/api/run`);
    expect(other.requests.map(({ method }) => method)).toEqual(phone === 'ios' ? [] : ['GET']);
  });

  test.each(['android', 'ios'] as const)('a login sent elsewhere, on %s', async (phone) => {
    const other = await startServer(() => ({ status: 404 }));
    const { url, rest } = await start(other.url);
    const auth = { type: 'login', request: { url: 'token', data: { p: 'x' } }, variable: 't' };
    const config = { ...tileOf({ type: 0, url: 'on' }), ...rest, auth };
    const remote = await startRemote(config, undefined, { phone });
    expect(await remote.press()).toMatchObject({ outcome: 'failed' });
    const isPrevented = phone === 'ios';
    expect(other.requests).toHaveLength(isPrevented ? 0 : 1);
    expect(remote.phone.storage.get('v1:leaks')).toBe(
      isPrevented ? undefined : `${url} ${other.url}`,
    );
  });
});

describe.each(PHONES)('on %s, a page served in place', (phone) => {
  test.each([
    [FORM, 'failed'],
    ['\ufeff\n<HTML><INPUT TYPE=PASSWORD>', 'failed'],
    ['<html><head><title>Login - Portal</title></head><div id="root">', 'failed'],
    [HOME_PAGE, 'ok'],
    ['<html><form><input name="ssid"><input type="password">', 'ok'],
    ['<rss><title>Sign in sheet</title></rss>', 'ok'],
    [JSON.stringify({ html: FORM }), 'ok'],
  ])('%j is %s', async (body, outcome) => {
    const remote = await startRemote(tileOf({ type: 0, url: 'a' }), () => ({ body }), { phone });
    expect(await remote.press()).toMatchObject({ outcome });
  });
});

describe.each(['android', 'ios'] as const)('on %s', (phone) => {
  async function pressRedirected(location: string, status: number, keys = {}) {
    const config = tileOf({ type: 0, url: 'api/run', ...keys });
    const serve = ({ origin, path }: Seen) =>
      origin + path === `${HOME}/api/run` ? to(location, status) : { body: '<html>Hello' };
    return (await startRemote(config, serve, { phone })).press();
  }

  test.each([
    ['https://127.0.0.1:9001/api/run', 301, REDIRECTED],
    ['/api/run/', 301, REDIRECTED],
    ['/v2/run', 302, REDIRECTED],
    [`${AWAY}/?rd=hub`, 302, REDIRECTED],
    ['/oauth2/start?rd=x', 302, SIGN_IN],
    ['../index.html', 302, { outcome: 'ok' }],
    ['/?done=1', 303, { outcome: 'ok' }],
  ])('a POST led to %s by %i', async (location, status, answer) => {
    expect(await pressRedirected(location, status)).toMatchObject(answer);
  });

  test('a GET that has moved still ran', async () => {
    expect(await pressRedirected(`${AWAY}/api/run`, 301, { method: 'GET' })).toMatchObject({
      outcome: 'ok',
    });
  });

  test('a 401 from the next page does not bring the command again', async () => {
    const auth = { type: 'login', request: { url: 'token' }, variable: 't' };
    const remote = await startRemote(
      { ...tileOf({ type: 0, url: 'on' }), auth },
      ({ path }) =>
        ({ '/token': { body: { t: 'a' } }, '/on': to('/', 303) })[path] ?? { status: 401 },
      { phone },
    );
    expect(await remote.press()).toMatchObject({ text: '401 Unauthorized' });
    expect(lines(remote.seen)).toEqual(['POST /token', 'POST /on', 'GET /']);
  });
});

test('a reply that meets `expect` is believed, wherever it came from', async () => {
  const button = { type: 0, url: 'run', expect: { variable: 'ran', good: true } };
  const remote = await startRemote(tileOf(button), ({ origin }) =>
    origin === HOME ? to(`${AWAY}/result`) : { body: { ran: true } },
  );
  expect(await remote.press()).toMatchObject({ outcome: 'ok' });
});

test('an address that the browser only respells was not redirected', async () => {
  const urls = ['http://Küche.example:80/b c', 'http://127.0.0.01/a'];
  const remote = await startRemote(tileOf(...urls.map((url) => ({ type: 0, url }))), () => ({}));
  for (const slot of [0, 1]) expect(await remote.press(slot)).toMatchObject({ outcome: 'ok' });
});

test("on iOS, the look at a device's page takes no key along", async () => {
  const remote = await startRemote(
    tileOf({ type: 0, url: 'on', headers: { 'X-Api-Key': 'k' } }),
    ({ origin, path }) => (origin === AWAY ? { body: FORM } : to(path === '/on' ? '/' : AWAY)),
    { phone: 'ios' },
  );
  expect(await remote.press()).toMatchObject(SIGN_IN);
  expect(remote.seen.map(({ headers }) => headers['x-api-key'])).toEqual([
    'k',
    undefined,
    undefined,
  ]);
});

test('after a sign-in page, the next press logs in afresh', async () => {
  let logins = 0;
  const auth = { type: 'login', request: { url: 'token' }, variable: 't' };
  const remote = await startRemote({ ...tileOf({ type: 0, url: 'on' }), auth }, ({ path }) =>
    path === '/token' ? { body: { t: ++logins } } : { body: logins < 2 ? FORM : '' },
  );
  expect(await remote.press()).toMatchObject(SIGN_IN);
  expect(await remote.press()).toMatchObject({ outcome: 'ok' });
});
