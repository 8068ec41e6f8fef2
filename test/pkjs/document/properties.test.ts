import fc from 'fast-check';
import { getLocation, parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { readDocument } from '../../../src/pkjs/document/read';
import { reopenDocument } from '../../../src/pkjs/document/reopen';
import { decodeInput } from '../../../src/pkjs/document/text/decode';
import { parseText } from '../../../src/pkjs/document/text/parse';
import { CLEAN, EVERYTHING, pathsIn, replaced, STATEFUL_EXPORT } from './fixtures';

const RUNS = { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 500) };
const awkward = fc.string({
  unit: fc.constantFrom(...'“”„‘’"\\/*,:{}[]` \n\u00a0a1é$&', '\ud800'),
});
const keyNames = [...new Set(pathsIn([EVERYTHING, STATEFUL_EXPORT]).flat()), 'constructor'];
const value = fc.oneof(
  fc.constantFrom(undefined, null, '', ' ', [], {}, 0, 1, 2, 3, '2', true, 'a', ['a'], { url: '' }),
  fc.jsonValue({ maxDepth: 2 }),
  awkward,
);

/** A good document with a few values replaced, removed or added. */
const edited = fc.constantFrom<object>(EVERYTHING, STATEFUL_EXPORT, CLEAN).chain((document) => {
  const edit = fc.tuple(
    fc.constantFrom(...pathsIn(document)),
    fc.option(fc.constantFrom(...keyNames), { freq: 2 }),
    value,
  );
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    let result: unknown = document;
    for (const [path, key, replacement] of edits) {
      result = replaced(result, key ? [...path.slice(0, -1), key] : path, replacement);
    }
    return JSON.stringify(result, null, 1);
  });
});

test('export then import changes nothing', () => {
  let valid = 0;
  const property = fc.property(edited, (text) => {
    const first = readDocument(text);
    if (!first.ok) return;
    valid++;
    const exported = JSON.stringify(first.document);
    const second = readDocument(exported);
    expect(second.ok ? second.document : second.errors).toEqual(first.document);
    expect(JSON.stringify(reopenDocument(text))).toBe(exported);
  });
  fc.assert(property, RUNS);
  expect(valid).toBeGreaterThan(RUNS.numRuns / 4);
});

test('no input crashes the reader, and every problem lies within the text', () => {
  const spliced = fc
    .tuple(edited, fc.nat(), fc.nat(20), awkward)
    .map(
      ([text, at, cut, added]) =>
        text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
    );
  const decoded = fc
    .uint8Array()
    .map(decodeInput)
    .map((result) => (result.ok ? result.text : ''));
  const property = fc.property(fc.oneof(edited, spliced, awkward, decoded, fc.json()), (text) => {
    const result = readDocument(text);
    if (!result.ok) expect(result.errors).not.toHaveLength(0);
    for (const { line, column, offset } of result.ok ? result.warnings : result.errors) {
      const lines = text
        .slice(0, offset)
        .replace(/^\ufeff/, '')
        .split(/\r\n?|\n/);
      expect([line, column]).toEqual([lines.length, lines.at(-1)!.length + 1]);
    }
  });
  fc.assert(property, RUNS);
});

test('valid JSON, with or without comments, reads as jsonc-parser reads it', () => {
  const values = fc.array(
    fc.oneof(fc.jsonValue({ maxDepth: 3 }), fc.dictionary(awkward, fc.array(awkward))),
  );
  const property = fc.property(
    values,
    fc.constantFrom('', '\n', ' // ”\n', '/* " */'),
    (list, gap) => {
      const text = JSON.stringify(
        list,
        (key, member) => (key === '__proto__' ? undefined : member),
        1,
      ).replaceAll('\n', gap);
      expect(parseText(text)).toMatchObject({ ok: true });
      expect(Reflect.get(parseText(text), 'value')).toEqual(parse(text));
    },
  );
  fc.assert(property, RUNS);
});

test('a problem stands at or around the value that its path names', () => {
  const property = fc.property(edited, (text) => {
    const result = readDocument(text);
    for (const { offset, segments } of result.ok ? result.warnings : result.errors) {
      const found = getLocation(text, offset + 1).path.filter((step) => step !== '');
      const shared = Math.min(found.length, segments.length) - 1;
      expect(found.slice(0, Math.max(0, shared))).toEqual(segments.slice(0, Math.max(0, shared)));
    }
  });
  fc.assert(property, { ...RUNS, numRuns: 200 });
});
