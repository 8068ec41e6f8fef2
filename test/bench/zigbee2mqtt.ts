// What the Zigbee2MQTT hub costs in a small network and in a large one, by either way in.
import { largeNetwork, openZigbee, startWay, WAYS } from '../pkjs/hubs/zigbee2mqtt/support';
import { medianMs, table } from './report';

/** More than a list holds is cut into folders, and the lamps are then one press further. */
const MOST_ROWS = 255;

async function figuresOf(wayIn: (typeof WAYS)[number], count: number) {
  const way = await startWay(wayIn, largeNetwork(count));
  const { bridge } = way;
  const { sim, gets } = await openZigbee(way, {
    clock: 'real',
    latency: 0,
    phoneStartMs: 0,
    platform: 'aplite',
  });
  async function openLamps() {
    await sim.waitFor('Lamp 1');
    if (count > MOST_ROWS) await sim.press('select');
    await sim.waitFor('Off');
    await sim.steps('wait:1000 settle');
  }
  await openLamps();

  const [frames, asked] = [sim.framesTo('watch').length, gets().length];
  sim.launch();
  await openLamps();
  const opening = [sim.framesTo('watch').length - frames, gets().length - asked];
  const heap = sim.screen().heap_free_min;

  const before = sim.framesTo('watch').length;
  let changes = 0;
  const delay = await medianMs(11, async () => {
    await sim.wait(300);
    const isOn = ++changes % 2 === 1;
    const start = performance.now();
    bridge.report(bridge.devices[0], { state: isOn ? 'ON' : 'OFF' });
    await sim.waitFor(() => sim.texts().includes('On, 60%') === isOn);
    return performance.now() - start;
  });
  const messages = (sim.framesTo('watch').length - before) / changes;

  await way.stop();
  const stored = await medianMs(5, async () => {
    sim.quit();
    await sim.wait(100);
    const start = performance.now();
    sim.launch();
    await sim.waitFor('Lamp 1');
    return performance.now() - start;
  });
  sim.finish();
  const bytes = JSON.stringify(bridge.devices).length;
  return [
    `${count} by \`${wayIn}\``,
    Math.round(bytes / 1024),
    ...opening,
    heap,
    messages,
    delay,
    stored,
  ];
}

export async function benchZigbee2Mqtt() {
  const columns: (string | number)[][] = [];
  for (const way of WAYS) for (const count of [10, 300]) columns.push(await figuresOf(way, count));
  const names = [
    'Lamps',
    'Device list, KB',
    'AppMessages from launch to lamps with their states',
    '`/get` messages in that time',
    'Least free heap on aplite, B',
    'AppMessages for a change',
    "From the bridge's message to the screen, ms",
    'From launch to the stored list with the server away, ms',
  ];
  table(
    'Zigbee2MQTT',
    names.map((name, row) => [name, ...columns.map((column) => column[row])]),
  );
}
