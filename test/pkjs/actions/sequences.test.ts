import { describe, expect, test } from 'vitest';
import { startBroker } from '../../support/broker';
import { HOME, PHONES, startRemote, tileOf } from '../../support/remote';
import { startSim } from '../../support/sim';
import { buttonTile, COLORS, documentOf, pathOf } from '../../support/tiles';

const TV = { url: 'on', then: [{ delay: 3, url: 'input' }, { url: 'volume' }] };

describe('a sequence', () => {
  test.each(PHONES)('sends its steps in order, each after its delay, on %s', async (phone) => {
    const remote = await startRemote(tileOf(TV), () => ({ delay: 100 }), { phone });
    const answers = remote.begin();
    await remote.finish(answers);
    expect(remote.paths()).toEqual(['/on', '/input', '/volume']);
    expect(remote.seen.map(({ at }) => Math.round(at / 100))).toEqual([0, 31, 32]);
    expect(answers.map(({ outcome, text }) => text ?? outcome)).toEqual([
      '1 of 3',
      '2 of 3',
      '3 of 3',
      'ok',
    ]);
  });

  test.each([
    [{ fail: 'hang' }, '2 of 3: Timed out'],
    [{ status: 500 }, '2 of 3: 500 Internal Server Error'],
  ] as const)('stops at %j, and sends nothing again', async (answer, text) => {
    const remote = await startRemote(tileOf(TV), ({ path }) => (path === '/input' ? answer : {}));
    expect(await remote.press()).toMatchObject({ outcome: 'failed', text });
    await remote.wait(60_000);
    expect(remote.paths()).toEqual(['/on', '/input']);
  });

  test('reads the status after its last step, and takes the same item of every list', async () => {
    let state = 'off';
    const status = { url: 'state', good: 'on', bad: 'off' };
    const button = { toggle: true, url: ['on', 'off'], then: [{ url: ['a', 'b'] }], status };
    const remote = await startRemote(tileOf(button), ({ path }) => {
      if (/^\/o/.test(path)) state = path.slice(1);
      return { body: state };
    });
    expect([await remote.press(), await remote.press()]).toMatchObject([
      { outcome: 'good' },
      { outcome: 'bad' },
    ]);
    expect(remote.paths().join('')).toBe('/state/on/a/state/state/off/b/state');
  });

  test('mixes HTTP and MQTT, and then says no more than sent', async () => {
    const broker = await startBroker();
    const button = {
      url: 'id',
      save: { id: 'id' },
      then: [{ topic: 'play/<<id>>', data: { id: '<<id>>' } }, { url: 'done' }],
    };
    const config = { ...tileOf(button), mqtt: { url: broker.url } };
    const remote = await startRemote(config, () => ({ body: { id: 7 } }), { clock: 'real' });
    expect(await remote.press()).toMatchObject({ outcome: 'sent' });
    expect(broker.published).toMatchObject([{ topic: 'play/7', payload: '{"id":7}' }]);
    expect(remote.paths()).toEqual(['/id', '/done']);
  });
});

describe('a saved value', () => {
  const saving = (step: object, id: unknown, more = {}) =>
    startRemote(
      {
        ...tileOf({ url: 'id', save: { id: 'id' }, then: [step] }),
        variables: { key: 'hidden' },
        ...more,
      },
      () => ({ body: { id } }),
    );

  test('stays text in a URL, a header and a body', async () => {
    const id = 'a/../b?c=<<key>>&"d"\r\nX: 1';
    const remote = await saving(
      { url: 'play/<<id>>', headers: { 'X-Id': '<<id>>' }, data: '{"id":"<<id>>"}' },
      id,
    );
    await remote.press();
    const { path, headers, body } = remote.seen[1];
    expect(path.split('/').map(decodeURIComponent)).toEqual(['', 'play', id]);
    expect(headers['x-id']).toBe(id.replace('\r\n', ' '));
    expect(JSON.parse(body)).toEqual({ id });
  });

  test('that is an address does not lead there', async () => {
    const remote = await saving({ url: '<<id>>' }, 'http://127.0.0.1:9002/open');
    await remote.press();
    expect(remote.seen.map(({ origin }) => origin)).toEqual([HOME, HOME]);
  });

  test.each([
    ['items/<<id>>/delete', '..'],
    ['http://127.0.0.<<id>>/x', '2'],
  ])('cannot move %s with %j', async (url, id) => {
    const remote = await saving({ url }, id);
    expect(await remote.press()).toMatchObject({ text: '2 of 2: Saved value alters URL' });
    expect(remote.paths()).toEqual(['/id']);
  });

  test.each([undefined, null, 'unknown'])('that is %j fails its step', async (id) => {
    const remote = await saving({ url: 'play/<<id>>' }, id);
    expect(await remote.press()).toMatchObject({
      outcome: 'failed',
      text: '1 of 2: No "id" in reply',
    });
    expect(remote.paths()).toEqual(['/id']);
  });

  test('stays out of the log', async () => {
    const remote = await saving({ url: 'play/<<id>>' }, 'sesame', { debug_logging: true });
    await remote.press();
    const log = remote.phone.exports.readLog().join('\n');
    expect(log).toContain('/play/***');
    expect(log).not.toContain('sesame');
  });
});

