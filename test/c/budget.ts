// Compiles the watchapp for Cortex-M3 as the SDK does, and holds it to its budgets.
import { readFileSync } from 'node:fs';
import budget from '../../src/c/budget.json';
import { DISPLAYS } from '../../src/pkjs/scene/display';
import { defineFlags } from '../../src/sim/sdk/defines';
import { cFiles, inScratchFolder, run, STAND_IN, WARNINGS } from './toolchain';

const SDK_FLAGS = '-mcpu=cortex-m3 -mthumb -ffunction-sections -fdata-sections -fcommon -fPIE -Os';
/** What `wscript` adds to them. */
const SIZE_FLAGS = readFileSync('src/c/size_flags.txt', 'utf8').trim().split('\n');
const LINK = [
  '-nostartfiles',
  '-nostdlib',
  '-Wl,--gc-sections,-e,main,--unresolved-symbols=ignore-all',
];

/** The stack is 2 KB, and the firmware's text layout needs most of it. */
const LARGEST_FRAME = 448;

/** What `pebble build` links in besides: its header, call stubs and parts of the C library. */
const SDK_SHARE = (touch: boolean) => (touch ? 1950 : 1000);

for (const display of DISPLAYS) {
  inScratchFolder((folder) => {
    const elf = `${folder}/app.elf`;
    run('arm-none-eabi-gcc', [
      ...WARNINGS,
      ...SDK_FLAGS.split(' '),
      ...SIZE_FLAGS,
      `-Wstack-usage=${LARGEST_FRAME}`,
      STAND_IN,
      ...defineFlags(display),
      ...LINK,
      ...cFiles('src/c'),
      '-o',
      elf,
    ]);
    const [, , , total] = run('arm-none-eabi-size', [elf]).split('\n')[1].trim().split(/\s+/);
    const size = Number(total) + SDK_SHARE(display.touch);
    const allowed = budget[display.name as keyof typeof budget];
    console.log(`${display.name}: ${size} of ${allowed} bytes of code and statics`);
    if (size > allowed) process.exitCode = 1;
  });
}
