// Time on this machine, with none spent on Bluetooth or the network.
import { startSim } from '../support/sim';
import { rooms } from '../support/tiles';
import { medianMs, table } from './report';

async function pressWith(tiles: number) {
  let requestedAt = 0;
  const sim = await startSim({
    latency: 0,
    phoneStartMs: 0,
    http: () => ((requestedAt = performance.now()), {}),
    config: rooms(tiles, { open_default: true, default_idx: tiles - 1 }),
  });
  const press = await medianMs(301, async () => {
    const start = performance.now();
    requestedAt = 0;
    sim.app!.setButton('up', true);
    sim.app!.setButton('up', false);
    await sim.waitFor(() => requestedAt);
    const ms = requestedAt - start;
    await sim.settle();
    return ms;
  });
  sim.finish();
  return [tiles, press];
}

export async function benchPress() {
  await pressWith(4);
  const rows = [];
  for (const tiles of [4, 64, 255]) rows.push(await pressWith(tiles));
  table('A press', [['Tiles', 'Press to request, ms'], ...rows]);
}
