import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SERVERS, startIsolated } from '../../support/isolated';
import { describeWithProgram } from '../../support/programs';
import { COLORS } from '../../support/tiles';
import { ask, openExample, SLOW } from '../open';

const KEY = 'C0FFEE00C0FFEE00C0FFEE00C0FFEE00';
const PREFIX = join(SERVERS, 'octoprint');
const PROGRAM = join(PREFIX, 'bin', 'octoprint');
const CONFIG = {
  api: { key: KEY },
  server: { firstRun: false, onlineCheck: { enabled: false }, pluginBlacklist: { enabled: false } },
  plugins: { virtual_printer: { enabled: true } },
};

describeWithProgram('OctoPrint', 'python3', (python) => {
  test('the example follows, pauses and cancels a print', SLOW, async () => {
    if (!existsSync(PROGRAM)) {
      execFileSync(python, ['-m', 'venv', PREFIX]);
      execFileSync(join(PREFIX, 'bin', 'pip'), ['install', '-q', 'octoprint==1.11.8']);
    }
    const { url, until } = await startIsolated(5000, (folder) => {
      writeFileSync(join(folder, 'config.yaml'), JSON.stringify(CONFIG));
      return `'${PROGRAM}' --basedir . serve --iknowwhatimdoing`;
    });
    const api = (path: string, body?: object) => ask(`${url}/api/${path}`, { 'X-Api-Key': KEY }, body);
    const stateIs = (state: string) => until(async () => expect((await api('job')).state).toBe(state));
    await until(() => api('connection', { command: 'connect', port: 'VIRTUAL' }));
    await stateIs('Operational');

    const { sim, press } = await openExample('octoprint', { address: url, key: KEY });
    for (const text of ['No job', 'Idle', /^\d+ °C$/]) await sim.waitFor(text);
    expect(await press('select')).toBe(COLORS.failed);
    expect(sim.texts()).toContain('409 Conflict');

    const form = new FormData();
    form.set('file', new Blob(['G4 P200\n'.repeat(2000)]), 'slow.gcode');
    form.set('print', 'true');
    await api('files/local', form);
    await sim.waitFor(/^\d+ %$/);
    await stateIs('Printing');
    expect(await press('select')).toBe(COLORS.bad);
    await stateIs('Paused');
    expect(await press('select')).toBe(COLORS.good);
    await stateIs('Printing');
    await press('hold-select select wait:700 select');
    await stateIs('Operational');
  });
});
