import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startIsolated } from '../../support/isolated';
import { describeWithProgram } from '../../support/programs';
import { COLORS } from '../../support/tiles';
import { ask, openExample, SLOW } from '../open';

const PASSWORD = 'sesame';
const SETTINGS = `<advancedsettings><services><webserver>true</webserver>
  <webserverpassword>${PASSWORD}</webserverpassword></services></advancedsettings>`;

/** Ten minutes of silence, at 8 kHz. */
function silence() {
  const bytes = 8000 * 600;
  const header = Buffer.from('RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data....', 'latin1');
  header.writeUInt32LE(bytes + 36, 4);
  header.writeUInt32LE(bytes, 40);
  return Buffer.concat([header, Buffer.alloc(bytes, 128)]);
}

describeWithProgram('Kodi', 'kodi', (kodi) => {
  test('the example sets the volume, and pauses whichever player is active', SLOW, async () => {
    let file = '';
    const { url, until } = await startIsolated(8080, (folder) => {
      mkdirSync(join(folder, '.kodi/userdata'), { recursive: true });
      writeFileSync(join(folder, '.kodi/userdata/advancedsettings.xml'), SETTINGS);
      writeFileSync(join(folder, '.asoundrc'), 'pcm.!default { type null }');
      writeFileSync((file = join(folder, 'silence.wav')), silence());
      return `xvfb-run -a -s '-screen 0 160x120x24' '${kodi}' --windowing=x11`;
    });
    const headers = { Authorization: `Basic ${btoa(`kodi:${PASSWORD}`)}` };
    const call = async (method: string, params = {}) =>
      (await ask(`${url}/jsonrpc`, headers, { jsonrpc: '2.0', id: 1, method, params })).result;
    const sound = () => call('Application.GetProperties', { properties: ['volume', 'muted'] });
    await until(async () => expect(await call('Application.SetVolume', { volume: 50 })).toBe(50));

    const { sim, press } = await openExample('kodi', { address: url, password: PASSWORD });
    await press('up');
    const { volume } = await sound();
    expect([volume > 50, sim.texts()]).toEqual([true, expect.arrayContaining([`${volume} %`])]);
    await press('down');
    expect((await sound()).volume).toBeLessThan(volume);
    expect(await press('select')).toBe(COLORS.failed);
    expect(sim.texts()).toContain('1 of 2: No "player" in reply');

    await call('Player.Open', { item: { file } });
    await until(async () => expect(await call('Player.GetActivePlayers')).toHaveLength(1));
    await press('select');
    expect(sim.texts()).toContain('Paused');
    expect(await call('Player.GetProperties', { playerid: 0, properties: ['speed'] })).toEqual({ speed: 0 });
    expect([await press('hold-select up'), (await sound()).muted]).toEqual([COLORS.bad, true]);
    await press('select');
    await until(async () => expect(await call('Player.GetActivePlayers')).toEqual([]));
  });
});
