import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { DISPLAYS } from '../../src/pkjs/scene/display';
import { filesUnder } from '../../tools/build/step';
import { writeMaterial } from '../../tools/store/material';
import { describeLong } from '../support/suites';

describeLong('the store', () => {
  test(
    'the store material has the sizes that the stores ask for',
    { timeout: 300_000 },
    async () => {
      const folder = mkdtempSync(join(tmpdir(), 'tessera-store-'));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      await writeMaterial(folder);
      const picture = (name: string) => PNG.sync.read(readFileSync(join(folder, name)));

      for (const size of [48, 80, 144])
        expect(picture(`icon-${size}.png`)).toMatchObject({ width: size, height: size });
      expect(picture('banner.png')).toMatchObject({ width: 720, height: 320 });
      expect(readFileSync(join(folder, 'description.txt'), 'utf8').length).toBeLessThanOrEqual(
        1600,
      );
      for (const { name, width, height } of DISPLAYS) {
        const shots = readdirSync(join(folder, 'screenshots'))
          .filter((file) => file.startsWith(`${name}_`))
          .map((file) => picture(`screenshots/${file}`));
        expect(shots).toMatchObject(Array(5).fill({ width, height }));
        expect(new Set(shots.map(({ data }) => data.toString('base64'))).size).toBe(5);
      }
    },
  );
});

test('no script publishes', () => {
  const scripts = ['package.json', '.ci/run', 'wscript', ...filesUnder('tools')];
  const publishes = /pebble\W+publish/;
  expect(readFileSync('docs/publishing.md', 'utf8')).toMatch(publishes);
  expect(scripts.filter((file) => publishes.test(readFileSync(file, 'utf8')))).toEqual([]);
});
