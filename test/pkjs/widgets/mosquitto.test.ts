// Widgets against Mosquitto, in real time.
import { expect, test } from 'vitest';
import { startMosquitto } from '../../support/mosquitto';
import { describeWithProgram } from '../../support/programs';
import { PHONES } from '../../support/remote';
import { startSim } from '../../support/sim';
import { widgetDocument } from './support';

/** Mosquitto, and a thermostat that reports what it is told. `commands` is all that it was sent. */
async function startRoom(path: string, setpoint: string, commands: string[], port?: number) {
  const { client: device, ...broker } = await startMosquitto(path, port);
  const report = (name: string, value: string) =>
    device.publish(`room/${name}/state`, value, { retain: true });
  device.on('message', (topic, payload, { qos }) => {
    const name = topic.split('/')[1];
    commands.push(`${name} ${payload} at QoS ${qos}`);
    report(name, payload.toString());
  });
  report('setpoint', setpoint);
  report('mode', 'heat');
  await device.subscribeAsync('room/+/command', { qos: 2 });
  return { ...broker };
}

describeWithProgram('Widgets with Mosquitto', 'mosquitto', (path) => {
  test.each(PHONES)('a thermostat on %s sends nothing stale after a restart', async (phone) => {
    const commands: string[] = [];
    const room = await startRoom(path, '20', commands);
    const widget = { kind: 'thermostat', topic: 'room', qos: 2 };
    const config = widgetDocument(widget, {}, { mqtt: { url: room.url } });
    const sim = await startSim({ config, phone, platform: 'aplite', clock: 'real' });
    await sim.waitFor('20.0 °C');
    await sim.waitFor('Mode: heat');
    await sim.steps('up settle select settle down select settle');
    await sim.waitFor('Mode: cool');

    await room.stop();
    await sim.steps('up settle');
    await startRoom(path, '17', commands, room.port);
    await sim.waitFor('17.0 °C');
    await sim.steps('down settle');
    await sim.waitFor(() => commands.length > 2);
    expect(commands).toEqual([
      'setpoint 20.5 at QoS 2',
      'mode cool at QoS 2',
      'setpoint 16.5 at QoS 2',
    ]);
  });
});
