import { expect, test } from 'vitest';
import type { Interpretation, Json } from '../../../src/pkjs/document/model';
import { matches } from '../../../src/pkjs/values/compare';
import { interpret, interpretMessage } from '../../../src/pkjs/values/interpret';
import { extract } from '../../../src/pkjs/values/path';
import { withFewerDecimals } from '../../../src/pkjs/values/shorten';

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
  ['<html>', 'a', 'Reply not valid XML'],
  ['ret=OK', 'a', 'Reply not JSON'],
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
  ['<p>PowerOn</p>', '*PowerOn*', true],
  ['ret=OK,pow=1', 'ret=*,pow=1', true],
  ['error 5', '*5', true],
  ['aba', 'ab*ba', false],
  ['PowerOff', '*PowerOn*', false],
  ['a.b', 'a*c', false],
  ['unavailable', '*', false],
  ['unavailable', 'una*', true],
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
  [
    { variable: 't', decimals: 1, format: '<<value>> °C' },
    '{"t":21.4375114441}',
    { text: '21.4 °C' },
  ],
  [{ decimals: 1 }, '21', { value: 21, text: '21.0' }],
  [{ decimals: 2 }, '1.005', { text: '1.01' }],
  [{ decimals: 0 }, '-2.5', { text: '-3' }],
  [{ decimals: 1 }, '-0.04', { text: '0.0' }],
  [{ scale: 0.001, decimals: 2, format: '<<value>> kW' }, '1234 W', { text: '1.23 kW' }],
  [{ scale: 0.1 }, '217', { value: 21.7, text: '21.7' }],
  [{ scale: 1.8, offset: 32, decimals: 0, good: 68 }, '20.1', { state: 'good' }],
  [{ scale: 100 / 255, decimals: 0, labels: { 100: 'Full' } }, '255', { text: 'Full' }],
  [{ scale: 0.1, format: '<<value>> °C' }, 'heating', { text: 'heating' }],
  [{ match: 'pow=(\\d)', good: 1, bad: 0 }, 'ret=OK,pow=1,mode=3', { state: 'good' }],
  [{ match: '\\d+', scale: 2 }, 'volume 21', { value: 42 }],
  [{ variable: 's', match: '(\\d+) %' }, '{"s":"Level 40 %","t":"9 %"}', { value: '40' }],
  [{ labels: { '*Radio*': 'Radio' } }, 'x-Radio:12', { text: 'Radio' }],
  [{ icons: { open: 'bulb', '*': 'lock' } }, 'OPEN', { icon: 'bulb' }],
  [{ icons: { open: 'bulb', '*': 'lock' } }, 'shut', { icon: 'lock' }],
])('%j of %s', (reading, body, value) => {
  expect(interpret({ variable: '', ...reading }, body, 5)).toMatchObject({ ok: true, value });
});

test.each<[Partial<Interpretation>, string, object]>([
  [{}, 'null', { text: 'No value', isAbsent: true }],
  [{}, '"NaN"', { text: 'No value', isAbsent: true }],
  [
    { scale: 2, bad: '*' },
    '"unavailable"',
    { text: 'Unavailable', isAbsent: true, state: undefined },
  ],
  [{ match: '\\d+' }, '"unknown"', { text: 'Unknown', isAbsent: true }],
  [{ labels: { unavailable: 'Offline' } }, '"unavailable"', { text: 'Offline', isAbsent: false }],
  [{ bad: 'unknown' }, '"unknown"', { text: 'Unknown', state: 'bad' }],
])('no value gets no unit: %j of %s', (reading, said, value) => {
  const withUnit = { variable: 't', format: '<<value>> °C', ...reading };
  expect(interpret(withUnit, `{"t":${said}}`, 0)).toMatchObject({ ok: true, value });
});

test.each([interpret, interpretMessage])('what does not match is no value, to %o', (read) => {
  for (const variable of ['', 'state']) {
    expect(read({ variable, match: 'pow=(.)', bad: '*' }, 'Offline', 0).ok).toBe(false);
  }
});

test.each([
  ['21.4375114441 °C', 8, '21.44 °C'],
  ['21.4375114441 °C', 5, '21 °C'],
  ['9.96 kW', 6, '10 kW'],
  ['-0.004 / 55.25 %', 12, '0.0 / 55.3 %'],
  ['21.4 °C', 20, '21.4 °C'],
  ['1234567.5 kWh', 5, '1234567.5 kWh'],
  ['at 192.168.1.14', 12, 'at 192.168.1.14'],
  ['v2.10 is out', 10, 'v2.10 is out'],
])('%s in a place for %i characters is %s', (text, room, shown) => {
  expect(withFewerDecimals(text, (each) => each.length <= room)).toBe(shown);
});
