import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { DOCUMENT } from '../../../src/pkjs/document/keys';
import type { Field, Shape } from '../../../src/pkjs/document/keys/field';
import { wordsFor } from '../../../src/pkjs/document/keys/words';
import { documentSchema } from '../../../tools/derive/schema';
import {
  accepted,
  CLEAN,
  errorsOf,
  EVERYTHING,
  pathsIn,
  replaced,
  STATEFUL_EXPORT,
} from './fixtures';

const ajv = new Ajv({ strictTypes: false });
const validate = ajv.compile(JSON.parse(documentSchema()));
const schemaErrors = (document: unknown) =>
  validate(JSON.parse(JSON.stringify(document))) ? '' : ajv.errorsText(validate.errors);

test.each([
  EVERYTHING,
  CLEAN,
  STATEFUL_EXPORT,
  CLEAN.tiles[0],
  { config_url: 'http://hub.local/' },
])('the schema takes document %#, as typed and normalised', (document) => {
  expect(schemaErrors(document)).toBe('');
  expect(schemaErrors(accepted(document))).toBe('');
});

test('schema and reader agree on every value in every place', () => {
  // A schema cannot compare one key with another.
  const acrossKeys = /: needs |less than "max"/;
  const values = [
    undefined,
    null,
    '',
    'a\nb',
    'a/#/b',
    'word',
    -1,
    0.5,
    99,
    true,
    [],
    [{}],
    {},
    { a: [] },
  ];
  const { tiles, ...globals } = EVERYTHING;
  const documents = [{ ...globals, tiles: [] }, ...tiles.map((tile) => ({ tiles: [tile] }))];
  const disagreements = documents.flatMap((document) =>
    pathsIn(document).flatMap((path) =>
      values.flatMap((value) => {
        const changed = replaced(document, path, value);
        const errors = errorsOf(changed);
        const disagreement = errors.length
          ? !schemaErrors(changed) && errors.find((error) => !acrossKeys.test(error))
          : schemaErrors(accepted(changed));
        return disagreement
          ? [`${path.join('.')} = ${JSON.stringify(value)}: ${disagreement}`]
          : [];
      }),
    ),
  );
  expect(disagreements).toEqual([]);
});

function keysIn(field: Field): [string, Field][] {
  const inShape = ({ keys, fork }: Shape): [string, Field][] => [
    ...Object.entries(keys),
    ...Object.values(keys).flatMap(keysIn),
    ...Object.values(fork?.options ?? {}).flatMap(inShape),
  ];
  if (field.type === 'object') return inShape(field.shape);
  if (field.type === 'either') return keysIn(field.nested);
  return 'of' in field ? keysIn(field.of) : [];
}

test('every key has a line of help', () => {
  const lacking = keysIn(DOCUMENT).filter(([key, field]) => !wordsFor(key, field).help);
  expect(lacking.map(([key]) => key)).toEqual([]);
});
