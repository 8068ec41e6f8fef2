import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packScene, totalLength } from '../../../src/pkjs/scene/pack';
import { nextSplices, nodeText } from '../../../src/pkjs/scene/pack/splices';
import { EVERY_NODE, sceneOf } from '../../support/every-node';

const ROOM = 200;

/** As the watch does it. */
function apply(bytes: Buffer, splices: Buffer, capacity: number): Buffer {
  if (!splices.length) return bytes;
  const [at, removed, inserted] = [0, 2, 4].map((offset) => splices.readUInt16LE(offset));
  const next = Buffer.concat([
    bytes.subarray(0, at),
    splices.subarray(6, 6 + inserted),
    bytes.subarray(at + removed),
  ]);
  expect(next.length).toBeLessThanOrEqual(capacity);
  return apply(next, splices.subarray(6 + inserted), capacity);
}

test('any scene becomes any other, in frames that fit and through whole nodes only', () => {
  const node = fc
    .tuple(fc.constantFrom('a', 'b', 'c', '\xff'), fc.constantFrom(13, 14, 40, 150))
    .map(([fill, size]) => fill.repeat(size));
  const nodes = fc.array(node, { maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(nodes, nodes, (from, wanted) => {
      const capacity = Math.max(totalLength(from), totalLength(wanted));
      let held = from;
      let bytes: Buffer = Buffer.from(from.join(''), 'latin1');
      for (let frames = 0; held.join() !== wanted.join(); frames++) {
        expect(frames).toBeLessThanOrEqual(from.length + wanted.length);
        const next = nextSplices(held, wanted, ROOM);
        expect(next.splices.length).toBeLessThanOrEqual(ROOM);
        bytes = apply(bytes, Buffer.from(next.splices), capacity);
        held = next.held;
        expect(bytes.toString('latin1')).toBe(held.join(''));
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

const nodesOf = (items: typeof EVERY_NODE) => packScene(sceneOf(items)).map(nodeText);

test('a changed value costs one splice of its changed byte', () => {
  const changed = EVERY_NODE.map((item) =>
    'key' in item && item.key === 'dial' ? { ...item, value: 43 } : item,
  );
  expect(
    nextSplices(nodesOf(EVERY_NODE), nodesOf(changed as typeof EVERY_NODE), ROOM).splices,
  ).toHaveLength(7);
});

test('removing the first item does not send the others again', () => {
  expect(nextSplices(nodesOf(EVERY_NODE), nodesOf(EVERY_NODE.slice(1)), ROOM).splices).toHaveLength(
    6,
  );
});
