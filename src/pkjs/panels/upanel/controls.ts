// What the user's presses send to the device.
import { after, nothing, type Cancel } from '../../platform/timers';
import { clamp } from '../../scene/clamp';
import { SILENT } from '../../scene/kit/controls';
import type { ControlEvent } from '../../scene/model';
import { decimalsOf } from '../../text/decimals';
import type { Reply } from '../../values/answer';
import type { Range } from '../model/elements';
import { LONGEST_ENTRY } from './objects';
import type { Transport } from './transport';
import type { ObjectOf, PanelObject } from './tree';

const MOST_DECIMALS = 4;
const LARGEST = 1e9;

export interface Controls {
  handle(object: PanelObject, event: ControlEvent, reply: Reply): void;
  close(): void;
}

/** In the whole numbers that the watch counts in. */
export function rangeOf(value: number, min: number, max: number, step?: number): Range {
  const largest = Math.max(Math.abs(min), Math.abs(max));
  let decimals = Math.min(MOST_DECIMALS, decimalsOf(value, min, max, step ?? 0));
  while (decimals && largest * Math.pow(10, decimals) > LARGEST) decimals--;
  const whole = (each: number): number => Math.round(each * Math.pow(10, decimals));
  return {
    value: whole(value),
    min: whole(min),
    max: whole(max),
    step: step && whole(step),
    decimals,
  };
}

/** Its decimals do not depend on the value, so that a press means the same whenever it arrives. */
export function sliderRange({ value, min, max, step }: ObjectOf<'R'>): Range {
  const range = rangeOf(min, min, max, step);
  range.value = Math.round(value * Math.pow(10, range.decimals ?? 0));
  return range;
}

export function controlsFor(transport: Transport): Controls {
  /** The slider whose interval between two notifications is running, and the one that is due. */
  let sliding: { stop: Cancel; due?: string } | undefined;
  /** The slider that is being moved, and where it stood. */
  let grasped: { slider: ObjectOf<'R'>; value: number } | undefined;

  /** `undo` takes back what the press changed, if its line could not be sent. */
  function send(line: string, reply: Reply, undo = nothing): void {
    transport.send(line, (result) => {
      if (!result.ok) undo();
      reply(result.ok ? { outcome: 'sent' } : { outcome: 'failed', text: result.cause });
    });
  }

  function notify(line: string, intervalMs: number): void {
    if (sliding) return void (sliding.due = line);
    transport.send(line, nothing);
    const stop = after(intervalMs, () => {
      const due = sliding?.due;
      sliding = undefined;
      if (due) notify(due, intervalMs);
    });
    sliding = { stop };
  }

  function stopSliding(): void {
    sliding?.stop();
    sliding = undefined;
  }

  function slide(slider: ObjectOf<'R'>, whole: number, isDone: boolean, reply: Reply): void {
    const value = whole / Math.pow(10, sliderRange(slider).decimals ?? 0);
    const before = grasped?.slider === slider ? grasped.value : slider.value;
    grasped = isDone ? undefined : { slider, value: before };
    slider.value = clamp(value, slider.min, slider.max);
    if (isDone) {
      stopSliding();
      return send(`#R${slider.id}:${slider.value}`, reply, () => (slider.value = before));
    }
    if (slider.notifyMs) notify(`#r${slider.id}:${slider.value}`, slider.notifyMs);
    reply(SILENT);
  }

  function turn(object: ObjectOf<'W'>, wanted: number, reply: Reply): void {
    const before = object.state;
    const state = (object.state = wanted % object.states);
    send(`#W${object.id}${state}`, reply, () => {
      if (object.state === state) object.state = before;
    });
  }

  function enter(entry: ObjectOf<'E'>, said: string, reply: Reply): void {
    const before = entry.text;
    entry.text = said.replace(/[\r\n]+/g, ' ').slice(0, LONGEST_ENTRY);
    if (entry.text === before) return reply({ outcome: 'ok', text: 'Unchanged, so not sent' });
    send(`#E${entry.id}:${entry.text}`, reply, () => (entry.text = before));
  }

  return {
    handle(object, event, reply) {
      if (object.letter === 'B') send(`#B${object.id}P`, reply);
      else if (object.letter === 'E' && event.type === 'text') enter(object, event.text, reply);
      else if (object.letter === 'W' && event.type === 'tap') {
        turn(object, object.images.length ? object.state + 1 : event.value, reply);
      } else if (object.letter === 'R' && 'value' in event) {
        slide(object, event.value, event.type !== 'change', reply);
      } else reply(SILENT);
    },
    close: stopSliding,
  };
}
