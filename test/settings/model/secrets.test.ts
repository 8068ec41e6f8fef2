import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDocument } from '../../../src/pkjs/document/read';
import { settled } from '../../../src/settings/model/draft';
import { withoutSecrets } from '../../../src/settings/model/secrets';
import type { Tree } from '../../../src/settings/model/tree';
import { tile } from '../visit';

test.each<[Tree, Tree]>([
  [{ mqtt: { username: 'me', password: 'x' } }, { mqtt: { username: 'me', password: '' } }],
  [
    { headers: { Authorization: 'Basic eA==', Accept: 'a/b', 'X-API-Key': 'x' } },
    { headers: { Authorization: '', Accept: 'a/b', 'X-API-Key': '' } },
  ],
  [
    { url: ['http://me:x@a.local/cm?user=me&password=x&cmnd=On'] },
    { url: ['http://me:@a.local/cm?user=me&password=&cmnd=On'] },
  ],
  [{ url: 'http://hue.local/api/x/lights/1' }, { url: 'http://hue.local/api//lights/1' }],
  [{ base_url: `http://hue.local/api/${'x'.repeat(40)}/` }, { base_url: 'http://hue.local/api//' }],
  [
    { url: 'https://maker.ifttt.com/trigger/a/with/key/x' },
    { url: 'https://maker.ifttt.com/trigger/a/with/key/' },
  ],
  [
    { data: [{ code: 'toggle' }, { code: 1234, payload: { token: 'x' } }] },
    { data: [{ code: 'toggle' }, { code: '', payload: { token: '' } }] },
  ],
  [
    { headers: { 'X-HA-Access': 'x', 'X-Hub': 'a1b2c3d4e5f6a7b8c9', Title: 'Front door' } },
    { headers: { 'X-HA-Access': '', 'X-Hub': '', Title: 'Front door' } },
  ],
  [
    { data: '<a><password>x</password><b>c</b></a>' },
    { data: '<a><password></password><b>c</b></a>' },
  ],
  [{ data: '{"pin": "1", "a": "b"}' }, { data: '{"pin": "", "a": "b"}' }],
  [
    {
      variables: { a: 'x', b: 'x', room: 'hall' },
      headers: { Authorization: 'Bearer <<a>>' },
      url: '<<room>>?key=<<b>>',
    },
    {
      variables: { a: '', b: '', room: 'hall' },
      headers: { Authorization: 'Bearer <<a>>' },
      url: '<<room>>?key=<<b>>',
    },
  ],
])('empties the secrets of %j', (given, clean) => {
  expect(withoutSecrets(given)).toEqual(clean);
});

test('leaves what only sounds secret', () => {
  const tree = settled({
    files: { 'L:/keypad.jsonl': '{}' },
    tiles: [{ ...tile('Keys'), payload: { icon_keys: ['key'] } }],
  } as Tree);
  expect(withoutSecrets(tree)).toEqual(tree);
});

test.each(readdirSync('examples').filter((file) => file.endsWith('.json')))(
  '%s is still a document without its secrets',
  (file) => {
    const clean = withoutSecrets(settled(JSON.parse(readFileSync(`examples/${file}`, 'utf8'))));
    expect(readDocument(JSON.stringify(clean))).toMatchObject({ ok: true });
    expect(JSON.stringify(clean)).not.toMatch(/your-[\w-]*(token|key|password)/);
  },
);
