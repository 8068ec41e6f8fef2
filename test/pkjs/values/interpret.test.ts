import { expect, test } from 'vitest';
import type { Interpretation, Json } from '../../../src/pkjs/document/model';
import { matches } from '../../../src/pkjs/values/compare';
import { interpret } from '../../../src/pkjs/values/interpret';
import { extract } from '../../../src/pkjs/values/path';

const BODY = JSON.stringify({
  a: { 'b.c': [{ on: 0 }, { on: null }], 'x y': 2 },
  $id: 3,
  "it's": 4,
});

test.each<[string, Json]>([
  ['a["b.c"][0].on', 0],
  ["$.a['b.c'].1.on", null],
  ['a."b.c"[-2].on', 0],
  ['$["a"].x y', 2],
  ['a[x y]', 2],
  ['a["b.c"].length', 2],
  ['$id', 3],
  ["it's", 4],
  ['$', JSON.parse(BODY)],
  ['', BODY],
])('path %s', (path, value) => {
  expect(extract(`\ufeff ${BODY}\n`, path)).toEqual({ ok: true, value });
});

test.each([
  [BODY, 'a.nothing.deeper', 'Variable not found'],
  [BODY, 'constructor', 'Variable not found'],
  [BODY, 'a.__proto__', 'Variable not found'],
  ['null', 'a', 'Variable not found'],
  ['<html>', 'a', 'Reply not JSON'],
  ['', 'a', 'Reply not JSON'],
])('no value in %s at %s', (body, path, cause) => {
  expect(extract(body, path)).toEqual({ ok: false, kind: 'refused', cause });
});

test.each<[Json, Json, boolean]>([
  [true, 'true', true],
  [1, '1', true],
  [true, 1, true],
  ['0', false, true],
  ['21.0', 21, true],
  ['ON', 'on', true],
  ['"ON"', 'ON', true],
  ['{ "a": 1 }', { a: 1 }, true],
  ['idle', ['playing', 'idle'], true],
  ['Set Level: 40 %', 'Set Level*', true],
  ['', 0, false],
  [' ', false, false],
  [null, 0, false],
  [[], 0, false],
  [2, true, false],
  ['0x10', 16, false],
  ['on', true, false],
  ['12345678901234567890', '12345678901234567891', false],
])('%j against %j: %s', (value, wanted, expected) => {
  expect(matches(value, wanted)).toBe(expected);
});

test.each<[Partial<Interpretation>, string, object]>([
  [{ good: 'a', bad: 'A' }, 'A', { state: 'bad' }],
  [{ good: '*', bad: 'Off' }, 'Off', { state: 'bad' }],
  [{ good: '', bad: '' }, '', { state: undefined }],
  [{ variable: 't', format: '<<value>> °C' }, '{"t":21.400000000000002}', { text: '21.4 °C' }],
  [{ labels: { hdmi_1: '$& Console' }, format: '[<<value>>]' }, 'hdmi_1', { text: '[$& Console]' }],
  [{ variable: 'on', labels: { 1: 'Yes' } }, '{"on":true}', { text: 'Yes' }],
  [{ labels: { a: 'A' } }, 'constructor', { text: 'constructor' }],
  [{ variable: 'v', timestamp: 'at' }, '{"v":1,"at":99}', { time: 99 }],
  [{ variable: 'v', timestamp: 'at' }, '{"v":1,"at":"1970-01-01T00:00:02Z"}', { time: 2000 }],
  [{ variable: 'v', timestamp: 'at' }, '{"v":1}', { time: 5 }],
])('%j of %s', (reading, body, value) => {
  expect(interpret({ variable: '', ...reading }, body, 5)).toMatchObject({ ok: true, value });
});
