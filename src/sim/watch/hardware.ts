import type { Display } from '../../pkjs/scene/display';
import type { Link } from '../link/link';
import type { Cancel, Clock } from '../time/clock';
import type { Cost } from './cost';
import type { Heap } from './heap';
import type { Memory } from './memory';

export const BUTTONS = ['back', 'up', 'select', 'down'] as const;
export type Button = (typeof BUTTONS)[number];

/** `phone` is as after an install; `launcher` has the slide that drops buttons. */
export type Launch = { by: 'phone' | 'launcher' } | { by: 'quick'; button?: Button };

/** The watch itself: what outlasts a run of the app. */
export interface Hardware {
  readonly display: Display;
  readonly clock: Clock;
  readonly link: Link;
  readonly persist: Map<number, Uint8Array>;
  /** Each pattern's durations in milliseconds: on, off, on… */
  readonly vibrations: number[][];
  quietTime: boolean;
  /** From small (0) to extra large (3). */
  contentSize: number;
  /** Without it, an animation ends as soon as it starts. */
  hasMotion: boolean;
  /** Holds the template of the launcher's line for the app. */
  readonly launcher: { glance?: string };
  /** What the connection service reports, which may lag behind the link. */
  seesPhone: boolean;
  allocations: number;
  /** Tells by its number, from 1, whether an allocation is to fail. */
  failsAllocation?: (allocation: number) => boolean;
  persistWrites: number;
  /** Power goes when a write would take `persistWrites` past this. */
  lastPersistWrite: number;
  /** Something that the firmware survives, but that the app should not do. */
  warn(message: string): void;
}

/** One run of the app, as the SDK's calls see it. */
export interface Process {
  readonly hardware: Hardware;
  readonly launch: Launch;
  readonly memory: Memory;
  readonly heap: Heap;
  /** Of the frame being drawn, or else the latest. */
  readonly cost: Cost;
  invoke(pointer: number, ...values: number[]): void;
  /** Runs `handler` as one event of the app's loop, unless the app has ended. */
  dispatch(handler: () => void): void;
  /** Dispatches `handler` later. */
  after(ms: number, handler: () => void): Cancel;
  /** Room outside the heap, for what the firmware keeps on its own side. */
  reserve(size: number): number;
}

export class PowerCut extends Error {}
