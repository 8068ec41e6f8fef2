import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { describeProblem, readDocument } from '../src/pkjs/document/read';
import { panelProblems } from '../src/sim/commands/document-file';
import { filesUnder } from '../tools/build/step';
import { startSim } from './support/sim';

const read = (file: string) => readFileSync(file, 'utf8');
const filesIn = (folder: string, ending: string) =>
  filesUnder(folder).filter((file) => file.endsWith(ending));

const PAGES = ['README.md', ...filesIn('docs', '.md')];

/** A block marked `json` is a whole document. A fragment is marked `jsonc`. */
const shown = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^ *```json\n(.*?)^ *```/gms)].map(([, text], index) => [
    `${page}, block ${index + 1}`,
    text,
  ]),
);
const examples = filesIn('examples', '.json').map((file) => [file, read(file)]);

function problemsIn(text: string) {
  const result = readDocument(text);
  if (!result.ok) return result.errors.map(describeProblem);
  const { errors, warnings } = panelProblems(result);
  return [...errors, ...warnings].map(describeProblem);
}

test('the pages show documents, and a slip in one would be seen', () => {
  expect(shown.length).toBeGreaterThan(10);
  expect(problemsIn(shown[0][1].replace('"method"', '"methdo"'))).toEqual([
    expect.stringContaining('unknown key'),
  ]);
});

test.each([...shown, ...examples])('%s has no error or warning', (_name, text) => {
  JSON.parse(text);
  expect(problemsIn(text)).toEqual([]);
});

test.each(shown)('%s opens on the watch, and takes a press', async (_name, text) => {
  const config = text.replace(/\b(https?|wss?):\/\/[^/"]+/g, '$1://127.0.0.1:9');
  const sim = await startSim({ config, platform: 'emery', http: () => ({ status: 404 }) });
  // A document that is only an address has no tiles until its server gives some.
  if (sim.texts().includes('No tiles yet'))
    return expect(JSON.parse(text)).toHaveProperty('config_url');
  await sim.steps('select wait:500 select wait:500');
  expect(sim.texts()).toEqual(expect.not.arrayContaining(['Error on the phone', 'Too large']));
  expect(sim.framesTo('watch').length).toBeGreaterThan(1);
});

const linksIn = (page: string) =>
  [...read(page).matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]+))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

const anchorsIn = (page: string) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file and a heading that exist', () => {
  const broken = PAGES.flatMap((page) =>
    linksIn(page)
      .filter(
        ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor)),
      )
      .map((link) => ({ page, ...link })),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  const linked = linksIn('README.md').map(({ file }) => file);
  expect(linked).toEqual(expect.arrayContaining(filesIn('docs', '.md')));
});

test('every npm script that a page names exists', () => {
  const named = PAGES.flatMap((page) => [...read(page).matchAll(/npm run ([\w:]+)/g)]);
  const scripts = Object.keys(JSON.parse(read('package.json')).scripts);
  expect(scripts).toEqual(expect.arrayContaining(named.map(([, name]) => name)));
});
