import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { faultInPath } from '../../../src/pkjs/document/path';
import { extract } from '../../../src/pkjs/values/path';
import { fillPath } from '../../../src/pkjs/values/placeholders';
import { fuzzRuns } from '../../support/fuzz';

const valueIn = (body: string, path: string) => {
  const result = extract(body, path);
  return result.ok ? result.value : `failed: ${result.cause}`;
};
const NOT_FOUND = 'failed: Variable not found';

describe('JSON', () => {
  const HOME = JSON.stringify({
    rooms: [
      { name: 'Attic', temp: 17, tags: [] },
      { name: 'Hall', temp: 21.5, tags: ['warm'], 'set point': 22 },
      { name: "Jo's", temp: null },
    ],
    wanted: 'Attic',
    inner: JSON.stringify({ list: [{ id: 1, on: true }] }),
    plan: { '12:30': 'lunch', '*': 'rest', temp: 5 },
  });

  test.each<[string, unknown]>([
    ["rooms[?(@.name=='Hall')].temp", 21.5],
    ['$.rooms[?@.name == "Hall"].set point', 22],
    ["rooms[?@.name=='Jo\\'s'].temp", null],
    ['rooms[?@.temp>18 && !(@.temp>=30)].name', 'Hall'],
    ['rooms[?@.name==$.wanted].temp', 17],
    ['rooms[?length(@.tags)==1].name', 'Hall'],
    ["rooms[?search(@.name, '^H')].temp", 21.5],
    ['rooms[?@.tags].name', ['Attic', 'Hall']],
    ['rooms[*].temp', [17, 21.5, null]],
    ['rooms[:0:-1].name', ["Jo's", 'Hall']],
    ["rooms[?@.name=='Cellar'].temp", NOT_FOUND],
    ["rooms[?@.temp=='17'].name", NOT_FOUND],
    ['inner.list[0].on', true],
    ['inner.list[?@.id==1].on', true],
    ['wanted.length', NOT_FOUND],
    ['plan[12:30]', 'lunch'],
    ['plan.*', 'rest'],
    ['plan..temp', 5],
    ['$..["set point"]', 22],
    ['rooms[?@.name=Hall]', 'failed: Bad filter in variable'],
  ])('%s', (path, value) => expect(valueIn(HOME, path)).toEqual(value));

  test('a value in a filter stays text', () => {
    const pathFor = (name: string) => fillPath("rooms[?@.name=='<<room>>'].temp", () => name);
    expect(valueIn(HOME, pathFor("Jo's"))).toBe(null);
    expect(valueIn(HOME, pathFor("x' || @.name=='Hall"))).toBe(NOT_FOUND);
  });
});

