// The whole app against Mosquitto, in real time.
import { connectAsync } from 'mqtt';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { closedUrl } from '../../../support/http';
import { describeWithProgram, startProgram } from '../../../support/programs';
import { PHONES } from '../../../support/remote';
import { afterThisTest, startSim } from '../../../support/sim';
import { COLORS } from '../../../support/tiles';
import { mqttRemote } from './fixtures';

const LOGIN = { username: 'wrist', password: 'pässword $&' };

/** Mosquitto, and a lamp on its plain listener. `commands` is all that the lamp was sent. */
async function startHome(path: string, commands: unknown[] = [], port?: number) {
  const tcpPort = new URL(await closedUrl()).port;
  const broker = await startProgram(
    path,
    (folder, socketPort) => {
      const [passwords, settings] = [join(folder, 'passwords'), join(folder, 'mosquitto.conf')];
      execFileSync('mosquitto_passwd', ['-c', '-b', passwords, LOGIN.username, LOGIN.password]);
      const lines = [
        `user ${userInfo().username}`,
        `password_file ${passwords}`,
        `listener ${tcpPort} 127.0.0.1`,
        `listener ${socketPort} 127.0.0.1`,
        'protocol websockets',
        'socket_domain ipv4',
      ];
      writeFileSync(settings, lines.join('\n') + '\n');
      return ['-c', settings];
    },
    port,
  );
  const lamp = await connectAsync(`mqtt://127.0.0.1:${tcpPort}`, { ...LOGIN, reconnectPeriod: 0 });
  afterThisTest(() => lamp.end(true));
  lamp.on('error', () => undefined);
  lamp.on('message', (_, payload, { qos }) => {
    commands.push([payload.toString(), qos]);
    lamp.publish('home/lamp/state', JSON.stringify({ state: payload.toString() }), { qos });
  });
  await lamp.subscribeAsync('home/lamp/set', { qos: 2 });
  const retain = (state: string) =>
    lamp.publishAsync('home/lamp/state', JSON.stringify({ state }), { qos: 1, retain: true });
  return { ...broker, url: `ws://127.0.0.1:${broker.port}`, retain };
}

const STATUS = { topic: 'home/+/state', qos: 2, variable: 'state', good: 'ON', bad: 'OFF' };
const BUTTONS = [
  { type: 1, topic: 'home/lamp/set', data: 'ON', qos: 0, status: STATUS },
  { type: 1, topic: 'home/lamp/set', data: 'OFF', qos: 1, status: STATUS },
  { type: 1, topic: 'home/lamp/set', data: 'ON', qos: 2, status: STATUS },
];

describeWithProgram('MQTT with Mosquitto', 'mosquitto', (path) => {
  test.each(PHONES)('%s works before and after a restart of the broker', async (phone) => {
    const commands: unknown[] = [];
    const home = await startHome(path, commands);
    await home.retain('first');
    const config = mqttRemote({ url: home.url, ...LOGIN }, ...BUTTONS);
    const sim = await startSim({ config, phone, clock: 'real' });
    async function press(button: 'up' | 'select' | 'down', color: string) {
      await sim.press(button);
      await sim.waitFor(() => sim.screen().background === color);
    }
    await sim.waitFor('first');
    await press('up', COLORS.good);
    await press('select', COLORS.bad);
    await press('down', COLORS.good);

    await home.stop();
    await press('select', COLORS.failed);
    expect(sim.texts().join()).toMatch(/broker/i);
    await (await startHome(path, commands, home.port)).retain('second');
    await sim.waitFor('second');
    await press('up', COLORS.good);
    expect(commands).toEqual([
      ['ON', 0],
      ['OFF', 1],
      ['ON', 2],
      ['ON', 0],
    ]);
  });

  test.each(PHONES)('%s names a refused login', async (phone) => {
    const { url } = await startHome(path);
    const config = mqttRemote({ url, ...LOGIN, password: 'wrong' }, { type: 0, topic: 'a' });
    const sim = await startSim({ config, phone, clock: 'real' });
    await sim.press('up');
    await sim.waitFor(() => sim.screen().background === COLORS.failed);
    expect(sim.texts()).toContain('Login refused: check password');
  });
});
