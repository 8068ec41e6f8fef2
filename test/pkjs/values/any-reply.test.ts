// Whatever a device says, a reading gives a value that is in it, or a cause.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Json } from '../../../src/pkjs/document/model';
import { interpret, interpretMessage } from '../../../src/pkjs/values/interpret';
import { numberIn } from '../../../src/pkjs/values/numbers';

const SEEDED = { seed: Number(process.env.FUZZ_SEED ?? 6), numRuns: 1500 };
const RELAY = { variable: 'relay', good: 'ON', bad: '*' };

describe.each([interpret, interpretMessage])('JSON as firmware writes it, to %o', (read) => {
  test.each([
    '{"temp":nan,"relay":"ON"}',
    '{"temp":-NaN,"peak":[inf,-Infinity,ovf],"relay":"ON"}',
    '{"temp":null,"relay":"ON"}\0',
    '{"temp":1e999,"note":"two\r\nlines\tnan","relay":"ON"}\r\n\0\0',
  ])('%j keeps its relay, and has no temperature', (body) => {
    expect(read(RELAY, body, 0)).toMatchObject({ value: { value: 'ON', state: 'good' } });
    expect(read({ variable: 'temp', format: '<<value>> °C', bad: '*' }, body, 0)).toEqual({
      ok: true,
      value: { value: null, text: 'No value', time: 0, isAbsent: true },
    });
  });

  test.each([
    ['{"a":"two\nlines nan"}', 'two\nlines nan'],
    ['{"a":12345678901234567891}', '12345678901234567891'],
    ['{"a":1234567890123456}', 1234567890123456],
    ['{"a":0.12345678901234567}', 0.12345678901234566],
  ])('%j says %j', (body, value) => {
    expect(read({ variable: 'a' }, body, 0)).toMatchObject({ value: { value } });
  });

  test.each(['{"relay":"ON"', '{relay:ON}', '<relay>ON', 'relay=ON', '"relay":"ON"'])(
    '%j has no value',
    (body) => expect(read(RELAY, body, 0)).toMatchObject({ ok: false }),
  );
});

test.each([
  ['ON\0', 'good'],
  ['Offline', undefined],
])('the bare message %j is a state only where that is named', (payload, state) => {
  const result = interpretMessage(RELAY, payload, 0);
  expect(result.ok && result.value.state).toBe(state);
});

test.each<[string, number | undefined]>([
  ['40 %', 40],
  ['-3.5°C', -3.5],
  ['12 m3', 12],
  ['80 km/h', 80],
  ['1e3', 1000],
  ['2026-12-21', undefined],
  ['07:30', undefined],
  ['192.168.1.4', undefined],
  ['0x1F', undefined],
  ['1 234', undefined],
  ['3/5', undefined],
])('the number in %j is %j', (text, number) => expect(numberIn(text)).toBe(number));

const KEYS = ['a', 'b', 'relay'];
const WORDS = ['ON', 'OFF', 'nan', 'two\nlines', '', 'é"\\'];
const leaf = fc.oneof(fc.constantFrom<Json>(...WORDS, true, null), fc.integer(), fc.string());
const { tree } = fc.letrec<{ tree: Json }>((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie('tree'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom(...KEYS), tie('tree'), { minKeys: 2, noNullPrototype: true }),
  ),
}));
const steps = fc.array(fc.constantFrom(...KEYS, '0'), { minLength: 1, maxLength: 2 });
const states = fc.record(
  { good: fc.constantFrom<Json>('ON', 1), bad: fc.constantFrom<Json>('OFF', '*') },
  { requiredKeys: [] },
);

function walk(root: unknown, path: string[]) {
  return path.reduce(
    (node, key) => (node && typeof node === 'object' ? (node as never)[key] : undefined),
    root,
  );
}

/** With the slips of firmware, none of which changes what it says. */
function sloppy(root: Json) {
  const text = JSON.stringify(root).replace(/"(?:\\.|[^"\\])*"|null/g, (token) =>
    token === 'null' ? 'nan' : token.replace(/\\./g, (pair) => (pair === '\\n' ? '\n' : pair)),
  );
  return `${text}\0`;
}

test('a reply gives exactly what stands at the path, however sloppily it is written', () => {
  let found = 0;
  fc.assert(
    fc.property(tree, steps, states, (root, path, named) => {
      const wanted = walk(root, path);
      for (const body of [JSON.stringify(root), sloppy(root)]) {
        const result = interpret({ variable: path.join('.'), ...named }, body, 0);
        expect(result.ok ? result.value.value : undefined).toEqual(wanted);
        if (result.ok && wanted === null) expect(result.value.state).toBeUndefined();
        found += Number(result.ok);
      }
    }),
    SEEDED,
  );
  expect(found).toBeGreaterThan(SEEDED.numRuns / 10);
});

function leavesOf(value: Json): Json[] {
  return value && typeof value === 'object' ? Object.values(value).flatMap(leavesOf) : [value];
}

function isIn(body: string, value: Json) {
  const numbers = (body.match(/-?\d+(\.\d+)?(e[+-]?\d+)?/gi) ?? []).map(Number);
  const unescaped = body.replace(/\\(u[\da-f]{4}|["\\/bfnrt])/gi, (escape) => {
    try {
      return JSON.parse(`"${escape}"`);
    } catch {
      return escape;
    }
  });
  return leavesOf(value).every((each) => {
    if (typeof each === 'number') return numbers.includes(each);
    if (each === null) return /null|nan|inf|ovf|e\+?\d{3}/i.test(body);
    return body.includes(String(each)) || unescaped.includes(String(each));
  });
}

const damaged = fc
  .tuple(tree, fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 2 }))
  .map(([root, place, removed, inserted]) => {
    const bytes = Buffer.from(sloppy(root));
    const at = place % bytes.length;
    return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
  });

test('any bytes give a value that is in them, or a cause', () => {
  const outcomes = { values: 0, causes: 0 };
  fc.assert(
    fc.property(fc.oneof(damaged, fc.uint8Array()), steps, states, (bytes, path, named) => {
      const body = Buffer.from(bytes).toString();
      for (const read of [interpret, interpretMessage]) {
        const result = read({ variable: path.join('.'), ...named }, body, 0);
        outcomes[result.ok ? 'values' : 'causes']++;
        if (!result.ok) {
          expect(result.cause).toMatch(/^\w+ \w+/);
          continue;
        }
        const { value, state } = result.value;
        expect(isIn(body, value)).toBe(true);
        const isPicked = /^\s*[[{]/.test(body) && value !== body.replace(/[\s\0]+$/, '').trim();
        if (state === 'good') expect(String(value)).toMatch(/^\s*"?(on|true|\+?0*1\.?0*)"?\s*$/i);
        if (state === 'bad' && !isPicked) expect(String(value)).toMatch(/^"?off"?$/i);
      }
    }),
    SEEDED,
  );
  expect(Math.min(outcomes.values, outcomes.causes)).toBeGreaterThan(50);
});
