import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SERVERS, startIsolated } from '../../support/isolated';
import { describeWithProgram } from '../../support/programs';
import { COLORS } from '../../support/tiles';
import { ask, openExample, SLOW } from '../open';

const PREFIX = join(SERVERS, 'homebridge');
const MODULES = join(PREFIX, 'node_modules');
const UI = join(MODULES, 'homebridge-config-ui-x/dist/bin/standalone.js');
const ACCOUNT = { username: 'me', password: 'p&ss "w0rd"' };
const NAMES = ['Fan', "Jo's lamp"];
const CONFIG = {
  bridge: { name: 'Bridge', username: '0E:00:00:00:00:01', port: 51826, pin: '031-45-154' },
  accessories: NAMES.map((name) => ({ accessory: 'Lamp', name })),
  platforms: [{ platform: 'config', port: 8581, host: '127.0.0.1' }],
};
const PLUGIN = {
  'package.json': JSON.stringify({
    name: 'homebridge-lamp',
    version: '1.0.0',
    keywords: ['homebridge-plugin'],
    engines: { homebridge: '*' },
  }),
  'index.js': `module.exports = (api) => api.registerAccessory('Lamp', class {
    constructor(log, { name }) { this.getServices = () => [new api.hap.Service.Lightbulb(name)]; }
  });`,
};

describeWithProgram('Homebridge', 'npm', (npm) => {
  test('the example finds a lamp by its name, and switches only that', SLOW, async () => {
    if (!existsSync(UI)) {
      const packages = ['homebridge@1.8.4', 'homebridge-config-ui-x@5.9.0'];
      execFileSync(npm, ['install', '--prefix', PREFIX, '--ignore-scripts', ...packages]);
    }
    const { url, until } = await startIsolated(8581, (folder) => {
      writeFileSync(join(folder, 'config.json'), JSON.stringify(CONFIG));
      mkdirSync(join(folder, 'lamp'));
      for (const [name, text] of Object.entries(PLUGIN)) writeFileSync(join(folder, 'lamp', name), text);
      return `"$0" '${MODULES}/homebridge/bin/homebridge' -I -U "$PWD" -P "$PWD/lamp" --strict-plugin-resolution &
        "$0" '${UI}' -I -U "$PWD"`;
    });
    await ask(`${url}/api/setup-wizard/create-first-user`, {}, { ...ACCOUNT, name: 'Me', admin: true });
    const { access_token } = await ask(`${url}/api/auth/login`, {}, ACCOUNT);
    async function states() {
      const all = await ask(`${url}/api/accessories`, { Authorization: `Bearer ${access_token}` });
      return NAMES.map((name) => all.find((each) => each.serviceName === name).values.On);
    }
    expect(await until(states)).toEqual([0, 0]);

    const { press } = await openExample('homebridge', { address: url, ...ACCOUNT, accessory: NAMES[1] });
    expect([await press('up'), await states()]).toEqual([COLORS.good, [0, 1]]);
    expect([await press('up'), await states()]).toEqual([COLORS.bad, [0, 0]]);
    expect([await press('select'), await states()]).toEqual([COLORS.good, [0, 1]]);
    expect([await press('down'), await states()]).toEqual([COLORS.bad, [0, 0]]);
  });
});
