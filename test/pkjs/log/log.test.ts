import { expect, test } from 'vitest';
import { maskCredentials } from '../../../src/pkjs/log/mask';
import { emptyState } from '../../../src/sim/state';
import { startRemote, tileOf } from '../../support/remote';

test.each([
  ['http://me:p@ss@hub.local/x', 'http://***@hub.local/x'],
  ['http://me:p/ss@hub.local/x', 'http://***@hub.local/x'],
  ['/cm?user=admin&password=a?b&cmnd=Power', '/cm?user=admin&password=***&cmnd=Power'],
  ['/x?api_key=a&passcode=1&code=1234', '/x?api_key=***&passcode=***&code=***'],
  ['/api/shortkey/lights/1/state', '/api/***/lights/1/state'],
  ['/trigger/door/with/key/abc', '/trigger/door/with/key/***'],
  ['/api/webhook/open-door', '/api/webhook/***'],
  ['/bot123:abc/sendMessage', '/bot***'],
  ['/x/9f8a7b6c5d4e3f2a1b/y', '/x/***/y'],
  ['{"user":"a","Password":"x\\"y","pin":12}', '{"user":"a","Password":***,"pin":***}'],
  ['<token>abc</token> Bearer a.b.c', '<token>***</token> Bearer ***'],
])('masks %s', (text, masked) => {
  expect(maskCredentials(text)).toBe(masked);
});

test.each([
  'http://hub.local:8123/api/states/light.living_room_ceiling_2',
  'http://hub.local:80/api/services/light/toggle?to=a@b.example',
  '{"code":"toggle"}',
])('leaves %s readable', (text) => {
  expect(maskCredentials(text)).toBe(text);
});

const logging = (...buttons: object[]) => ({ ...tileOf(...buttons), debug_logging: true });

test('tells of requests, results and timings, and outlives a restart', async () => {
  const state = emptyState();
  const config = logging({ type: 0, url: 'lamp', data: { on: true } });
  const first = await startRemote(config, () => ({ status: 400, body: 'no lamp', delay: 70 }), {
    state,
  });
  await first.press();
  await first.wait(200);
  const second = await startRemote(config, () => ({}), { state });
  expect([...second.phone.exports.readLog()].map((line) => line.slice(19))).toEqual([
    '#1 POST http://127.0.0.1:9001/lamp [Content-Type] {"on":true}',
    '#1 400 in 70 ms, length 7: no lamp',
    'Tile / up: failed 400 Bad Request after 70 ms',
  ]);
  const off = await startRemote({ ...config, debug_logging: false }, () => ({}), { state });
  await off.press();
  expect(off.phone.exports.readLog()).toHaveLength(0);
  expect(off.phone.log).toEqual([]);
});

test('holds no credential, even from a server that echoes them', async () => {
  const login = { type: 'login', request: { url: 'login', data: 'SECRET-typed' }, variable: 't' };
  const config = {
    ...logging(
      { type: 0, url: 'a/<<k>>?x=<<k>>', data: { note: '<<k>>' }, auth: login },
      { type: 0, url: 'b', auth: { type: 'basic', username: 'u', password: 'SECRET-basic' } },
      { type: 0, url: 'c', auth: { type: 'bearer', token: 'SECRET-bearer' } },
    ),
    headers: { 'X-Custom': 'SECRET-header' },
    variables: { k: 'SECRET "var"' },
  };
  const remote = await startRemote(config, ({ path, headers, body }) =>
    path === '/login'
      ? { body: { t: 'SECRET-issued' } }
      : { status: 400, body: `${Object.values(headers).join(' ').replace('Bearer ', '')} ${body}` },
  );
  for (const slot of [0, 1, 2]) await remote.press(slot);
  const log = remote.phone.exports.readLog().join('\n');
  expect(log).toContain('/a/<<k>>?x=<<k>>');
  const everything = [log, ...remote.phone.log, ...remote.phone.storage.values()].join();
  expect(everything).not.toMatch(/SECRET|dTpTRUNSRVQ/);
});

test('holds no reply to a login, even one that fails its expect', async () => {
  const request = { url: 'login', expect: { variable: 'ok', good: true } };
  const config = logging({ type: 0, url: 'a', auth: { type: 'login', request, variable: 't' } });
  const remote = await startRemote(config, () => ({ body: { t: 'SECRET', ok: false } }));
  expect(await remote.press()).toMatchObject({ text: 'Login: Refused: false' });
  expect(remote.phone.exports.readLog().join()).not.toContain('SECRET');
});

test('is bounded, and a full phone does not fail a press', async () => {
  const remote = await startRemote(
    logging({ type: 0, url: 'x', data: 'é '.repeat(9000) }),
    () => ({}),
  );
  for (let press = 0; press < 80; press++) await remote.press();
  const log = remote.phone.exports.readLog();
  expect(log).toHaveLength(200);
  expect(Math.max(...log.map((line) => line.length))).toBe(300);
  remote.phone.storageQuota = 0;
  expect(await remote.press()).toMatchObject({ outcome: 'ok' });
  await remote.wait(1000);
});
