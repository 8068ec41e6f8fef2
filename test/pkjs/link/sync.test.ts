import { describe, expect, test } from 'vitest';
import { WIRE } from '../../../src/pkjs/link/wire';
import { DISPLAYS } from '../../../src/pkjs/scene/display';
import { startSim } from '../../support/sim';
import { asked, buttonTile, BUTTONS, documentOf, remote, rooms } from '../../support/tiles';

const http = () => ({});

describe.each(DISPLAYS.map(({ name }) => name))('on %s', (platform) => {
  test('the first launch takes three messages, and a later one draws before its only one', async () => {
    const sim = await startSim({ platform, config: rooms(255, { default_idx: 200 }) });
    // A watch with a large store goes on to fetch the rest.
    const isArchive = ([type]: number[]) => type === WIRE.PHONE.ARCHIVE;
    expect(sim.screen().messages - 2 * sim.framesTo('watch').filter(isArchive).length).toBe(3);
    const writes = sim.watch.persistWrites;
    await sim.steps('relaunch');
    expect(sim.screen()).toMatchObject({
      messages: 0,
      texts: expect.arrayContaining(['Room 200']),
    });
    await sim.steps('settle wait:10000');
    expect(sim.screen().messages).toBe(1);
    expect(sim.watch.persistWrites).toBe(writes);
  });

  test('each of 255 tiles is reached, with 2 KB of heap to spare', async () => {
    const sim = await startSim({ platform, config: rooms(255), http });
    for (let tile = 1; tile < 255; tile++) {
      await sim.steps('down');
      expect(sim.texts()).toContain(`Room ${tile}`);
    }
    await sim.steps('select hold-select down settle');
    expect(asked(sim)).toEqual(['Lamp 254.5']);
    expect(sim.screen().heap_free_min).toBeGreaterThanOrEqual(2048);
  });
});

test('tiles with the longest labels fit aplite, cut between characters', async () => {
  const labels = BUTTONS.map((_, slot) => `${slot}${'é😀'.repeat(40)}`);
  const tiles = Array.from({ length: 20 }, (_, tile) =>
    buttonTile(`${tile} ${'ü'.repeat(90)}`, labels),
  );
  const sim = await startSim({ platform: 'aplite', config: documentOf(tiles, { default_idx: 9 }) });
  expect(sim.texts().map((text) => parseInt(text))).toEqual([7, 8, 9, 10, 11]);
  await sim.steps('select');
  expect(sim.texts()).toEqual(['0', '2', '4'].map((slot) => `${slot}é😀é😀é…`));
});

test('a tile opens once it has arrived, if Select came first', async () => {
  const sim = await startSim({ platform: 'aplite', config: rooms(255), latency: 300 });
  await sim.steps('up select settle');
  expect(sim.texts()).toContain('Lamp 254.0');
});

describe('a save', () => {
  test('redraws the open tile', async () => {
    const sim = await startSim({ config: rooms(3), http });
    await sim.steps('down select');
    await sim.paste(documentOf([buttonTile('A', ['a']), buttonTile('B', ['b'])]));
    await sim.steps('settle up settle');
    expect(asked(sim)).toEqual(['b']);
  });

  test('returns to the menu when the open tile is gone', async () => {
    const sim = await startSim({ config: rooms(3) });
    await sim.steps('down down select');
    await sim.paste(rooms(1));
    await sim.steps('settle');
    expect(sim.texts()).toEqual(['Room 0']);
  });

  test('withdraws a question about a button that it replaces', async () => {
    const sim = await startSim({
      config: remote(['', '', 'gate'], { mid: { confirm: true } }),
      http,
    });
    await sim.steps('select');
    await sim.paste(remote(['', '', 'door'], { mid: { confirm: true } }));
    await sim.steps('settle select settle');
    expect(asked(sim)).toEqual([]);
  });

  test('of no tiles empties the watch', async () => {
    const sim = await startSim({ config: rooms(3) });
    await sim.paste(rooms(0));
    await sim.steps('settle relaunch');
    expect(sim.texts()).toContain('No tiles yet');
  });

  test('whose transfer is cut leaves the old tiles, then arrives', async () => {
    const sim = await startSim({ config: rooms(3) });
    sim.link.faults.drop = ({ to, frame }) => to === 'watch' && frame[0] === WIRE.PHONE.TILES;
    await sim.paste(documentOf([buttonTile('New', ['a'])]));
    await sim.steps('wait:2000 disconnect relaunch');
    expect(sim.texts()).toContain('Room 0');
    sim.link.faults.drop = undefined;
    await sim.steps('connect settle');
    expect(sim.texts()).toEqual(['New']);
  });

  test.each([0, 1, 2, 3, 4, 5, 6, 7])(
    'with power lost after %i writes leaves the old tiles whole',
    async (writes) => {
      const sim = await startSim({ config: rooms(40) });
      sim.cutPowerAfter(writes);
      await sim.paste(rooms(41, { default_idx: 30 }));
      await sim.waitFor(() => !sim.isRunning);
      sim.watch.lastPersistWrite = Infinity;
      await sim.steps('disconnect relaunch');
      expect(sim.texts()).toContain('Room 0');
      await sim.steps('connect settle');
      expect(sim.texts()).toContain('Room 30');
    },
  );
});

test('a damaged cache is fetched again', async () => {
  const sim = await startSim({ config: rooms(3) });
  sim.quit();
  for (const value of sim.state.watch.values()) if (value.length > 50) value[30] ^= 1;
  await sim.steps('relaunch');
  expect(sim.texts()).toEqual(['Loading']);
  await sim.steps('settle');
  expect(sim.texts()).toEqual(['Room 0', 'Room 1', 'Room 2']);
});

test('when the phone has lost its storage, the watch keeps its tiles and says what to do', async () => {
  const sim = await startSim({ config: rooms(2), http });
  await sim.steps('wipe-phone settle relaunch settle');
  expect(sim.texts()).toEqual(['Room 0', 'Room 1', expect.stringMatching(/settings/)]);
  await sim.steps('select up settle');
  expect(sim.texts()).toContain('Open settings on phone');
  await sim.paste(rooms(2));
  await sim.steps('settle up settle');
  expect(asked(sim)).toEqual(['Lamp 0.0']);
});