describe('XML', () => {
  const STATUS = `<?xml version="1.0"?><!-- a receiver -->
    <status><volume muted="false">35</volume>
      <zone id="1"><name>Hall</name></zone><zone id="2"><name>Tom &amp; &#x1F600;</name></zone>
      <input id="7" name="TV"/><raw><![CDATA[{"a":"<b>"}]]></raw>
    </status>`;
  const SOAP = `<s:Envelope xmlns:s="urn:a" s:style="b"><s:Body><u:Reply xmlns:u="urn:b">
    <Level>12</Level><Track id="3">&lt;item&gt;&lt;dc:title&gt;A &amp;amp; B&lt;/dc:title&gt;&lt;/item&gt;</Track>
    </u:Reply></s:Body></s:Envelope>`;

  test.each<[string, string, unknown]>([
    ['status.volume', STATUS, '35'],
    ['status.volume.@muted', STATUS, 'false'],
    ['status.zone[-1].name', STATUS, 'Tom & 😀'],
    ['status.zone.length', STATUS, 2],
    ['status.zone.name', STATUS, ['Hall', 'Tom & 😀']],
    ["status.zone[?@.name=='Hall'].@id", STATUS, '1'],
    ['status.zone[?@.@id==1].name', STATUS, 'Hall'],
    ['status.input[?@.@id>5].@name', STATUS, 'TV'],
    ['status.volume[0]', STATUS, '35'],
    ['status.volume[1]', STATUS, NOT_FOUND],
    ['status.input', STATUS, { '@id': '7', '@name': 'TV' }],
    ['status.raw.a', STATUS, '<b>'],
    ['volume', STATUS, NOT_FOUND],
    ['Envelope.Body.Reply.Level', SOAP, '12'],
    ['s:Envelope.@style', SOAP, 'b'],
    ['Envelope.Body.*.Level', SOAP, '12'],
    ['$..Level', SOAP, '12'],
    ['$..Track.item.title', SOAP, 'A & B'],
    ['$..Track.@id', SOAP, '3'],
  ])('%s', (path, body, value) => expect(valueIn(body, path)).toEqual(value));

  test("a document's own entities are not expanded", () => {
    const body = '<!DOCTYPE a [<!ENTITY e SYSTEM "file:///x"><!ENTITY b "&e;&e;">]><a>&b;</a>';
    expect(valueIn(body, 'a')).toBe('&b;');
  });

  test.each([
    '<a>1',
    '<a>1</b>',
    '<a x=1>1</a>',
    '<a>1</a>2',
    `${'<a>'.repeat(9999)}1${'</a>'.repeat(9999)}`,
  ])('what is cut, malformed or too deep has no value (%#)', (body) =>
    expect(valueIn(body, 'a')).toBe('failed: Reply not valid XML'),
  );

  test('any damage gives text that is in the reply, or a cause', () => {
    const edit = fc.tuple(fc.nat(STATUS.length), fc.nat(4), fc.constantFrom('', ...'<>/"&x[!?'));
    const paths = fc.constantFrom('status.volume', '$..@muted', 'status.zone[?@.@id==1].name');
    let values = 0;
    const property = fc.property(edit, paths, ([at, removed, inserted], path) => {
      const body = STATUS.slice(0, at) + inserted + STATUS.slice(at + removed);
      const result = extract(body, path);
      if (!result.ok) return void expect(result.cause).toMatch(/^(Reply not|Variable not)/);
      values++;
      if (typeof result.value === 'string') expect(body).toContain(result.value);
    });
    fc.assert(property, fuzzRuns(1500));
    expect(values).toBeGreaterThan(100);
  });
});

test.each([
  ["a[?@.n='x']", 6, 'compare with =='],
  ["a[?(@.n=='x']", 12, 'expected )'],
  ["a[?@.n=='x]", 8, 'never closed'],
  ['a[?@.n==x]', 8, 'a text in quotes'],
  ['a[?@.n=~/x/]', 6, 'search('],
  ['a[?@.*==1]', 3, 'a single value'],
  ['a[?size(@)>1]', 3, 'unknown function'],
  ['a[(@.length-1)]', 2, 'a filter that starts with ?'],
  [`a[?${'('.repeat(999)}]`, 19, 'nested deeper'],
])('%s is refused at %i', (path, at, cause) => {
  expect(faultInPath(path)).toEqual({
    at,
    cause: expect.stringContaining(cause),
    isWarning: false,
  });
});

test('a path is checked with its placeholders, and one that may be keys is only warned of', () => {
  for (const path of ['a[?@.id==<<id>>].<<key>>', 'a["[?"]', "it's", 'a[x y]']) {
    expect(faultInPath(path)).toBeUndefined();
  }
  for (const path of ['a[0', 'a[1:2:x]']) {
    expect(faultInPath(path)).toMatchObject({
      cause: 'expected ], so it is read as a key',
      isWarning: true,
    });
  }
});

test('any path that the check accepts can be followed', () => {
  const parts = fc.constantFrom(
    ..."a . .. [ ] [? @ $ * ( ) == < && ! 'a' 1 -1 : , length( count(".split(' '),
  );
  const property = fc.property(fc.array(parts, { maxLength: 9 }), (all) => {
    const path = all.join('');
    const isRefused = faultInPath(path)?.isWarning === false;
    for (const body of ['{"a":[1,{"a":"a"}]}', '<a><a a="1"/></a>']) {
      expect(valueIn(body, path) === 'failed: Bad filter in variable').toBe(isRefused);
    }
  });
  fc.assert(property, fuzzRuns(3000));
});

test('a path that was read before is read alike in another reply, among any number of paths', () => {
  for (let round = 0; round < 600; round++) {
    expect(valueIn(`{"k${round}":${round}}`, `k${round}`)).toBe(round);
    expect(valueIn(`{"*":${round}}`, '*')).toBe(round);
    expect(valueIn(`{"a":${round},"b":1}`, '*')).toEqual([round, 1]);
    expect(valueIn(`{"__proto__":${round}}`, '__proto__')).toBe(round);
  }
});
