import { Script } from 'node:vm';
import { expect, test } from 'vitest';
import { readBuilt } from '../../src/sim/built';
import { describeLong } from '../support/suites';
import { pressHubRows } from './hub';
import { pressLaggingDevices } from './lagging';
import { emptyTally, pressUnderFaults } from './scenario';

const PRESSES = Number(process.env.FAULT_PRESSES ?? 2100);
const SEED = Number(process.env.FAULT_SEED ?? 1);

describeLong('the fault run', () => {
  test(
    `${PRESSES} presses under faults keep every guarantee`,
    { timeout: 120_000 + PRESSES * 50 },
    async () => {
      const tally = await pressUnderFaults(PRESSES, SEED);
      console.log(JSON.stringify(tally));
      expect(tally).toMatchObject({
        repeats: 0,
        wrongButtons: 0,
        late: 0,
        outOfOrder: 0,
        unanswered: 0,
        falseSuccesses: 0,
      });
      // Refusing everything would keep the guarantees too.
      expect(tally.commands).toBeGreaterThan(tally.presses / 2);
      expect(tally.commandsFromFolders).toBeGreaterThan(tally.commands / 20);
      expect(tally.commandsFromQuickLaunch).toBeGreaterThan(0);
    },
  );

  test(
    `${PRESSES / 10} presses of devices that lag or redirect keep every guarantee`,
    { timeout: 120_000 + PRESSES * 50 },
    async () => {
      const tally = await pressLaggingDevices(PRESSES / 10, SEED);
      console.log(JSON.stringify(tally));
      expect(tally).toMatchObject({ wrongCommands: 0, falseStates: 0, runaways: 0 });
      expect(tally.commands).toBeGreaterThan(tally.presses / 2);
    },
  );

  // Each takes real time, on real sockets.
  const hubPresses = Math.min(2000, Math.ceil(PRESSES / 35));
  test(
    `${hubPresses} presses in a hub that restarts, drops, removes and reorders keep every guarantee`,
    { timeout: 120_000 + hubPresses * 3000 },
    async () => {
      const tally = await pressHubRows(hubPresses, SEED);
      console.log(JSON.stringify(tally));
      const { presses, commands, disturbances } = tally;
      expect(tally).toEqual({ ...emptyTally(), presses, commands, disturbances });
      expect(commands).toBeGreaterThan(presses / 3);
    },
  );

  function shippedScriptWith(pattern: RegExp, change: string) {
    const shipped = readBuilt('pebble-js-app.js').toString();
    expect(shipped).toMatch(pattern);
    return new Script(shipped.replace(pattern, change));
  }

  test('without the memory of presses seen, commands repeat', async () => {
    const script = shippedScriptWith(/\.admit=function\([^)]*\)\{/, '$&this.entries={};');
    expect((await pressUnderFaults(200, SEED, script)).repeats).toBeGreaterThan(0);
  });

  test("without it, a hub's commands repeat too", async () => {
    const script = shippedScriptWith(/\.admit=function\([^)]*\)\{/, '$&this.entries={};');
    expect((await pressHubRows(30, SEED, script)).repeats).toBeGreaterThan(0);
  });

  test('without the check of the document, wrong buttons act', async () => {
    const script = shippedScriptWith(/\w+\.id!==\w+\.document(?=\?\w+\("Tiles changed)/, 'false');
    expect((await pressUnderFaults(300, SEED, script)).wrongButtons).toBeGreaterThan(0);
  });

  test('without the memory of what a lagging device was asked for, it gets wrong commands', async () => {
    const script = shippedScriptWith(/\.heading=function\((\w+)\)\{/, '$&return $1;');
    expect((await pressLaggingDevices(60, SEED, script)).wrongCommands).toBeGreaterThan(0);
  });
});
