import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { closedUrl, startServer } from '../../../support/http';
import { AWAY, HOME, PHONES, startRemote, tile, tileOf } from '../../../support/remote';

const OVER_LIMIT = 'x'.repeat(1024 * 1024 + 1);

describe.each(PHONES)('on %s', (phone) => {
  test.each([
    [{ data: { a: 1 } }, 'POST', 'application/json', '{"a":1}'],
    [{ data: '{ "a": 1 }' }, 'POST', 'application/json', '{ "a": 1 }'],
    [{ method: 'patch', data: 'Küche 🏠' }, 'PATCH', 'text/plain; charset=utf-8', 'Küche 🏠'],
    [{ data: { a: 1 }, headers: { 'content-TYPE': 'a/b' } }, 'POST', 'a/b', '{"a":1}'],
    [{ method: 'GET', data: { a: 1 } }, 'GET', undefined, ''],
    [{ method: 'DELETE' }, 'DELETE', undefined, ''],
  ])('%j reaches a real server', async (request, method, type, body) => {
    const server = await startServer(() => ({ status: 202, body: '<not json>' }));
    const config = tileOf({ type: 0, url: `${server.url}/x`, ...request });
    const remote = await startRemote(config, undefined, { phone });
    expect(await remote.press()).toMatchObject({ outcome: 'ok' });
    expect(server.requests).toMatchObject([{ method, body }]);
    expect(server.requests[0].headers['content-type']).toBe(type);
  });

  test.each([
    [{ status: 401 }, '401 Unauthorized', 0],
    [{ status: 503 }, '503 Service Unavailable', 0],
    [{ status: 418 }, '418 Refused', 0],
    [{ fail: 'reset' }, 'Unreachable', 0],
    [{ fail: 'hang' }, 'Timed out', 10_000],
    [{ delay: 11_000 }, 'Timed out', 10_000],
  ] as const)(
    'a command met by %j says %s, once, and is not sent again',
    async (served, text, at) => {
      const remote = await startRemote(tileOf({ type: 0, url: 'x' }), () => served, { phone });
      const answers = remote.begin();
      await remote.wait(60_000);
      expect(answers).toEqual([{ outcome: 'failed', text, at: expect.closeTo(at, -2) }]);
      expect(remote.seen).toHaveLength(1);
    },
  );

  test('a large reply fails a reading but not a command', async () => {
    const config = tileOf({ type: 2, status: { url: 'x' } }, { type: 0, url: 'x' });
    const remote = await startRemote(config, () => ({ body: OVER_LIMIT }), { phone });
    expect(await remote.press(0)).toMatchObject({ outcome: 'failed', text: 'Reply too large' });
    expect(await remote.press(1)).toMatchObject({ outcome: 'ok' });
    const reading = { method: 'GET', url: 'x', headers: {}, variable: '' };
    const read = await remote.phone.result((done) => remote.devices().read(reading, done, 2e6));
    expect(read).toMatchObject({ ok: true });
  });

  test('downloads are bytes, and carry global headers only to the base', async () => {
    const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const config = { ...tileOf(), headers: { 'X-Key': 'k' } };
    const remote = await startRemote(config, () => ({ body: bytes }), { phone });
    const get = (url: string) =>
      remote.phone.result((done) => remote.devices().download(url, done));
    expect(await get('a.png')).toEqual({ ok: true, value: bytes });
    expect(await get(`${AWAY}/a.png`)).toEqual({ ok: true, value: bytes });
    expect(remote.seen.map(({ headers }) => headers['x-key'])).toEqual(['k', undefined]);
    expect(await get('data:image/png;base64,AP8%3D')).toMatchObject({
      value: Uint8Array.of(0, 255),
    });
    expect(await get('data:,%FFé')).toMatchObject({ value: Uint8Array.of(255, 0xc3, 0xa9) });
  });
});

test('the emulator, which reads plain text as Latin-1, still shows UTF-8', async () => {
  const served = { body: '21.5 °C', headers: { 'Content-Type': 'text/plain; charset=latin1' } };
  const config = tileOf({ type: 2, status: { url: 'x' } });
  const remote = await startRemote(config, () => served, { phone: 'emulator' });
  expect(await remote.press()).toMatchObject({ text: '21.5 °C' });
});

test('timeout is in seconds', async () => {
  const remote = await startRemote(tileOf({ type: 0, url: 'x', timeout: 1.5 }), () => ({
    fail: 'hang',
  }));
  expect(await remote.press()).toMatchObject({ text: 'Timed out', at: 1500 });
});

test.each([
  [{ status: 'OK' }, { outcome: 'ok' }],
  [{ status: 'ERR' }, { outcome: 'failed', text: 'Refused: ERR' }],
  [{ status: 'bad hunter2' }, { text: 'Refused: bad <<password>>' }],
  [{}, { outcome: 'failed', text: 'Refused by device' }],
  ['<html>', { outcome: 'failed', text: 'Reply not valid XML' }],
])('expect judges %j', async (body, answer) => {
  const button = { type: 0, url: 'x', expect: { variable: 'status', good: 'OK' } };
  const config = { ...tileOf(button), variables: { password: 'hunter2' } };
  const remote = await startRemote(config, () => ({ body }));
  expect(await remote.press()).toMatchObject(answer);
});

test.each(['lamp', '<<unknown>>/lamp', 'http://<<unknown>>/lamp', 'file:///lamp'])(
  '%s without a base is a bad URL',
  async (url) => {
    const remote = await startRemote({ tiles: [tile([{ type: 0, url }])] }, () => ({}));
    expect(await remote.press()).toMatchObject({ outcome: 'failed', text: 'Bad URL' });
    expect(remote.seen).toEqual([]);
  },
);

test('a method that the runtime refuses is named as the cause', async () => {
  const config = tileOf({ type: 0, method: 'TRACE', url: 'x' });
  const remote = await startRemote(config, () => ({}));
  expect(await remote.press()).toMatchObject({ text: 'Bad URL, method or header' });
});

test('a local https address that fails hints at its certificate', async () => {
  const url = (await closedUrl()).replace('http', 'https');
  const remote = await startRemote(tileOf({ type: 0, url }), undefined);
  expect(await remote.press()).toMatchObject({ text: 'Unreachable or bad certificate' });
});

test.each([
  [true, AWAY, { own: '2' }],
  [false, HOME, { shared: '1' }],
])("with tile_globals %s a tile's base and headers", async (tile_globals, origin, headers) => {
  const own = { ...tile([{ type: 0, url: 'x' }]), base_url: `${AWAY}/`, headers: { Own: '2' } };
  const config = { ...tileOf(), tile_globals, headers: { Shared: '1' }, tiles: [own] };
  const remote = await startRemote(config, () => ({}));
  await remote.press();
  expect(remote.seen.map((seen) => [seen.origin, seen.headers])).toEqual([[origin, headers]]);
});

test.each([
  ['breaks off', (socket: Socket) => socket.end(), 'Unreachable'],
  ['never ends', () => undefined, 'Timed out'],
])('on Android, a 200 whose body %s is enough for a plain command', async (_, stall, text) => {
  const server = createServer((socket) =>
    socket.once('data', () => {
      socket.write('HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\n1');
      stall(socket);
    }),
  ).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const request = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    timeout: 0.5,
  };
  const config = tileOf(
    { type: 0, ...request },
    { type: 0, ...request, expect: { variable: '', good: 1 } },
  );
  const remote = await startRemote(config, undefined, { phone: 'android' });
  expect(await remote.press(0)).toMatchObject({ outcome: 'ok' });
  expect(await remote.press(1)).toMatchObject({ outcome: 'failed', text });
});
