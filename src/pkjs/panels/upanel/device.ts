// What a device has said so far: its panel, the run-time lines that change it, and its commands.
import { logEvent } from '../../log';
import { clamp } from '../../scene/clamp';
import { own } from '../../text/json';
import { attempt, describeFault, fail, numberIn, split, type Angles, type Fault } from './cursor';
import { LONGEST_ENTRY, LONGEST_MESSAGE, stateIn, stylersIn } from './objects';
import { commandIn, parseDefinition } from './parse';
import { styleOf } from './stylers';
import type { Command, Definition, Letter, ObjectOf, PanelObject, Styled } from './tree';

const MOST_POINTS = 500;

export interface Device {
  definition?: Definition;
  /** Of the last definition, if that was malformed. The one before it stays in use. */
  fault?: Fault;
  /** The numbers of all that its objects and stylers name. */
  images(): string[];
  define(text: string): void;
  /** Any number of lines. */
  hear(message: string): void;
}

/** `rest` is all that follows the object's ID. Nothing is changed before the last `fail`. */
type Update<L extends Letter> = (object: ObjectOf<L>, rest: Angles) => void;

function afterColon({ text, at }: Angles): Angles {
  return text[0] === ':' ? { text: text.slice(1), at: at + 1 } : fail(at, 'expected ":"');
}

function trimmed({ text, at }: Angles): Angles {
  return { text: text.replace(/;$/, '').trim(), at };
}

const valueIn = (rest: Angles): number => numberIn(trimmed(afterColon(rest)), 'the value');

const setState: Update<'L' | 'W'> = (object, rest) => {
  object.state = stateIn(trimmed(rest), object.states);
};

const addPoints: Update<'G'> = (plot, { text, at }) => {
  if (!/^[CP]/.test(text)) fail(at, 'expected C or P');
  const list = trimmed(
    text === 'C' ? { text: '', at } : afterColon({ text: text.slice(1), at: at + 1 }),
  );
  const values = list.text ? split(list, ',').map((field) => numberIn(field, 'a point')) : [];
  if (!plot.countsX && values.length % 2) fail(at + text.length, 'expected pairs of x and y');
  const points = text[0] === 'C' ? [] : plot.points;
  for (let i = 0; i < values.length; i++) {
    const next = points.length ? points[points.length - 1][0] + 1 : 0;
    points.push([plot.countsX ? next : values[i++], values[i]]);
  }
  plot.points = points.slice(-MOST_POINTS);
};

const UPDATES: { [L in Letter]?: Update<L> } = {
  L: setState,
  W: setState,
  M(message, { text }) {
    message.text = text.slice(0, LONGEST_MESSAGE);
    if (message.text.length > message.longest.length) message.longest = message.text;
  },
  A: (indicator, rest) => void (indicator.value = valueIn(rest)),
  R: (slider, rest) => void (slider.value = clamp(valueIn(rest), slider.min, slider.max)),
  G: addPoints,
  E: (entry, rest) => void (entry.text = afterColon(rest).text.slice(0, LONGEST_ENTRY)),
};

function imagesOf(all: (Styled | PanelObject)[]): string[] {
  const images: (string | undefined)[] = [];
  for (const each of all) {
    images.push(styleOf(each).image, ...('images' in each ? each.images : []));
    images.push('image' in each ? each.image : 'dial' in each ? each.dial : undefined);
  }
  return images.filter((image): image is string => !!image);
}

function report(what: string, text: string, fault: Fault): void {
  logEvent(`µPanel: ${what}, ${describeFault(fault)}: ${text}`);
}

/** `send` takes the acknowledgements of commands. */
export function listenToDevice(send: (line: string) => void): Device {
  let lastSequence = -1;
  /** Commands that came before any panel, at most one for each slot. */
  let waiting: Command[] = [];

  function execute(command: Command): void {
    const { slot, sequence, text } = command;
    const { definition } = device;
    if (!definition) {
      waiting = waiting.filter((each) => each.slot !== slot).concat(command);
      return;
    }
    if (sequence && sequence <= lastSequence) return;
    const done = attempt(text, () => {
      const [head, id] = /^s~(\d+):/.exec(text) ?? fail(0, 'expected the command s~ID:');
      const style = stylersIn(trimmed({ text: text.slice(head.length), at: head.length }));
      const targets = definition.styled.filter((each) => each.style.id === Number(id));
      if (!targets.length) fail(2, `nothing has the styler ~${id}`);
      for (const target of targets) target.restyle = style;
    });
    if (!done.ok) return report('bad command', text, done);
    lastSequence = sequence ?? lastSequence;
    if (command.wantsAck) send(`#C${slot}:A${sequence}`);
  }

  function update(line: string): void {
    const [letter, id] = [line.charAt(1), line.charAt(2)];
    const rest = { text: line.slice(3), at: 3 };
    if (letter === 'C' && /[\dA-F]/.test(id)) return execute(commandIn(id, afterColon(rest)));
    const change = own(UPDATES as Record<string, Update<Letter>>, letter);
    if (!change) fail(1, 'expected L, W, M, A, R, G, E or C, and an ID');
    const [object] = device.definition?.objects.filter(({ key }) => key === letter + id) ?? [];
    change(object ?? fail(1, `the panel has no ${letter}${id}`), rest);
  }

  /** Stray text is not taken for a definition while there is a panel to show. */
  function define(text: string, isCertain: boolean): void {
    const parsed = parseDefinition(text);
    if (!parsed.ok) {
      if (isCertain || !device.definition) device.fault = parsed;
      return report('bad definition', text, parsed);
    }
    if (!isCertain && !parsed.value.objects.length) {
      return report('bad line', text, { at: 0, cause: 'expected "#" or an object' });
    }
    device.definition = parsed.value;
    device.fault = undefined;
    const { commands } = parsed.value;
    const earlier = waiting.splice(0, Infinity);
    commands.concat(earlier).forEach(execute);
  }

  const device: Device = {
    images: () => imagesOf(device.definition?.styled ?? []),
    define: (text) => define(text, true),
    hear(message) {
      // A definition may run over several lines, up to the next that starts with # or $.
      for (const part of message.replace(/[\r\n]+/g, '\n').split(/\n(?=[#$])/)) {
        const [line, ...others] = part.split('\n');
        const isUpdate = line[0] === '#';
        const isOther = /^\$(?!P:)/.test(line);
        if (isUpdate) {
          const done = attempt(line, () => update(line));
          if (!done.ok) report('bad line', line, done);
        } else if (isOther) logEvent(`µPanel: ignored: ${line}`);
        const text = isUpdate || isOther ? others.join('\n') : part;
        if (text.trim()) define(text, /^\$P:/.test(text));
      }
    },
  };
  return device;
}
