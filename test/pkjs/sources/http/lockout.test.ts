import { describe, expect, test } from 'vitest';
import type { Reading } from '../../../../src/pkjs/document/model';
import type { Answer } from '../../../../src/sim/net/types';
import { startBroker } from '../../../support/broker';
import { PHONES, startRemote, tileOf, type Seen } from '../../../support/remote';

const BEARER = { auth: { type: 'bearer', token: 'old' } };
const LOGIN = { auth: { type: 'login', request: { url: 'token' }, variable: 't' } };
const MINUTE = 60_000;

async function following(
  rest: object,
  serve: (request: Seen) => Answer,
  phone: (typeof PHONES)[number] = 'android',
) {
  const config = { ...tileOf({ type: 0, url: 'on' }), ...rest };
  const remote = await startRemote(config, (seen) => ({ delay: 80, ...serve(seen) }), { phone });
  const shown: Record<string, string> = {};
  for (const url of 'abcdef') {
    const reading = { method: 'GET', url, headers: {}, variable: '', refresh: 2 };
    remote
      .devices()
      .follow(reading, (result) => (shown[url] = result.ok ? result.value.text : result.cause));
  }
  return { ...remote, shown: () => Object.values(shown) };
}

describe.each(PHONES)('on %s', (phone) => {
  test.each([
    [BEARER, 401, '401 Unauthorized'],
    [{ headers: { 'X-Api-Key': 'old' } }, 401, '401 Unauthorized'],
    [LOGIN, 401, 'Login: 401 Unauthorized'],
    [LOGIN, 400, 'Login: 400 Bad Request'],
    [LOGIN, 200, 'Login: Variable not found'],
  ])('six live readings try %j once, if refused by %i', async (rest, status, cause) => {
    const remote = await following(rest, () => ({ status, body: {} }), phone);
    await remote.wait(5 * MINUTE);
    expect(remote.shown()).toEqual(Array(6).fill(cause));
    expect(await remote.phone.result((done) => remote.devices().download('a.png', done))).toEqual({
      ok: false,
      kind: 'refused',
      cause,
    });
    expect(remote.seen).toHaveLength(1);
  });

  test('a broker that refused the login is not asked again until a press', async () => {
    const broker = await startBroker({ username: 'me', password: 'right' });
    const mqtt = { url: broker.url, username: 'me', password: 'wrong' };
    const config = { ...tileOf({ type: 0, topic: 'a' }), mqtt };
    const remote = await startRemote(config, undefined, { phone });
    const reading = { topic: 'a', qos: 0, retain: false, variable: '' } as Reading;
    for (let visit = 0; visit < 3; visit++) {
      const heard = new Set();
      const stop = remote.devices().follow(reading, (each) => heard.add(each.ok || each.cause));
      await remote.wait(3 * MINUTE);
      stop();
      await remote.wait(1000);
      expect([...heard]).toEqual(['Login refused: check password']);
    }
    expect(broker.logins).toHaveLength(1);
    expect(await remote.press()).toMatchObject({ text: 'Login refused: check password' });
    expect(broker.logins).toHaveLength(2);
  });
});

test('a token that expires is refused once, and a press brings the readings back', async () => {
  let status = 200;
  const remote = await following(BEARER, () => ({ status, body: 'on' }));
  await remote.wait(9500);
  const before = remote.seen.length;
  status = 401;
  await remote.wait(MINUTE);
  expect(remote.seen).toHaveLength(before + 1);
  status = 200;
  expect(await remote.press()).toMatchObject({ outcome: 'ok' });
  await remote.wait(3000);
  expect(remote.shown()).toEqual(Array(6).fill('on'));
});

test.each([401, 403])('a %i for one reading alone stops only that one', async (status) => {
  const remote = await following(BEARER, ({ path }) =>
    path === '/c' ? { status } : { body: '1' },
  );
  await remote.wait(MINUTE);
  expect(remote.paths().filter((path) => path === '/c')).toHaveLength(1);
  expect(remote.shown().filter((text) => text === '1')).toHaveLength(5);
});

test('a server in trouble is asked again', async () => {
  const remote = await following(LOGIN, ({ at }) =>
    at < 9000 ? { status: 503 } : { body: { t: 1 } },
  );
  await remote.wait(15_000);
  expect(remote.shown()).toEqual(Array(6).fill('{"t":1}'));
});

test('a reading that hangs holds up the others only briefly', async () => {
  const remote = await following(BEARER, ({ path }) => (path === '/a' ? { fail: 'hang' } : {}));
  await remote.wait(2000);
  expect(remote.shown()).toHaveLength(5);
});
