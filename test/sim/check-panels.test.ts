import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from './commands/cli';

const tile = (panel: object) => ({ payload: { title: 'P' }, panel });
const micro = (definition: string) => tile({ dialect: 'upanel', definition });

async function check(document: object) {
  const text = JSON.stringify(document);
  const result = await workspace({ 'p.json': text }).tessera('check p.json');
  return { ...result, at: (part: string) => `p.json:1:${text.indexOf(part) + 1}` };
}

test('a malformed definition is an error at its place in the file', async () => {
  const { code, stdout, stderr, at } = await check({ tiles: [micro('T:"a";Q1;')] });
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toBe(
    `${at('Q1')}: tiles[0].panel.definition: character 7: expected an object, found "Q"\n`,
  );
});

test('a definition in a file is checked there, and a missing file is an error', async () => {
  const tiles = [micro('L:/a.txt'), micro('L:/b.txt')];
  const { stderr, at } = await check({ files: { 'a.txt': 'W1:7;' }, tiles });
  expect(stderr).toContain(`${at('7;')}: files["a.txt"]: character 4: expected a state`);
  expect(stderr).toContain('tiles[1].panel.definition: L:/b.txt is not in "files"');
});

test('both dialects warn, once for a file that tiles share', async () => {
  const plate = tile({ dialect: 'openhasp' });
  const files = { 'L:/pages.jsonl': '{"id":1,"obj":"blob"}' };
  const { code, stderr } = await check({ files, tiles: [plate, plate, micro('B1q:a;')] });
  expect(code).toBe(0);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/warning: L:\/pages.jsonl line 1: .*blob/),
    expect.stringContaining('warning: character 3: the styler "q" is ignored'),
  ]);
});

const PAGES = '// Hall\n{"page":1,"id":1,"obj":"btn","text":"Tür"}\n{"id":2,"obj":"blob"}\n';

test.each([
  ['pages.jsonl', 'utf8', ''],
  ['plate.txt', 'utf8', ''],
  ['pages.jsonl', 'utf16le', '\ufeff'],
] as const)('%s in %s is checked as the pages of a plate', async (name, encoding, mark) => {
  const { folder, tessera } = workspace();
  writeFileSync(join(folder, name), mark + PAGES, encoding);
  const { code, stdout, stderr } = await tessera(`check ${name}`);
  expect(code).toBe(0);
  expect(stderr).toMatch(new RegExp(`^${name}:3:\\d+: pages: warning: .*"blob".*\n$`));
  expect(JSON.parse(stdout)).toMatchObject({
    files: { 'L:/pages.jsonl': PAGES },
    tiles: [{ panel: { dialect: 'openhasp' } }],
  });
});

test('a pages.jsonl without any object is an error', async () => {
  const { code, stderr } = await workspace({ 'p.jsonl': 'pages:\n' }).tessera('check p.jsonl');
  expect(code).toBe(1);
  expect(stderr).toContain('p.jsonl:1:1: pages: holds no object');
});
