// The whole app as a plate, with a real broker.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { startBroker } from '../../../support/broker';
import { startServer } from '../../../support/http';
import { startSim } from '../../../support/sim';
import { describeLong } from '../../../support/suites';
import { BASE, VIBRATIONS } from '../../../support/tiles';
import { benchPlate, jsonl, plateDocument } from './bench';
import { onlinePlate } from './online';

const SAMPLES = '../shared/samples/openhasp';
const row = (y: number) => ({ x: 10, y, w: 220, h: 60, text_font: 28 });
const PAGES = [
  { page: 1, id: 1, obj: 'label', text: 'Hello', ...row(10) },
  { id: 2, obj: 'btn', text: 'Ring', ...row(80) },
  { id: 3, obj: 'slider', val: 4, max: 10, ...row(150) },
  { id: 4, obj: 'btn', text: 'More', action: 'p2', ...row(220) },
  { id: 0, swipe: 1 },
  { page: 2, id: 1, obj: 'label', text: 'Second', ...row(10) },
];

function redPng() {
  const png = new PNG({ width: 8, height: 8 });
  png.data.fill(Buffer.from([255, 0, 0, 255]));
  return PNG.sync.write(png);
}

describe('a plate', () => {
  it.each(['android', 'ios', 'emulator'] as const)(
    'reports presses and obeys commands on %s',
    async (phone) => {
      const { sim, command, states } = await onlinePlate(PAGES, {}, { phone });
      await sim.steps('select settle hold-select settle down select up up select settle');
      expect(
        states('p1b2')
          .map(({ event }) => event)
          .join(' '),
      ).toMatch(/^down up down long (hold )*release$/);
      expect([states('p1b3')[0], states('p1b3').at(-1)]).toEqual([
        { event: 'down', val: 4 },
        { event: 'up', val: 6 },
      ]);
      await command('p1b1.text', 'Héllo again');
      await sim.waitFor('Héllo');
    },
  );

  it.each(['little', 'big'])('reads pages that are served as %s-endian UTF-16', async (order) => {
    const body = Buffer.from(`\ufeff${jsonl([{ ...PAGES[0], text: 'Grüße' }])}`, 'utf16le');
    const server = await startServer(() => ({ body: order === 'big' ? body.swap16() : body }));
    const config = plateDocument('', { panel: { pages: `${server.url}/pages.jsonl` } });
    const sim = await startSim({ config });
    await sim.waitFor('Grüße');
  });

  it('sends one small message for one change, and none for another page', async () => {
    const { sim, command } = await onlinePlate(PAGES);
    const before = sim.screen();
    await command('p2b1.text', 'Unseen');
    await command('p1b1.text', 'Jello');
    await sim.waitFor('Jello');
    await sim.steps('settle');
    expect(sim.screen().messages - before.messages).toBe(1);
    expect(sim.screen().bytes - before.bytes).toBeLessThan(60);
  });

  it('opens and closes a drop-down list on command', async () => {
    const { sim, command, states } = await onlinePlate([
      PAGES[0],
      { id: 2, obj: 'dropdown', options: 'Low\nHigh', ...row(80) },
    ]);
    for (const [method, shown] of [
      ['open', 'High'],
      ['close', 'Hello'],
      ['open', 'High'],
    ]) {
      await command(`p1b2.${method}`, '');
      await sim.waitFor(shown);
    }
    await sim.steps('down select settle');
    expect(states('p1b2')).toEqual([{ event: 'changed', val: 1, text: 'High' }]);
    expect(sim.texts()).toEqual(['Hello', 'High']);
  });

  it('is offline once closed, and through its will when cut off', async () => {
    const { sim, broker } = await onlinePlate(PAGES);
    const presence = () => broker.payloads('hasp/plate/LWT').join();
    broker.cut();
    await sim.waitFor(() => presence() === 'online,offline,online');
    await sim.steps('back');
    await sim.waitFor(
      () => presence() === 'online,offline,online,offline' && !broker.connections(),
    );
    expect(broker.published.filter(({ retain }) => retain).map(({ topic }) => topic)).toEqual(
      Array(4).fill('hasp/plate/LWT'),
    );
  });

  it('works with no broker, by buttons and by swipes', async () => {
    const sim = await startSim({ config: plateDocument(PAGES), platform: 'emery' });
    await sim.steps('select settle');
    expect(sim.texts().join()).not.toMatch(/broker/i);
    await sim.steps('down down select settle');
    expect(sim.texts()).toContain('Second');
    await sim.steps('select settle');
    await sim.swipe('left');
    await sim.waitFor('Second');
  });

  it('runs offline.cmd and online.cmd, and a press while the broker is down is never sent', async () => {
    const files = { 'L:/online.cmd': 'p1b1.text=Linked', 'L:/offline.cmd': 'p1b1.text=Alone' };
    const { sim, broker, states } = await onlinePlate(PAGES, { files });
    await sim.waitFor('Linked');
    await broker.stop();
    await sim.waitFor('Alone');
    await sim.steps('select settle');
    expect(sim.watch.vibrations.at(-1)).toEqual(VIBRATIONS.failed);
    expect(sim.texts().join()).toMatch(/Broker/);
    await broker.start();
    await sim.waitFor('Linked', 120_000);
    expect(states('p1b2')).toEqual([]);
  });

  describeLong('left alone', () => {
    it('goes idle, closes a message and keeps a clock', async () => {
      const { sim, broker, command } = await onlinePlate([
        ...PAGES,
        { page: 1, id: 1, template: 'T %M:%S' },
      ]);
      const time = () => sim.texts().find((text) => text.startsWith('T '));
      const first = time();
      await command('jsonl', { page: 1, id: 9, obj: 'msgbox', text: 'Doorbell', auto_close: 5000 });
      await sim.waitFor('Doorbell');
      await sim.waitFor('Ring');
      expect(time()).not.toBe(first);
      await sim.waitFor(() => broker.payloads('hasp/plate/state/idle').includes('long'), 200_000);
      await sim.steps('select settle');
      expect(broker.payloads('hasp/plate/state/idle')).toEqual(['off', 'short', 'long', 'off']);
    });
  });

  it('loads pages, scripts and pictures from a drive on a server, before it obeys the broker', async () => {
    const served: Record<string, string | Buffer> = {
      '/plate/pages.jsonl': jsonl([PAGES[0], { id: 2, obj: 'img', x: 0, y: 80, w: 240, h: 240 }]),
      '/plate/boot.cmd': 'p1b2.src=L:/red.png',
      '/plate/red.png': redPng(),
    };
    const server = await startServer(({ path }) => ({
      status: served[path] ? 200 : 404,
      body: served[path],
      delay: 50,
    }));
    const broker = await startBroker();
    await broker.publish('hasp/plate/command/p1b1.text', 'Retained', { retain: true });
    const config = {
      ...plateDocument('', {
        mqtt: { url: broker.url },
        base_url: server.url,
        headers: { 'X-Key': 'k' },
      }),
      files: { 'L:/': { url: '/plate/' } },
    };
    const sim = await startSim({ config });
    await sim.waitFor('Retained');
    await sim.waitFor(() => sim.screen().background === '#ff0000');
    expect(server.requests.every(({ headers }) => headers['x-key'] === 'k')).toBe(true);
  });

  it('answers a press that still waits for its script when the tile is closed', async () => {
    const pages = [{ ...PAGES[1], action: { up: 'run /slow.cmd' } }];
    const config = plateDocument(pages, { files: { 'L:/slow.cmd': { url: `${BASE}slow.cmd` } } });
    const sim = await startSim({ config, http: () => ({ body: 'page 2', delay: 15_000 }) });
    await sim.steps('select wait:500 back');
    expect(await sim.settle(5000)).toBe(true);
  });

  it('says why its pages did not load', async () => {
    const server = await startServer(() => ({ status: 404 }));
    const sim = await startSim({
      config: plateDocument('', { panel: { pages: `${server.url}/a.jsonl` } }),
    });
    await sim.waitFor('404');
  });

  it('gives no remote command its document or its credentials', async () => {
    const server = await startServer(() => ({ body: redPng() }));
    const secrets = {
      base_url: server.url,
      headers: { 'X-Key': 's3cret' },
      auth: { type: 'bearer', token: 's3cret' },
      variables: { token: 's3cret' },
      debug_logging: true,
    };
    const { sim, broker, command, states } = await onlinePlate(PAGES, secrets);
    const stored = () => [...sim.state.phone].filter(([, value]) => value.includes('s3cret'));
    const before = stored();
    const lines = [
      `jsonl {"page":1,"id":7,"obj":"img","src":"${server.url}/a?<<token>>"}`,
      `p1b2.action={"up":"p1b7.src=${server.url}/b?<<token>>"}`,
      `run ${server.url}/a.cmd`,
      ...'config/mqtt|mqttpass hunter2|factoryreset|calibrate|p1b1.text=<<token>>|p1b1.text'.split(
        '|',
      ),
    ];
    for (const line of lines) await command('', line);
    await broker.publish('hasp/plate/config/mqtt', '');
    await command('p1b1.text', 'x'.repeat(70_000));
    await sim.waitFor(() => states('p1b1').length);
    await sim.steps('select settle');

    expect(states('p1b1')).toEqual([{ text: '<<token>>' }]);
    expect(server.requests.map(({ path }) => decodeURI(path))).toEqual([
      '/a?<<token>>',
      '/b?<<token>>',
    ]);
    expect(JSON.stringify([server.requests, broker.published, sim.log, sim.texts()])).not.toMatch(
      /s3cret|hunter2|xxx/,
    );
    expect(sim.log.join()).toContain('calibrate: a watch has no such hardware');
    expect(stored()).toEqual(before);
  });

  for (const name of existsSync(SAMPLES) ? readdirSync(SAMPLES) : []) {
    it(`shows each page of ${name}`, async () => {
      const pages = readFileSync(`${SAMPLES}/${name}`, 'utf8');
      const { sim, command, states } = await onlinePlate(pages, {
        panel: { width: 480, height: 480 },
      });
      const { numbers } = benchPlate(pages).page().pager!;
      const pictures = new Set<string>();
      for (const page of numbers) {
        await command('page', page);
        await sim.waitFor(() => states('page').at(-1) === page);
        await sim.steps('wait:300 settle');
        pictures.add(sim.picture().png().toString('base64'));
      }
      expect(pictures.size).toBe(numbers.length);
    });
  }
});
