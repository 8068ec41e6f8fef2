import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answerChallenge, readChallenge } from '../../../../src/pkjs/sources/http/auth/digest';
import { describeWithProgram, startProgram } from '../../../support/programs';
import { PHONES, startRemote, tileOf } from '../../../support/remote';
import { startSim } from '../../../support/sim';
import { remote as openTile, VIBRATIONS } from '../../../support/tiles';

// The worked example of RFC 7616, section 3.9.1.
const offer = (algorithm: string) =>
  `Digest realm="http-auth@example.org", qop="auth, auth-int", algorithm=${algorithm}, nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v"`;
const MD5_RESPONSE = '8ca523f5e9506fed4657c9700eebdbec';
const SHA256_RESPONSE = '753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1';

test.each([
  [offer('MD5'), MD5_RESPONSE],
  [`Basic realm="x", ${offer('MD5')}, ${offer('SHA-256')}`, SHA256_RESPONSE],
  [`${offer('SHA-512-256')}, ${offer('"md5"')}`, MD5_RESPONSE],
])('answers %s', (header, response) => {
  const signed = {
    username: 'Mufasa',
    password: 'Circle of Life',
    method: 'GET',
    target: '/dir/index.html',
    body: '',
  };
  const cnonce = 'f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ';
  expect(answerChallenge(readChallenge(header)!, signed, cnonce)).toContain(
    `response="${response}"`,
  );
});

test.each([
  ['Basic realm="x"', 1],
  [offer('MD5'), 2],
  [`${offer('MD5')}, stale=true`, 3],
])('endless refusals with %s end after %i requests', async (challenge, count) => {
  const auth = { type: 'digest', username: 'u', password: 'p' };
  const remote = await startRemote(tileOf({ type: 0, url: 'x', auth }), () => ({
    status: 401,
    headers: { 'WWW-Authenticate': challenge },
  }));
  expect(await remote.press()).toMatchObject({ text: '401 Unauthorized' });
  expect(remote.seen).toHaveLength(count);
});

const schemesOf = (seen: { headers: Record<string, string> }[]) =>
  seen.map(({ headers }) => headers.authorization?.split(' ')[0]);

test.each([
  ['basic', ['Basic', 'Digest', 'Digest', 'Basic', 'Basic']],
  ['digest', [undefined, 'Digest', 'Digest', undefined]],
])('%s, at a site that asks for Digest and later for Basic', async (type, schemes) => {
  let challenge = offer('MD5');
  const auth = { type, username: 'u', password: 'p' };
  const remote = await startRemote(tileOf({ type: 0, url: 'x', auth }), ({ headers }) =>
    headers.authorization?.startsWith(challenge.split(' ')[0])
      ? {}
      : { status: 401, headers: { 'WWW-Authenticate': challenge } },
  );
  expect(await remote.press()).toMatchObject({ outcome: 'ok' });
  challenge = 'Basic realm="x"';
  const outcome = type === 'basic' ? 'ok' : 'failed';
  expect(await remote.press()).toMatchObject({ outcome });
  expect(await remote.press()).toMatchObject({ outcome });
  expect(schemesOf(remote.seen)).toEqual(schemes);
});

describeWithProgram('Digest against lighttpd', 'lighttpd', (lighttpd) => {
  const start = (algorithm: string) =>
    startProgram(lighttpd, (folder, port) => {
      writeFileSync(join(folder, 'users'), 'admin:pä"ss\n');
      writeFileSync(join(folder, 'the state'), 'ON');
      writeFileSync(
        join(folder, 'conf'),
        `server.bind = "127.0.0.1"
         server.port = ${port}
         server.document-root = "${folder}"
         server.modules = ("mod_auth", "mod_authn_file")
         auth.backend = "plain"
         auth.backend.plain.userfile = "${folder}/users"
         auth.require = ("/" => ("method" => "digest", "algorithm" => "${algorithm}",
                                 "realm" => "home, süß", "require" => "valid-user"))`,
      );
      return ['-D', '-f', join(folder, 'conf')];
    });
  const cases = PHONES.flatMap((phone) =>
    ['MD5', 'SHA-256', 'MD5|SHA-256', 'MD5-sess'].map((algorithm) => [algorithm, phone] as const),
  );

  test.each(cases)('%s on %s', async (algorithm, phone) => {
    const { port } = await start(algorithm);
    const url = `the state?q={"a":'é'}`;
    const auth = { type: 'digest', username: 'admin', password: 'pä"ss' };
    const config = tileOf(
      { type: 2, status: { url, good: 'ON' } },
      { type: 0, url, data: { on: true } },
    );
    const base_url = `http://127.0.0.1:${port}/`;
    const remote = await startRemote({ ...config, base_url, auth }, undefined, { phone });
    expect(await remote.press(0)).toMatchObject({ outcome: 'good' });
    expect(await remote.press(1)).toMatchObject({ outcome: 'ok' });
    expect(remote.seen).toHaveLength(3);
  });

  test.each(PHONES)('basic answers the challenge, in the shipped script on %s', async (phone) => {
    const { port } = await start('MD5');
    const auth = { type: 'basic', username: 'admin', password: 'pä"ss' };
    const tile = openTile(['Up'], { up: { url: 'the state?color=#f00&level=50%' } });
    const config = { ...tile, base_url: `http://127.0.0.1:${port}/`, auth };
    const sim = await startSim({ config, phone });
    await sim.steps('up settle up settle');
    expect(sim.watch.vibrations).toEqual([VIBRATIONS.ok, VIBRATIONS.ok]);
    const schemes = sim.exchanges.map(({ request }) => request.headers.Authorization.split(' ')[0]);
    expect(schemes).toEqual(['Basic', 'Digest', 'Digest']);
  });

  test.each(['digest', 'basic'])('a wrong password for %s', async (type) => {
    const { port } = await start('SHA-256');
    const auth = { type, username: 'admin', password: 'wrong' };
    const remote = await startRemote(
      tileOf({ type: 0, url: `http://127.0.0.1:${port}/`, auth }),
      undefined,
    );
    expect(await remote.press()).toMatchObject({ text: '401 Unauthorized' });
    expect(remote.seen).toHaveLength(2);
  });
});
