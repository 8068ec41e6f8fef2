import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { wireUrl } from '../../../src/pkjs/values/url';
import { iosUrl } from '../../../src/sim/phone/ios-url';
import { startBroker } from '../../support/broker';
import { startServer } from '../../support/http';
import { PHONES } from '../../support/remote';
import { startSim } from '../../support/sim';
import { remote, VIBRATIONS } from '../../support/tiles';
import { mqttRemote } from '../sources/mqtt/fixtures';

const TYPED = 'set?color=#ff0000&level=50%&sum={1%2B2}';
const SENT = '/set?color=%23ff0000&level=50%25&sum=%7B1%2B2%7D';

test.each([
  ['http://hub', 'http://hub'],
  ['http://hub?a', 'http://hub/?a'],
  ['http://hub#a', 'http://hub/%23a'],
  ['http://hub\\@other/', 'http://hub/%5C@other/'],
  ['http://[::1]:81/a[0]|^`', 'http://[::1]:81/a%5B0%5D%7C%5E%60'],
  ['http://me@home:50%off@hub/', 'http://me%40home:50%25off@hub/'],
  ["http://hub/it's?it's", "http://hub/it's?it%27s"],
  ['http://hub/api/../a/./b/..?c=/../', 'http://hub/a/?c=/../'],
  ['http://hub//a;b=1,2:3?%2f%2%%20', 'http://hub//a;b=1,2:3?%2f%252%25%20'],
])('%s goes as %s', (typed, sent) => {
  expect(wireUrl(typed)).toBe(sent);
});

test('neither a browser nor iOS changes what is sent', () => {
  const piece = fc.oneof(
    fc.constantFrom(...`/?#%.'\\{[ é`, '..', '%2e', '%2B'),
    fc.string({ unit: 'binary', maxLength: 2 }).map((text) => text.replace(/[&=]/g, '')),
  );
  const isStable = fc.property(fc.array(piece), (pieces) => {
    const url = wireUrl(`http://hub/${pieces.join('')}`);
    expect([new URL(url).href, iosUrl(url), wireUrl(url)]).toEqual([url, url, url]);
  });
  fc.assert(isStable, { seed: 1, numRuns: 500 });
});

test.each([
  ['/a?level=50%', undefined],
  ['/a{?b=%2B', '/a%7B?b=%2B'],
  ['/a?b={%2B#c', '/a?b=%7B%252B'],
  ['/a?b=1&c&&b=2', '/a?b=1&b=2&c'],
])('left to itself, iOS makes of %s: %s', (typed, sent) => {
  expect(iosUrl(`http://hub${typed}`)).toBe(sent && `http://hub${sent}`);
});

describe.each(PHONES)('on %s', (phone) => {
  async function run(config: object, steps: string) {
    const server = await startServer(() => ({ body: { token: 'schlüssel', level: 20 } }));
    const sim = await startSim({ config: { ...config, base_url: `${server.url}/` }, phone });
    await sim.steps(steps);
    return { sim, requests: server.requests, paths: server.requests.map(({ path }) => path) };
  }

  test('a login and a command keep their whole URL, and their headers are UTF-8', async () => {
    const headers = { Title: 'Tür', Message: 'Tür ✓' };
    const auth = { type: 'login', request: { url: TYPED }, variable: 'token' };
    const config = { ...remote(['Up'], { up: { url: TYPED } }), headers, auth };
    const { sim, requests, paths } = await run(config, 'up settle');
    expect(paths).toEqual([SENT, SENT]);
    const read = (value = '') => Buffer.from(value, 'latin1').toString();
    expect(
      requests.map(({ headers }) =>
        [headers.title, headers.message, headers.authorization].map(read),
      ),
    ).toEqual([
      ['Tür', 'Tür ✓', ''],
      ['Tür', 'Tür ✓', 'Bearer schlüssel'],
    ]);
    expect(sim.watch.vibrations).toEqual([VIBRATIONS.ok]);
  });

  test.each([
    ['config_url', { config_url: TYPED }],
    ['a picture', { open_default: true, tiles: [{ widget: { kind: 'image', url: TYPED } }] }],
  ])('%s keeps its whole URL', async (_, config) => {
    expect((await run(config, 'wait:2000 settle')).paths).toEqual([SENT]);
  });

  test('a broker is reached at such a URL', async () => {
    const broker = await startBroker();
    const config = mqttRemote({ url: `${broker.url}/${TYPED}` }, { topic: 'lamp', data: 'on' });
    const sim = await startSim({ config, phone });
    await sim.steps('up settle');
    expect(broker.payloads('lamp')).toEqual(['on']);
  });

  test('an address in a variable stays out of the log, however it is encoded', async () => {
    const server = await startServer();
    const variables = { hook: `${server.url}/sesame#{open}` };
    const config = {
      ...remote(['Up'], { up: { url: '<<hook>>' } }),
      variables,
      debug_logging: true,
    };
    const sim = await startSim({ config, phone });
    await sim.steps('up settle');
    expect(sim.log.join('\n')).toContain('POST <<hook>>');
    expect(sim.log.join('\n')).not.toContain('sesame');
  });
});
