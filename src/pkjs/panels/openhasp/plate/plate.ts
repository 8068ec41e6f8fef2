// The state of one open plate.
import type { Json, OpenHaspPanel } from '../../../document/model';
import { now } from '../../../platform/timers';
import type { Done } from '../../../values/result';
import type { Files } from '../../files';
import { createPages, type HaspObject } from '../tree/objects';
import type { Theme } from '../tree/theme';

export type IdleState = 'off' | 'short' | 'long';

/** All that a plate needs of the phone. */
export interface Host {
  /** With its placeholders filled. */
  node: string;
  model: string;
  files: Files;
  /** Under `hasp/`. Text is sent as it is, anything else as JSON. */
  publish(topic: string, payload: Json, done?: Done<null>): void;
  /** Says that the plate is online, and all about it, or that it is offline. */
  announce(online: boolean): void;
  /** Replaces the timer of that name. Without `ms` it only stops it. */
  setTimer(name: string, ms?: number, callback?: () => void): void;
  /** Something may look different now. */
  changed(): void;
}

interface Light {
  on: boolean;
  brightness: number;
}

/** What a restart resets. */
interface Memory {
  pages: HaspObject[];
  current: number;
  /** Where the last `jsonl` from the broker left off, since a file comes in several messages. */
  streamPage: number;
  theme: Theme;
  backlight: Light;
  moodlight: Light & { rgb: number };
  antiburn: boolean;
  idle: IdleState;
  startedAt: number;
  /** Why the pages are not there. */
  problem?: string;
  /** The object and value of the last event, since `changed` is not sent twice. */
  lastEvent?: string;
}

export interface Plate extends Host {
  panel: OpenHaspPanel;
  state: Memory;
  /** Ends each press whose action still waits for a file. */
  unanswered: ((cause: string) => void)[];
  /** Runs one line. Scripts are made of commands, and commands run scripts. */
  execute(interpreter: Interpreter, line: string): void;
}

export type Step = (interpreter: Interpreter) => void;

export interface Interpreter {
  plate: Plate;
  /** Runs these before whatever else waits. */
  next(steps: Step[]): void;
  /** Runs next what `read` makes of a file, unless that file is running already. */
  include(
    path: string,
    load: (done: Done<string>) => void,
    read: (text: string) => Step[],
    missing: (cause: string) => void,
  ): void;
  isRunning(path: string): boolean;
  /** Logs it. The first cause is also the answer to the press that began the script. */
  fail(cause: string): void;
}

export function shorterSide({ width, height }: OpenHaspPanel): number {
  return Math.min(width, height);
}

export function freshState(panel: OpenHaspPanel): Memory {
  return {
    pages: createPages(panel.start_page),
    current: panel.start_page,
    streamPage: panel.start_page,
    theme: { dark: panel.theme !== 'light', fontSize: shorterSide(panel) < 480 ? 16 : 24 },
    backlight: { on: true, brightness: 255 },
    moodlight: { on: false, brightness: 255, rgb: 0 },
    antiburn: false,
    idle: 'off',
    startedAt: now(),
  };
}

export function publishState(
  plate: Plate,
  subtopic: string,
  payload: Json,
  done?: Done<null>,
): void {
  plate.publish(`${plate.node}/state/${subtopic}`, payload, done);
}

/** `p1b2`, or `kitchen.b2` on a page that has a `name`. */
export function topicOf(plate: Plate, { page, id }: HaspObject): string {
  const name = plate.state.pages[page].values.name;
  return name ? `${name}.b${id}` : `p${page}b${id}`;
}
