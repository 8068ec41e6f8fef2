// What 1.0.0's manual promised of the command. Nothing here is changed to suit a later version.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readDocumentFile } from '../../../src/sim/commands/document-file';
import { buttonTile, documentOf } from '../../support/tiles';
import { workspace } from './cli';

/** Its examples and the documents in its manual, each with what its `tessera check` printed. */
const DOCUMENTS = readFileSync('test/sim/commands/documents-1.0.0.jsonl', 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => JSON.parse(line) as { from: string; text: string; printed: object });

const SHARED_OPTIONS = '--platform emery --phone ios --latency 5 --loss 0 --seed 7';
const labelsOnly = (title: string) => documentOf([buttonTile(title, [])]);

test.each(DOCUMENTS)('$from is read as it was', ({ text, printed }) => {
  const { folder } = workspace({ 'home.json': text });
  const read = readDocumentFile(join(folder, 'home.json'));
  expect(read?.hasErrors).toBe(false);
  expect(JSON.parse(JSON.stringify(read?.document))).toMatchObject(printed);
});

test('check prints the document, and convert the pages', async () => {
  const [{ text, printed }] = DOCUMENTS;
  const { tessera } = workspace({ 'home.json': text, 'plate.yaml': '- id: 1\n  obj: btn\n' });
  expect(JSON.parse((await tessera('check home.json')).stdout)).toMatchObject(printed);
  expect((await tessera('convert plate.yaml')).screens()).toMatchObject([{ id: 1, obj: 'btn' }]);
});

test('run takes every option and step, and prints every key', async () => {
  const { tessera, folder } = workspace({
    'first.json': labelsOnly('First'),
    'second.json': labelsOnly('Second'),
  });
  const { code, screens } = await tessera(
    `run --config first.json --state state ${SHARED_OPTIONS} settle screen up down select ` +
      'hold-up hold-select hold-down back tap:100,114 wait:10 disconnect connect wipe-phone ' +
      'relaunch paste:second.json settle shot:last.png screen',
  );
  expect(code).toBe(0);
  expect(screens()).toMatchObject(
    ['First', 'Second'].map((title) => ({
      running: true,
      texts: expect.arrayContaining([title]),
      background: expect.stringMatching(/^#[\da-f]{6}$/),
      messages: expect.any(Number),
      bytes: expect.any(Number),
      heap_free_min: expect.any(Number),
    })),
  );
  expect(['last.png', 'state'].filter((name) => !existsSync(join(folder, name)))).toEqual([]);
});

test('sim takes every option and a file', async () => {
  const { url, stop } = await workspace({ 'home.json': labelsOnly('First') }).serve(
    `${SHARED_OPTIONS} home.json`,
  );
  expect((await fetch(url)).status).toBe(200);
  await stop();
});

test('run needs no `vm.constants`, which Node lacks before 20.12', async () => {
  const bin = JSON.stringify(pathToFileURL(resolve('dist/tessera.js')));
  const { tessera } = workspace({
    'early.cjs': `delete require('node:vm').constants; import(${bin});`,
  });
  const { stderr, screens } = await tessera('run screen', 'early.cjs');
  expect(stderr).toBe('');
  expect(screens()).toMatchObject([{ running: true }]);
});
