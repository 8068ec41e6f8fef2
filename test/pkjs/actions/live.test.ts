import { expect, test } from 'vitest';
import type { LiveValue } from '../../../src/pkjs/values/answer';
import type { Answer } from '../../../src/sim/net/types';
import { startRemote, tileOf, type Seen } from '../../support/remote';

const reading = (variable: string, refresh?: number) => ({
  type: 2,
  status: { url: 'state', variable, refresh, good: true, bad: false },
});

async function openTile(serve: (request: Seen) => Answer, ...buttons: object[]) {
  const remote = await startRemote(tileOf(...buttons), serve);
  const shown: LiveValue[] = [];
  const close = remote.phone.exports.followButtons(remote.document, 0, (slot, value) => {
    shown[slot] = { ...value };
  });
  await remote.wait(100);
  return { ...remote, shown, close };
}

const serveBoth = () => ({ body: { on: true, heat: 21.5 } });

test('without refresh nothing is sent', async () => {
  const tile = await openTile(serveBoth, reading('on'));
  await tile.wait(60_000);
  expect(tile.seen).toEqual([]);
  expect(tile.phone.exports.liveReadingsOf(tile.document.tiles[0])).toHaveLength(0);
});

test('refresh 0 reads on opening only', async () => {
  const tile = await openTile(serveBoth, reading('on', 0));
  await tile.wait(60_000);
  expect(tile.seen).toHaveLength(1);
  expect(tile.shown).toEqual([{ state: 'good', text: 'true' }]);
});

test('equal requests are shared at the shorter interval, until the tile closes', async () => {
  const tile = await openTile(serveBoth, reading('on', 5), reading('heat', 2));
  await tile.wait(6000);
  tile.close();
  await tile.wait(60_000);
  expect(tile.seen.map(({ at }) => at)).toEqual([0, 2000, 4000, 6000]);
  expect(tile.shown.map(({ text }) => text)).toEqual(['true', '21.5']);
});

test('reads of a slow device do not pile up, and none is heard after closing', async () => {
  const tile = await openTile(() => ({ ...serveBoth(), delay: 5000 }), reading('on', 1));
  await tile.wait(4000);
  tile.close();
  await tile.wait(10_000);
  expect(tile.seen).toHaveLength(1);
  expect(tile.shown).toEqual([]);
});

test('a value goes stale and recovers; one never read gives the cause', async () => {
  let served: Answer = { status: 404 };
  const tile = await openTile(() => served, reading('on', 1));
  const after = async (next: Answer) => {
    served = next;
    await tile.wait(1000);
    return tile.shown[0];
  };
  expect(tile.shown[0]).toEqual({ text: '404 Not Found', stale: true });
  expect(await after(serveBoth())).toEqual({ state: 'good', text: 'true' });
  expect(await after({ fail: 'reset' })).toEqual({ state: 'good', text: 'true', stale: true });
  expect(await after({ body: { on: false } })).toEqual({ state: 'bad', text: 'false' });
});

test("a press's reading updates the live value, and an older slow read does not undo it", async () => {
  const button = { ...reading('on', 60), type: 1, url: 'flip', exit: true };
  const tile = await openTile(({ at }) => ({ body: { on: at > 0 }, delay: at ? 0 : 3000 }), button);
  await tile.press();
  await tile.wait(5000);
  expect(tile.shown).toMatchObject([{ state: 'good' }]);
  await tile.wait(60_000);
  expect(tile.seen.at(-1)!.at).toBeGreaterThan(60_000);
});
