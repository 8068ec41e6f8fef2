import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Simulator } from '../simulator';
import { BUTTONS } from '../watch/hardware';
import { numberFrom, UsageError } from './arguments';
import { readDocumentFile } from './document-file';

export type Step = (simulator: Simulator) => unknown;

const DAY_MS = 86_400_000;

const PLAIN_STEPS: Record<string, Step> = {
  up: (simulator) => simulator.press('up'),
  select: (simulator) => simulator.press('select'),
  down: (simulator) => simulator.press('down'),
  back: (simulator) => simulator.press('back'),
  'hold-up': (simulator) => simulator.hold('up'),
  'hold-select': (simulator) => simulator.hold('select'),
  'hold-down': (simulator) => simulator.hold('down'),
  settle: async (simulator) =>
    (await simulator.settle()) || console.error('settle: still busy after 30 s'),
  disconnect: (simulator) => simulator.disconnect(),
  connect: (simulator) => simulator.connect(),
  suspend: (simulator) => simulator.phone.suspend(),
  resume: (simulator) => simulator.phone.resume(),
  relaunch: (simulator) => simulator.launch(),
  'wipe-phone': (simulator) => simulator.wipePhone(),
  screen: (simulator) => console.log(JSON.stringify(simulator.screen())),
};

const STEPS_WITH_VALUE: Record<string, { value: string; parse(value: string): Step }> = {
  tap: {
    value: 'X,Y',
    parse(point) {
      if (!/^\d{1,4},\d{1,4}$/.test(point)) throw new UsageError(`tap takes X,Y, not "${point}"`);
      const [x, y] = point.split(',').map(Number);
      return (simulator) => {
        const { name, touch, width, height } = simulator.watch.display;
        if (!touch) return console.error(`tap: ${name} has no touch screen`);
        if (x >= width || y >= height) return console.error(`tap: ${point} is off the screen`);
        return simulator.tap(x, y);
      };
    },
  },
  choose: {
    value: 'TEXT',
    parse: (title) => (simulator) => simulator.select(title).then(() => simulator.press('select')),
  },
  'hold-choose': {
    value: 'TEXT',
    parse: (title) => (simulator) => simulator.select(title).then(() => simulator.hold('select')),
  },
  dictate: { value: 'TEXT', parse: (text) => (simulator) => simulator.dictate(text) },
  notify: {
    value: 'BUTTON',
    parse(name) {
      const button = BUTTONS.find((each) => each === name);
      if (!button) throw new UsageError(`notify takes one of ${BUTTONS.join(' ')}, not "${name}"`);
      return (simulator) => simulator.notify(button);
    },
  },
  wait: {
    value: 'MS',
    parse(text) {
      const ms = numberFrom(text, 'wait', 0, DAY_MS);
      return (simulator) => simulator.wait(ms);
    },
  },
  paste: {
    value: 'FILE',
    parse: (file) => async (simulator) => {
      const read = readDocumentFile(file);
      if (!read) throw new Error(`cannot paste ${file}`);
      if (read.text !== undefined) await simulator.paste(read.text);
    },
  },
  shot: {
    value: 'FILE.png',
    parse: (file) => (simulator) => {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, simulator.picture().png());
    },
  },
};

export const STEP_NAMES = [
  ...Object.keys(PLAIN_STEPS),
  ...Object.entries(STEPS_WITH_VALUE).map(([name, { value }]) => `${name}:${value}`),
];

export function parseStep(text: string): Step {
  if (Object.hasOwn(PLAIN_STEPS, text)) return PLAIN_STEPS[text];
  const [, name = '', value] = /^([\w-]+):(.+)$/s.exec(text) ?? [];
  if (Object.hasOwn(STEPS_WITH_VALUE, name)) return STEPS_WITH_VALUE[name].parse(value);
  throw new UsageError(`there is no step "${text}"; the steps are ${STEP_NAMES.join(' ')}`);
}
