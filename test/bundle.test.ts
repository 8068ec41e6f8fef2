import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { parse } from 'acorn';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf, decodeBase85, PACKED_MARK } from '../src/pkjs/text/inflate';
import { readBuilt } from '../src/sim/built';
import { encodeBase85, packCode } from '../tools/build/pack-script';
import { filesUnder } from '../tools/build/step';
import { startBroker } from './support/broker';
import { startSim, type SimOptions } from './support/sim';
import { asked, documentOf, remote } from './support/tiles';

const shipped = readBuilt('pebble-js-app.js').toString();

test('the phone script is ES5, in at most 500 KB', () => {
  parse(shipped, { ecmaVersion: 5 });
  expect(Buffer.byteLength(shipped)).toBeLessThanOrEqual(500_000);
});

test('it names the licence of every library that the phone or the settings page imports', () => {
  const imported = [...filesUnder('src/pkjs'), ...filesUnder('src/settings')]
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(/ from '([a-z][\w-]*)'/g)])
    .map(([, name]) => name);
  const notices = shipped.slice(0, shipped.indexOf('*/'));
  expect(imported).toContain('fflate');
  for (const name of ['pebble-clay', ...imported]) expect(notices).toContain(`${name}: Copyright`);
  expect(notices).toContain('Permission is hereby granted');
  expect(notices).toContain('Material Design Icons');
});

const CHUNK = /"\.\/([\w-]+)\.js":(function\(\)\{\/\/(.*)\n\})/g;
const codeIn = Object.fromEntries(
  [...shipped.matchAll(CHUNK)].map(([, name, , text]) => [name, codeOf(text)]),
);
const isPacked = (name: string) => shipped.includes(`"./${name}.js":function(){//${PACKED_MARK}`);
const sizeOf = (names: string[]) => names.reduce((sum, name) => sum + codeIn[name].length, 0);

/** The chunks that a later launch runs, with "sent" for each message to the watch. */
async function runBy(steps: string, options: SimOptions) {
  const telling =
    'var send = Pebble.sendAppMessage.bind(Pebble);' +
    'Pebble.sendAppMessage = (...all) => (console.log("sent"), send(...all));' +
    shipped.replace(CHUNK, 'get "./$1.js"() { console.log("$1"); return $2; }');
  const sim = await startSim({ script: new Script(telling), http: () => ({}), ...options });
  await sim.steps('settle');
  sim.log.length = 0;
  await sim.steps(`relaunch ${steps} settle wait:5000`);
  return { sim, ran: sim.log.filter((line) => line !== 'sent') };
}

test('every chunk is ES5 too', () => {
  expect(sizeOf(Object.keys(codeIn))).toBeGreaterThan(shipped.length);
  for (const code of Object.values(codeIn)) parse(code, { ecmaVersion: 5 });
});

test('a launch greets the watch before it loads the code for a press, and loads no more', async () => {
  const { sim, ran } = await runBy('up', { config: remote(['lamp']) });
  expect(asked(sim)).toEqual(['lamp']);
  expect(sim.log.slice(0, 4)).toEqual(['index', 'greeting', 'sent', 'press']);
  expect(ran).toEqual(['index', 'greeting', 'press']);
  // An import can bring in much: see `DEFERRED` in tools/build/plugins/deferred.ts.
  expect(sizeOf(['index', 'greeting'])).toBeLessThan(26_000);
  expect(sizeOf(ran)).toBeLessThan(92_000);
});

test.each([
  ['a status', { type: 2, status: { url: 'lamp', variable: 'lamps[?@.id==1].on' } }],
  ['a sequence', { then: [{ url: 'fan' }] }],
  ['an MQTT message', { url: undefined, topic: 'lamp' }],
])('%s waits for no code to be inflated', async (_, up) => {
  const broker = await startBroker();
  const { ran } = await runBy('up', {
    config: { ...remote(['lamp'], { up }), mqtt: { url: broker.url } },
    http: () => ({ body: { lamps: [{ id: 1, on: true }] } }),
  });
  expect(ran.length).toBeGreaterThan(3);
  expect(ran.filter(isPacked)).toEqual([]);
});

test('only a widget with a picture loads the decoders, and none loads a hub', async () => {
  async function codeFor(widget: object) {
    const config = documentOf([{ payload: { title: 'One' }, widget }], { open_default: true });
    return (await runBy('', { config })).ran.map((name) => codeIn[name]).join();
  }
  const slider = await codeFor({ kind: 'slider', read: { url: 'level' } });
  expect(slider).not.toContain('IDAT');
  expect(await codeFor({ kind: 'image', url: 'camera' })).toContain('IDAT');
  for (const hubWord of ['subscribe_entities', 'bridge/devices']) {
    expect(Object.values(codeIn).join()).toContain(hubWord);
    expect(slider).not.toContain(hubWord);
  }
});

test('packed code of any length comes back whole', () => {
  const codes = fc.string({ unit: 'binary-ascii', maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(codes, (code) => codeOf(packCode(code)) === code),
    { seed: 1 },
  );
  const extremes = new Uint8Array([0, 0, 0, 0, 255, 255, 255, 255]);
  expect(decodeBase85(encodeBase85(extremes))).toEqual(extremes);
});

test('the `npm dedupe` in `pebble build` finds nothing to update', () => {
  // It takes the newest version of every package that is installed twice, unless that is pinned.
  const [{ overrides, devDependencies }, { packages }] = ['package.json', 'package-lock.json'].map(
    (file) => JSON.parse(readFileSync(file, 'utf8')),
  );
  const installed = Object.entries<{ version: string }>(packages).map(([path, { version }]) => ({
    name: path.split('node_modules/').pop()!,
    version,
  }));
  const loose = installed.filter(
    ({ name, version }) =>
      installed.filter((each) => each.name === name).length > 1 &&
      ![devDependencies[name], overrides[`${name}@${parseInt(version)}`]].includes(version),
  );
  expect(loose).toEqual([]);
});
