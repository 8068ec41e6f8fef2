// Prints the figures of docs/performance.md: `npm run bench -- [PART…] [--beside CHECKOUT]`.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchFrames } from './frames';
import { benchHomeAssistant } from './home-assistant';
import { benchLaunch } from './launch';
import { benchLink } from './link';
import { benchPress } from './press';
import { benchScenes } from './scenes';
import { benchValues } from './values';
import { benchZigbee2Mqtt } from './zigbee2mqtt';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { beside: { type: 'string', multiple: true }, 'home-assistant': { type: 'boolean' } },
});

const PARTS: Record<string, () => Promise<void>> = {
  link: benchLink,
  frames: benchFrames,
  press: benchPress,
  values: benchValues,
  scenes: benchScenes,
  zigbee2mqtt: benchZigbee2Mqtt,
  // Last, since it leaves a meter in the simulator.
  launch: () => benchLaunch(values.beside ?? []),
};

const names = Object.keys(PARTS);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) throw new Error(`there is no part "${unknown}"; there are ${names.join(', ')}`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
if (values['home-assistant']) await benchHomeAssistant();
for (const name of names)
  if (!positionals.length || positionals.includes(name)) await PARTS[name]();