test.each([
  [
    { variable: 'remaining', format: '<<value>> left' },
    { outcome: 'ok', text: '3 left' },
  ],
  [
    { variable: 'remaining', good: 0, bad: '*' },
    { outcome: 'bad', text: '3' },
  ],
  [{}, { outcome: 'ok', text: '{"remaining":3}' }],
  [{ variable: 'other' }, { outcome: 'sent', text: 'Variable not found' }],
])('show %j gives %j', async (show, answer) => {
  const remote = await startRemote(tileOf({ url: 'feed', show }), () => ({
    body: { remaining: 3 },
  }));
  expect(await remote.press()).toMatchObject(answer);
  expect(remote.paths()).toEqual(['/feed']);
});

describe('on the watch', () => {
  const scene = { url: 'on', then: [{ delay: 40, url: 'input' }] };
  const TILES = {
    button: [buttonTile('TV', ['', '', 'Film'], { mid: scene }), 'back back'],
    widget: [{ payload: { title: 'TV' }, widget: { kind: 'button', write: scene } }, 'back back'],
  } as const;

  async function start(tile: object) {
    const paths: string[] = [];
    const http = ({ url }: { url: string }) => (paths.push(pathOf(url)), {});
    const sim = await startSim({ config: documentOf([tile]), http });
    await sim.steps('select settle select');
    await sim.waitFor('2 of 2');
    return { sim, paths };
  }

  test.each(Object.entries(TILES))('a %s shows its step through a long wait', async (_, [tile]) => {
    const { sim, paths } = await start(tile);
    await sim.wait(38_000);
    expect(sim.texts()).toContain('2 of 2');
    await sim.wait(3000);
    expect(paths).toEqual(['on', 'input']);
    expect(sim.texts()).not.toContain('2 of 2');
    expect(sim.screen().background).not.toBe(COLORS.failed);
    expect(sim.watch.vibrations).toHaveLength(1);
  });

  test.each(Object.entries(TILES))('leaving a %s asks first', async (_, [tile, leave]) => {
    const { sim } = await start(tile);
    await sim.steps(leave);
    expect(sim.screen().running).toBe(true);
    expect(sim.texts()).toContain('Not sent yet');
  });

  test('a step that a suspension has made late is not sent', async () => {
    const { sim, paths } = await start(TILES.button[0]);
    await sim.steps('suspend wait:300000 resume wait:60000');
    expect(paths).toEqual(['on']);
  });
});

describe('a device that leaves the network when it is off', () => {
  const status = { url: 'power', good: 'on', bad: 'off', unreachable: 'off' };
  const toggle = { toggle: true, url: ['wake', 'sleep'], status };

  test.each(['hang', 'reset'] as const)(
    'is turned on and off, if it goes as by a %s',
    async (fail) => {
      let isOn = false;
      const remote = await startRemote(tileOf(toggle), ({ path }) => {
        if (path !== '/power') return ((isOn = path === '/wake'), {});
        return isOn ? { body: 'on' } : { fail };
      });
      expect([await remote.press(), await remote.press()]).toMatchObject([
        { outcome: 'good' },
        { outcome: 'bad' },
      ]);
      expect(remote.seen[1]).toMatchObject({
        path: '/wake',
        at: expect.toSatisfy((at) => at < 3100),
      });
    },
  );

  test('is not taken for off when it answers with an error', async () => {
    const remote = await startRemote(tileOf(toggle), () => ({ status: 503 }));
    expect(await remote.press()).toMatchObject({ outcome: 'failed' });
    expect(remote.paths()).toEqual(['/power']);
  });

  test('is off when its topic is silent, but not when the broker is gone', async () => {
    const broker = await startBroker();
    const silent = { topic: 'tv', good: 'on', bad: 'off', unreachable: 'off', timeout: 0.3 };
    const config = { ...tileOf({ status: silent }), mqtt: { url: broker.url } };
    const remote = await startRemote(config, undefined, { clock: 'real' });
    expect(await remote.press()).toMatchObject({ outcome: 'bad' });
    await broker.stop();
    const other = await startRemote(config, undefined, { clock: 'real' });
    expect(await other.press()).toMatchObject({ outcome: 'failed' });
  });
});
