// Keeps what this version stores on the watch and the phone, for later versions to open.
import { existsSync } from 'node:fs';
import manifest from '../../package.json';
import { startStandIn } from '../../src/sim/demo/home-assistant';
import { saveState } from '../../src/sim/state';
import { startSim } from '../support/sim';
import { devices, EARLIER_HOME, HOME } from './home';
import { HUB_PORT, WHOLE_HOME } from './whole-home';

async function recordHome(folder: string) {
  const sim = await startSim({ config: EARLIER_HOME, http: devices });
  await sim.paste(HOME);
  await sim.steps(
    'settle select settle up settle back down select settle up up up settle back wait:2000',
  );
  sim.finish();
  saveState(folder, sim.state);
}

async function recordWholeHome(folder: string) {
  const server = await startStandIn(0, HUB_PORT);
  const sim = await startSim({ platform: 'emery', config: WHOLE_HOME });
  await sim.steps('settle select settle');
  await sim.waitFor('Bed Light');
  await sim.steps('choose:Locks settle');
  await sim.select('Front Door');
  await sim.steps('hold-select settle hold-select settle');
  await sim.select('Pin to top');
  await sim.steps('select settle wait:5000');
  sim.finish();
  await server.stop();
  saveState(folder, sim.state);
}

const folder = `test/releases/fixtures/${manifest.version}`;
if (existsSync(folder)) throw new Error(`${folder} is a record of a release, and must not change`);
await recordHome(folder);
await recordWholeHome(`${folder}/whole-home`);
console.log(`wrote ${folder}`);
