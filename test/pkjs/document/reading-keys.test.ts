import { expect, test } from 'vitest';
import { errorsOf, warningsOf, withButton, withWidget } from './fixtures';

const reading = (keys: object) => withButton({ type: 2, status: { url: 'a', ...keys } });
const command = (keys: object) => withButton({ url: 'a', ...keys });
const slider = (keys: object) => withWidget({ kind: 'slider', write: { url: 'a' }, ...keys });

test.each([
  [reading({ match: '(on' }), '"(on', 'status.match: is no regular expression: unterminated group'],
  [reading({ variable: "a[?@.n='x']" }), "='x'", 'status.variable: compare with =='],
  [reading({ timestamp: 'a[?zz]' }), 'zz', 'status.timestamp: expected @'],
  [reading({ scale: 0 }), '0}', 'status.scale: must not be 0'],
  [reading({ scale: '1/10' }), '"1/10', 'status.scale: expected a number'],
  [reading({ decimals: 1.5 }), '1.5', 'status.decimals: expected a whole number'],
  [slider({ device_range: [255] }), '[255', 'device_range: expected two different numbers'],
  [slider({ device_range: [3, 3] }), '[3', 'device_range: expected two different numbers'],
  [
    withWidget({ kind: 'chart', read: { url: 'a' }, device_range: [7, 9] }),
    '[7',
    'needs "min" and "max"',
  ],
  [command({ save: { value: 'id' } }), '"id"', 'save.value: needs another name'],
  [command({ show: { scale: 0 } }), '0}', 'show.scale: must not be 0'],
  [command({ then: [{ url: 'b', delay: -1 }] }), '-1', 'then[0].delay: must be at least 0'],
  [
    command({ then: Array(32).fill({ url: 'b' }) }),
    '[{"url":"b',
    'makes 33 steps, but the limit is 32',
  ],
  [command({ then: Array(2).fill({ url: 'b', delay: 301 }) }), '[{"url":"b', 'waits 602 s in all'],
  [
    command({ status: { url: 's' }, then: Array(32).fill({ url: 'b' }) }),
    '[{"url":"b',
    'makes 33 steps',
  ],
  [
    command({ auth: { type: 'login', request: { url: 'l' }, header: 'X: 1' } }),
    '"X: 1',
    'expected one word',
  ],
])('an error has its line and column (%#)', (document, place, cause) => {
  const column = JSON.stringify(document).indexOf(place) + 1;
  const errors = errorsOf(document);
  expect(errors).toEqual([expect.stringContaining(cause)]);
  expect(errors[0]).toMatch(new RegExp(`^1:${column}: `));
});

test.each([
  [slider({ step: 5, device_range: [0, 10] }), 'make it at least 10'],
  [slider({ write: { url: 'a', show: {} } }), 'only in a button or a text'],
  [command({ show: {}, status: { url: 's' } }), '"show" has no effect'],
  [withButton({ topic: 'a', save: { id: 'id' } }), 'a message has no reply'],
  [command({ then: [{ topic: 'a', show: { variable: 'a' } }] }), 'a message has no reply'],
  [reading({ icons: { on: 'blub' } }), 'did you mean "bulb"'],
  [reading({ variable: 'a[0' }), 'expected ]'],
])('a key that will not do what it says is warned of (%#)', (document, cause) => {
  expect(errorsOf(document)).toEqual([]);
  expect(warningsOf(document)).toEqual([expect.stringContaining(cause)]);
});
