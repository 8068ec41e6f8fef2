import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { parse } from 'acorn';
import { expect, test } from 'vitest';
import { readBuilt } from '../src/sim/built';
import { filesUnder } from '../tools/build/step';
import { startSim } from './support/sim';
import { asked, remote } from './support/tiles';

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

test('a launch and a press run no settings, MQTT, image, widget or panel code', async () => {
  const telling = shipped.replace(
    /"\.\/([\w-]+)\.js":\(?function\([^)]*\)\{/g,
    '$&console.log("ran $1");',
  );
  const sim = await startSim({
    script: new Script(telling),
    config: remote(['lamp']),
    http: () => ({}),
  });
  expect(sim.log).toContain('ran settings');
  sim.log.length = 0;
  await sim.steps('relaunch up settle wait:5000');
  expect(asked(sim)).toEqual(['lamp']);
  // What the launch shares with the previews is a chunk of its own, named after one of its modules.
  expect(sim.log).toEqual(['ran index', 'ran bytes', 'ran base64', 'ran lingering']);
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
