import { encode } from 'jpeg-js';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { startServer } from '../../support/http';
import { startSim, type Sim } from '../../support/sim';
import { widgetDocument } from './support';

const [WIDTH, HEIGHT] = [200, 240];

/** Red above blue, with a ramp of green down the side so that it needs many colours. */
function pixels() {
  const data = Buffer.alloc(4 * WIDTH * HEIGHT);
  for (let at = 0; at < WIDTH * HEIGHT; at++) {
    const [x, y] = [at % WIDTH, Math.floor(at / WIDTH)];
    data.set(
      x < 30 ? [x * 8, y, 90, 255] : y < HEIGHT / 2 ? [255, 0, 0, 255] : [0, 0, 255, 255],
      4 * at,
    );
  }
  return { width: WIDTH, height: HEIGHT, data };
}
const FILES: Record<string, Buffer> = {
  '/a.png': PNG.sync.write(Object.assign(new PNG(pixels()), pixels())),
  '/a.jpg': encode(pixels(), 95).data,
  '/broken': Buffer.from('<html>'),
};

async function open(keys: object, options: object = {}, named = '') {
  const server = await startServer(({ path }) =>
    path === '/which' ? { body: named } : FILES[path] ? { body: FILES[path] } : { status: 404 },
  );
  const rest = { base_url: `${server.url}/`, variables: { token: 's3cret' } };
  const sim = await startSim({
    config: widgetDocument({ kind: 'image', ...keys }, {}, rest),
    ...options,
  });
  return { sim, paths: () => server.requests.map(({ path }) => path) };
}

const isComplete = (sim: Sim) => () => !sim.texts().length;
const halves = (sim: Sim) => [30, 130].map((y) => sim.picture().colorAt(90, y));

test.each(['a.png', 'a.jpg'])('%s fills the screen', async (url) => {
  const { sim } = await open({ url }, { phone: 'ios' });
  await sim.waitFor(isComplete(sim));
  expect(halves(sim)).toEqual(['#ff0000', '#0000ff']);
});

test.each(['a.png', 'a.jpg'])('a read that answers with %s itself shows it', async (url) => {
  const { sim, paths } = await open({ read: { url } });
  await sim.waitFor(isComplete(sim));
  expect(halves(sim)).toEqual(['#ff0000', '#0000ff']);
  expect([...new Set(paths())]).toEqual([`/${url}`]);
});

test('it arrives from the top, with rising progress', async () => {
  const { sim } = await open({ url: 'a.png' }, { latency: 300, launch: false });
  const shown = new Set<string>();
  await sim.launch();
  await sim.waitFor(() => {
    const text = sim.texts().at(-1);
    if (text?.endsWith('%')) shown.add(text);
    return shown.size && !text;
  });
  expect([...shown]).toEqual(['25%', '50%', '75%']);
});

test('aplite gets a smaller one', async () => {
  const { sim } = await open({ url: 'a.png' }, { platform: 'aplite' });
  await sim.waitFor(isComplete(sim));
  expect(sim.screen().heap_free_min).toBeGreaterThanOrEqual(2048);
  expect(new Set(sim.picture().pixels).size).toBe(2);
});

test('refresh and Select load it again, until the tile is left', async () => {
  const { sim, paths } = await open({ url: 'a.png', refresh: 30 });
  await sim.waitFor(isComplete(sim));
  await sim.steps('select settle');
  expect(paths()).toHaveLength(2);
  await sim.steps('wait:35000 back wait:90000');
  expect(paths()).toHaveLength(3);
});

test('a reading gives the URL', async () => {
  const { sim } = await open({ read: { url: 'which' } }, {}, 'a.jpg');
  await sim.waitFor(isComplete(sim));
  expect(halves(sim)).toEqual(['#ff0000', '#0000ff']);
});

test("a reading's URL gets no variables, and never reaches the watch", async () => {
  const { sim, paths } = await open({ read: { url: 'which' } }, {}, 'x?<<token>>');
  await sim.waitFor('404 Not Found');
  expect(paths().join()).not.toContain('s3cret');
  expect(sim.texts()).toEqual(['Tile', '404 Not Found']);
});

test('what is no picture is named so', async () => {
  const { sim } = await open({ url: 'broken' });
  await sim.waitFor(/PNG|JPEG/);
  expect(sim.texts()).toContain('Tile');
});

test("a stranger's URL is fetched from the stranger, without the hub's credentials", async () => {
  const stranger = await startServer(({ path }) => ({
    body: path === '/which' ? 'a.png' : FILES['/a.png'],
  }));
  const hub = await startServer();
  const rest = { base_url: `${hub.url}/`, auth: { type: 'bearer', token: 's3cret' } };
  const widget = { kind: 'image', read: { url: `${stranger.url}/which` } };
  const sim = await startSim({ config: widgetDocument(widget, {}, rest) });
  await sim.waitFor(isComplete(sim));
  expect(halves(sim)).toEqual(['#ff0000', '#0000ff']);
  expect(hub.requests).toEqual([]);
  expect(JSON.stringify(stranger.requests)).not.toContain('s3cret');
});

test('a refused picture is not asked for again until a press or a save', async () => {
  const rest = { auth: { type: 'bearer', token: 'old' } };
  const config = widgetDocument({ kind: 'image', url: 'a.png', refresh: 2 }, {}, rest);
  const sim = await startSim({ config, http: () => ({ status: 401 }) });
  await sim.steps('wait:60000');
  expect(sim.texts()).toContain('401 Unauthorized');
  expect(sim.exchanges).toHaveLength(1);
  await sim.steps('select wait:60000');
  expect(sim.exchanges).toHaveLength(2);
  await sim.paste(config);
  await sim.steps('wait:60000');
  expect(sim.exchanges).toHaveLength(3);
});
