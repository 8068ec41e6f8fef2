import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { filesUnder } from '../tools/build/step';

/** Folders of one layer do not import each other. */
const LAYERS = [
  ['text'],
  ['platform'],
  ['icons'],
  ['document'],
  ['values'],
  ['log'],
  ['sources'],
  ['scene'],
  ['images'],
  ['actions', 'widgets', 'panels'],
  ['hubs'],
  ['settings', 'link'],
  ['index.ts'],
];
const MOST_FILES_IN_A_FOLDER = 16;

function importsOf(file: string) {
  const named = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles;
  return named
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName))
    .flatMap((path) => [`${path}.ts`, join(path, 'index.ts')].find(existsSync) ?? []);
}

const sources = [...filesUnder('src'), ...filesUnder('tools')].filter((file) =>
  file.endsWith('.ts'),
);
const imports = new Map(sources.map((file) => [file, importsOf(file)]));
const edges = [...imports].flatMap(([from, all]) => all.map((to) => ({ from, to })));
const part = (file: string, depth: number) => file.split(sep)[depth];

function cyclesIn(graph: Map<string, string[]>) {
  const cycles: string[] = [];
  const done = new Set<string>();
  function visit(file: string, trail: string[]) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    else if (!done.has(file)) graph.get(file)?.forEach((next) => visit(next, [...trail, file]));
    done.add(file);
  }
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

test('no files import each other in a circle', () => {
  expect(
    cyclesIn(
      new Map([
        ['a', ['b']],
        ['b', ['a']],
      ]),
    ),
  ).toEqual(['a > b > a']);
  expect(edges.length).toBeGreaterThan(sources.length);
  expect(cyclesIn(imports)).toEqual([]);
});

test('a folder of the phone script imports only those before it', () => {
  const layer = (file: string) =>
    part(file, 1) === 'pkjs' ? LAYERS.findIndex((each) => each.includes(part(file, 2))) : -1;
  const across = edges.filter(
    ({ from, to }) => part(from, 1) === 'pkjs' && part(from, 2) !== part(to, 2),
  );
  expect(across.length).toBeGreaterThan(100);
  expect(across.filter(({ from, to }) => layer(to) < 0 || layer(to) >= layer(from))).toEqual([]);
});

test.each(['values', 'scene'])('%s is pure: no socket, timer, storage or clock', (folder) => {
  const reached = new Set(sources.filter((file) => file.startsWith(join('src/pkjs', folder))));
  expect(reached.size).toBeGreaterThan(5);
  for (const file of reached) imports.get(file)?.forEach((next) => reached.add(next));
  const acts = (file: string) =>
    ['platform', 'log', 'sources'].includes(part(file, 2)) ||
    /Date\.now|new Date\(\)|Math\.random|setTimeout/.test(readFileSync(file, 'utf8'));
  expect([...reached].filter(acts)).toEqual([]);
});

test('only the table of kinds knows that there is more than one source', () => {
  const askers = sources.filter(
    (file) =>
      /^src.pkjs.(actions|widgets|link|sources.(commands|index))/.test(file) &&
      /'topic' in /.test(readFileSync(file, 'utf8')),
  );
  expect(askers).toEqual([]);
});

test('a folder is small enough to take in, counting a C file and its header as one', () => {
  const names = new Map<string, Set<string>>();
  for (const file of ['src', 'test', 'tools'].flatMap(filesUnder)) {
    if (!/\.(ts|c|h)$/.test(file) || file.endsWith('_table.h')) continue;
    const known = names.get(dirname(file)) ?? new Set();
    names.set(dirname(file), known.add(file.replace(/\.[ch]$/, '')));
  }
  const crowded = [...names].filter(([, each]) => each.size > MOST_FILES_IN_A_FOLDER);
  expect(crowded.map(([folder]) => folder)).toEqual([]);
});

test("each folder of the phone script's tests mirrors one of the script", () => {
  const folders = filesUnder('test/pkjs')
    .filter((file) => file.endsWith('.test.ts'))
    .map(dirname);
  expect(folders.filter((folder) => !existsSync(folder.replace('test', 'src')))).toEqual([]);
});

test('nothing that ships to the phone imports the simulator', () => {
  const shipped = edges.filter(({ from }) => ['pkjs', 'settings'].includes(part(from, 1)));
  expect(shipped.filter(({ to }) => part(to, 1) === 'sim')).toEqual([]);
});

test("the watch's stores know nothing of the link, and neither knows the screens", () => {
  const included = (folder: string) =>
    filesUnder(`src/c/${folder}`)
      .map((file) => readFileSync(file, 'utf8'))
      .join('');
  expect(included('store')).not.toMatch(/#include ".*\b(link|ui)\//);
  expect(included('link')).not.toMatch(/#include ".*\bui\//);
});
