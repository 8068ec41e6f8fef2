import { expect, test } from 'vitest';
import type { Answer } from '../../../../src/sim/net/types';
import { PHONES, startRemote, tileOf, type Seen } from '../../../support/remote';

const SID = 'vFA+EP4/ab=';

function start(auth: object, reply: Answer, accepts: (request: Seen) => unknown, options = {}) {
  const login = { type: 'login', request: { url: 'auth' }, ...auth };
  const config = { ...tileOf({ url: 'block?for=5' }), auth: login, debug_logging: true };
  const serve = (request: Seen) =>
    request.path === '/auth' ? reply : { status: accepts(request) ? 200 : 401 };
  return startRemote(config, serve, options);
}

test.each(
  PHONES.flatMap(
    (phone) =>
      [
        [{ header: 'X-FTL-SID' }, phone, ({ headers }: Seen) => headers['x-ftl-sid'] === SID],
        [
          { query: 'sid' },
          phone,
          ({ path }: Seen) => new URLSearchParams(path.split('?')[1]).get('sid') === SID,
        ],
      ] as const,
  ),
)('a token goes only to its %j on %s, and not to the log', async (place, phone, accepts) => {
  const reply = { body: { session: { sid: SID } } };
  const remote = await start({ variable: 'session.sid', ...place }, reply, accepts, { phone });
  expect([await remote.press(), await remote.press()]).toMatchObject([
    { outcome: 'ok' },
    { outcome: 'ok' },
  ]);
  expect(remote.seen.map(({ headers }) => headers.authorization)).toEqual(Array(3).fill(undefined));
  expect(remote.phone.exports.readLog().join()).not.toContain('EP4');
});

const COOKIE = {
  headers: {
    'Set-Cookie': 'SID=a1; Expires=Wed, 21 Oct 2065 07:28:00 GMT; HttpOnly, lang=en; Path=/',
  },
  body: 'Ok.',
};
const hasCookie = ({ headers }: Seen) =>
  headers.cookie === 'SID=a1; lang=en' && !headers.authorization;

test.each(['ios', 'emulator'])(
  'without a variable, the session is the cookie on %s',
  async (phone) => {
    const remote = await start({}, COOKIE, hasCookie, { phone });
    expect(await remote.press()).toMatchObject({ outcome: 'ok' });
  },
);

test('Android, which shows a script no cookie, says so', async () => {
  const remote = await start({}, COOKIE, hasCookie);
  expect(await remote.press()).toMatchObject({
    outcome: 'failed',
    text: 'Login: no token or cookie',
  });
});

test.each(PHONES)(
  'without a variable, a body that is a token still serves on %s',
  async (phone) => {
    const accepts = ({ headers }: Seen) => headers.authorization === 'Bearer abc';
    const remote = await start({}, { ...COOKIE, body: 'abc\n' }, accepts, { phone });
    expect(await remote.press()).toMatchObject({ outcome: 'ok' });
  },
);

test.each([
  [true, { outcome: 'ok' }],
  [false, { outcome: 'failed', text: 'Login: no token or cookie' }],
])('with a token of null, a server that is open (%s) is asked once', async (isOpen, answer) => {
  const remote = await start({ variable: 'sid' }, { body: { sid: null } }, () => isOpen);
  expect(await remote.press()).toMatchObject(answer);
  expect(remote.paths()).toEqual(['/auth', '/block?for=5']);
});
