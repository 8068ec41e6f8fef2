// Prints the figures of docs/performance.md.
import { cpus } from 'node:os';
import { benchFrames } from './frames';
import { benchHomeAssistant } from './home-assistant';
import { benchLink } from './link';
import { benchScenes } from './scenes';
import { benchTiming } from './timing';
import { benchValues } from './values';
import { benchZigbee2Mqtt } from './zigbee2mqtt';

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
await benchLink();
await benchFrames();
await benchTiming();
await benchValues();
await benchScenes();
await benchZigbee2Mqtt();
if (process.argv.includes('--home-assistant')) await benchHomeAssistant();
