import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Json } from '../../../src/pkjs/document/model';
import { readJsonText, showJsonText } from '../../../src/settings/form/json-text';

test.each<[string, Json]>([
  ['ON', 'ON'],
  ['1', 1],
  ['"1"', '1'],
  ['007', '007'],
  ['1e10', '1e10'],
  ['12345678901234567890', '12345678901234567890'],
  ['[“on”, true,]', ['on', true]],
])('reads %j as %j', (text, value) => {
  expect(readJsonText(text)).toEqual({ value });
});

test('says why it takes broken JSON as text', () => {
  expect(readJsonText('{"a" 1}')).toEqual({
    value: '{"a" 1}',
    doubt: expect.stringContaining('colon'),
  });
});

test('reads back any value that it shows', () => {
  const values = fc.oneof(fc.jsonValue(), fc.json());
  fc.assert(
    fc.property(values, (value) => {
      expect(JSON.stringify(readJsonText(showJsonText(value as Json)).value)).toBe(
        JSON.stringify(value),
      );
    }),
    { seed: 1 },
  );
});
