import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Json } from '../../../src/pkjs/document/model';
import { encodeBody } from '../../../src/pkjs/values/body';
import { mergeHeaders } from '../../../src/pkjs/values/headers';
import { fill, fillTopic, namesFor } from '../../../src/pkjs/values/placeholders';
import { fillUrl, fullUrl } from '../../../src/pkjs/values/url';

const VARIABLES = {
  address: 'http://hub.local:8123/',
  host: 'hub.local:81',
  odd: 'a b/c&d=$&"é',
  nested: '<<host>>',
  number: 7,
};
const names = (value?: Json) => namesFor(VARIABLES, 1234, value);
const FORM = 'application/x-www-form-urlencoded';

test.each([
  ['<<odd>>', VARIABLES.odd],
  ['<<nested>>', '<<host>>'],
  ['<<unknown>> <<constructor>> <<value>>', '<<unknown>> <<constructor>> <<value>>'],
  ['<<<number>>> at <<timestamp>>', '<7> at 1234'],
])('text %s', (template, filled) => {
  expect(fill(template, names())).toBe(filled);
});

test.each([
  ['<<address>>/api', 'http://hub.local:8123/api'],
  ['<<address>>api', 'http://hub.local:8123/api'],
  ['http://<<host>>/x', 'http://hub.local:81/x'],
  ['http://me:<<host>>@hub.local/', 'http://me:hub.local%3A81@hub.local/'],
  ['<<odd>>/on', 'http://base.local/a%20b%2Fc%26d%3D%24%26%22%C3%A9/on'],
  ['go?to=<<address>>', 'http://base.local/go?to=http%3A%2F%2Fhub.local%3A8123%2F'],
  ['Küche 1?q=50%25&r={a}', 'http://base.local/K%C3%BCche%201?q=50%25&r=%7Ba%7D'],
  ['x\ud800', 'http://base.local/x%EF%BF%BD'],
])('URL %s', (template, url) => {
  const base = 'http://base.local/';
  expect(fullUrl(base, fillUrl(template, names(), base))).toBe(url);
});

test('a value cannot turn a host into a user name', () => {
  const url = fillUrl('http://hub.local:<<value>>/x', names('80@other.example'));
  expect(url).toBe('http://hub.local:80%40other.example/x');
});

test('a value cannot put a wildcard into a topic', () => {
  expect(fillTopic('a/<<value>>', names('b/+/#'))).toBe('a/b/_/_');
});

describe('headers', () => {
  test('the later set wins, whatever the case', () => {
    const merged = mergeHeaders([{ Accept: 'a', Other: 'o' }, { accept: '<<number>>' }], names());
    expect({ ...merged }).toEqual({ accept: '7', Other: 'o' });
  });

  test('a value stays on one line, and goes as UTF-8', () => {
    const merged = mergeHeaders([{ Title: '<<value>>' }], names('a\r\nX: 🏠'));
    expect(Buffer.from(merged.Title, 'latin1').toString()).toBe('a X: 🏠');
  });
});

describe('bodies', () => {
  test.each<[Json, Json, string, string]>([
    [{ level: '<<value>>', as: 'n=<<value>>' }, 5, '', '{"level":5,"as":"n=5"}'],
    [{ '<<number>>': ['<<timestamp>>', '<<value>>'] }, null, '', '{"7":[1234,null]}'],
    [JSON.parse('{"__proto__":1}'), 0, '', '{"__proto__":1}'],
    ['{ "a": <<value>>, "b": "<<value>>" }', '50', '', '{ "a": 50, "b": "50" }'],
    ['{"a": <<value>>}', 'on', '', '{"a": "on"}'],
    ['<<value>>', 'say "hi"', 'application/json', 'say "hi"'],
    ['[info] <<value>>', '"hi"', '', '[info] "hi"'],
    ['a=<<value>>&b=1', 'x&y z', FORM, 'a=x%26y%20z&b=1'],
    ['<a><<value>></a>', '1<2', 'text/xml', '<a>1&#60;2</a>'],
    [false, 0, '', 'false'],
  ])('%j with %j', (data, value, type, text) => {
    expect(encodeBody(data, names(value), type)?.text).toBe(text);
  });

  test('any text comes back whole from a URL, a form and JSON', () => {
    const survives = fc.property(fc.string({ unit: 'binary' }), (text) => {
      const body = (data: Json, type = '') => encodeBody(data, names(text), type)!.text;
      const url = new URL(fillUrl('http://hub.local/?q=<<value>>', names(text)));
      expect(url.searchParams.get('q')).toBe(text);
      expect(new URLSearchParams(body('q=<<value>>', FORM)).get('q')).toBe(text);
      expect(JSON.parse(body('{"q":"\\"<<value>>"}')).q).toBe(`"${text}`);
      expect(JSON.parse(body({ q: '<<value>>' })).q).toBe(text);
    });
    fc.assert(survives, { seed: 1, numRuns: 200 });
  });
});
