import { expect, test } from 'vitest';
import { emptyState } from '../../../src/sim/state';
import { startRemote, tile, tileOf } from '../../support/remote';

const INPUTS = { type: 0, url: 'input', data: ['a', 'b', 'c'] };

/** Each call is a launch of the app on the same phone, giving what its presses sent. */
function launches() {
  const state = emptyState();
  async function launch(tiles: object[], ...presses: [slot: number, tile: number][]) {
    const remote = await startRemote({ ...tileOf(), tiles }, () => ({}), { state });
    for (const press of presses) await remote.press(...press);
    return remote.seen.map(({ body }) => body).join('');
  }
  return { launch, state };
}

test('two items show good, then bad; three show neither', async () => {
  const remote = await startRemote(tileOf({ type: 0, url: ['on', 'off'] }, INPUTS), () => ({}));
  const outcomes = [];
  for (const slot of [0, 0, 0, 1, 1]) outcomes.push((await remote.press(slot)).outcome);
  expect(outcomes).toEqual(['good', 'bad', 'good', 'ok', 'ok']);
  expect(remote.paths().slice(0, 3)).toEqual(['/on', '/off', '/on']);
});

test('the position survives restarts, reordering, renaming and moving', async () => {
  const { launch } = launches();
  const other = tile([{ type: 0, url: 'x' }], 'Other');
  expect(await launch([tile([INPUTS]), other], [0, 0])).toBe('a');
  expect(await launch([other, tile([INPUTS])], [0, 1])).toBe('b');
  expect(await launch([tile([{ type: 3 }, INPUTS], 'Renamed')], [1, 0], [1, 0])).toBe('ca');
});

test('equal buttons keep their own positions', async () => {
  const tiles = [tile([INPUTS, INPUTS], 'One'), tile([INPUTS], 'Two')];
  expect(await launches().launch(tiles, [0, 0], [1, 0], [0, 1], [0, 0])).toBe('aaab');
});

test('an exported index is the start, and a changed list starts afresh', async () => {
  const { launch } = launches();
  expect(await launch([tile([{ ...INPUTS, index: 2 }])], [0, 0])).toBe('c');
  expect(await launch([tile([{ ...INPUTS, index: 2 }])], [0, 0])).toBe('a');
  expect(await launch([tile([{ ...INPUTS, data: ['x', 'y'] }])], [0, 0])).toBe('x');
});

test.each(['{', '[1]', 'null', '{"a":"b"}'])('stored %s is survived', async (junk) => {
  const { launch, state } = launches();
  await launch([tile([INPUTS])], [0, 0]);
  for (const key of state.phone.keys()) state.phone.set(key, junk);
  expect(await launch([tile([INPUTS])], [0, 0], [0, 0])).toBe('ab');
});

test.each([
  [{ fail: 'reset' }, 'abbb'],
  [{ status: 400 }, 'abbc'],
] as const)('an item that meets %j goes %s', async (failure, sent) => {
  const remote = await startRemote(tileOf(INPUTS), ({ body }) => (body === 'b' ? failure : {}));
  remote.phone.storageQuota = 0;
  for (let press = 0; press < 4; press++) await remote.press();
  expect(remote.seen.map(({ body }) => body).join('')).toBe(sent);
});
