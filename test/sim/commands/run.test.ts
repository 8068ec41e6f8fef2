import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { files } from '../../../package.json';
import { startServer } from '../../support/http';
import { COLORS, remote, rooms } from '../../support/tiles';
import { workspace } from './cli';

/** Only what the package ships, with no node_modules near. */
function install(folder: string) {
  for (const path of [...files, 'package.json'])
    cpSync(path, join(folder, 'package', path), { recursive: true });
  return join(folder, 'package/dist/tessera.js');
}

test('a press reaches a real server, and stdout holds only the screens', async () => {
  const server = await startServer(() => ({ body: { on: true }, delay: 200 }));
  const status = { url: 'state', variable: 'on', good: true };
  const config = {
    ...remote(['Lamp'], { up: { type: 2, status } }),
    base_url: `${server.url}/`,
    debug_logging: true,
  };
  const { tessera, folder } = workspace({ 'home.json': config });
  const { code, screens } = await tessera(
    'run --config home.json --platform chalk screen up settle screen shot:a/b.png back back screen',
  );
  expect(code).toBe(0);
  expect(server.requests).toMatchObject([{ method: 'GET', path: '/state' }]);
  const [before, after, closed] = screens();
  expect(Object.keys(before)).toEqual([
    'running',
    'texts',
    'background',
    'messages',
    'bytes',
    'heap_free_min',
    'glance',
  ]);
  expect(before).toMatchObject({
    running: true,
    texts: expect.arrayContaining(['Lamp']),
    background: COLORS.own,
  });
  expect(after.background).toBe(COLORS.good);
  expect(after.bytes).toBeGreaterThan(before.bytes);
  expect(closed).toMatchObject({ running: false, texts: [] });
  const { width, data } = PNG.sync.read(readFileSync(join(folder, 'a/b.png')));
  expect([width, data[3], data[(90 * 180 + 90) * 4 + 3]]).toEqual([180, 0, 255]);
});

test('--state keeps both stores, and the steps then begin before any message', async () => {
  const { tessera } = workspace({ 'home.json': rooms(2) });
  await tessera('run --config home.json --state kept');
  const { screens } = await tessera('run --state kept screen settle screen');
  expect(screens()).toMatchObject([
    { texts: ['Room 0', 'Room 1'], messages: 0 },
    { texts: ['Room 0', 'Room 1'] },
  ]);
});

test('damaged state files count as empty storage', async () => {
  const { tessera } = workspace({
    'home.json': rooms(1),
    'watch.json': '{"1',
    'phone.json': 'null',
  });
  const { screens, stderr } = await tessera('run --config home.json --state . screen');
  expect(stderr).toMatch(/watch.json is not readable[^]*phone.json is not readable/);
  expect(screens()[0].texts).toEqual(['Room 0']);
});

test('a bad paste is reported and changes nothing, and a good one reaches the watch', async () => {
  const { tessera } = workspace({
    'one.json': rooms(1),
    'bad.json': '{"tiles": 3}',
    'two.json': rooms(2),
  });
  const { code, screens, stderr } = await tessera(
    'run --phone emulator --config one.json paste:bad.json settle screen paste:two.json settle screen',
  );
  expect(code).toBe(0);
  expect(stderr).toMatch(/^bad\.json:1:\d+: tiles: /m);
  expect(screens().map(({ texts }) => texts)).toEqual([['Room 0'], ['Room 0', 'Room 1']]);
});

test.each([
  ['run --config bad.json screen', 1, /^bad\.json:1:\d+: tiles: /],
  ['run --config absent.json screen', 1, /absent.json: no such file/],
  ['sim bad.json', 1, /^bad\.json:1:/],
  ['run screen jump', 2, /no step "jump"/],
  ['run tap:1', 2, /tap takes X,Y/],
  ['run wait:soon', 2, /wait must be a number/],
  ['run --platform pebble', 2, /--platform must be one of aplite, /],
  ['run --loss 30', 2, /--loss must be a number from 0 to 1/],
  ['run --fast', 2, /--fast/],
  ['constructor', 2, /no command "constructor"/],
])('tessera %s is refused', async (line, code, stderr) => {
  const result = await workspace({ 'bad.json': '{"tiles": 3}' }).tessera(line);
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(stderr) });
});

test('the package works with nothing else installed', async () => {
  const { tessera, serve, folder } = workspace({ 'home.json': rooms(1) });
  const bin = install(folder);
  expect((await tessera('check home.json', bin)).code).toBe(0);
  expect((await tessera('run --config home.json screen', bin)).screens()[0].texts).toEqual([
    'Room 0',
  ]);
  const { url, stop } = await serve('', bin);
  expect(await (await fetch(url)).text()).toContain('Tessera simulator');
  expect(await stop()).toBe(0);
});

test('a crash of the phone script exits with 1', async () => {
  const { tessera, folder } = workspace();
  const bin = install(folder);
  appendFileSync(join(bin, '../pebble-js-app.js'), ';setTimeout(function () { null.x; }, 1);');
  expect(await tessera('run screen', bin)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('The phone script crashed'),
  });
});

test('--launch quick presses, and the glance outlasts the run', async () => {
  const server = await startServer(() => ({}));
  const job = { tile: 'Remote', button: 'up' };
  const config = {
    ...remote(['Lamp']),
    base_url: `${server.url}/`,
    quick_launch: job,
    glance: job,
  };
  const { tessera } = workspace({ 'home.json': config });
  await tessera('run --config home.json --state s --launch quick:up settle');
  const { screens } = await tessera('run --state s settle screen');
  expect(server.requests).toMatchObject([{ path: '/Lamp' }]);
  expect(screens()[0].glance).toBe('Done, just now');
  expect((await tessera('run --launch quick:left')).code).toBe(2);
});

test('choose: finds a row or a control, dictate: answers, and a title that is not there exits with 1', async () => {
  const server = await startServer(() => ({}));
  const widget = (title: string, keys: object) => ({
    payload: { title },
    widget: { write: { url: `${server.url}/${title}` }, ...keys },
  });
  const tiles = [
    widget('Note', { kind: 'text' }),
    widget('Input', { kind: 'select', options: ['tv', 'radio'] }),
  ];
  const { tessera } = workspace({ 'home.json': tiles });
  const { code, stderr } = await tessera(
    'run --config home.json choose:Input choose:radio settle back hold-choose:Note settle select dictate:hello settle back choose:Nope',
  );
  expect(server.requests.map(({ body }) => `${body}`)).toEqual(['radio', 'hello']);
  expect([code, stderr]).toEqual([1, 'tessera run: nothing here is titled "Nope"\n']);
});
