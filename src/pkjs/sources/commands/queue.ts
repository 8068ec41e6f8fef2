// Presses leave in the order they were made. Each button is a lane that runs one press at a time.
import { after, now } from '../../platform/timers';
import type { Failure } from '../../values/result';
import { markUnsent, type Unsent } from './unsent';

/** A press that has run this long no longer holds up other buttons. */
const PATIENCE_MS = 500;
// How long a waiting press stays wanted: behind a device that never answered, behind one slow
// reply, and behind any number of replies.
const BEHIND_DEAD_MS = 3000;
const BEHIND_ONE_MS = 10000;
const LONGEST_WAIT_MS = 30000;

export interface Job {
  lane: unknown;
  /** Calls `release` once its command is over, with the failure if there was one. */
  run(release: (failure?: Failure) => void): void;
  /** Instead of `run`, when it would come too late. */
  drop(): void;
}

interface Entry {
  job: Job;
  queuedAt: number;
  unsent: Unsent;
  startedAt?: number;
  hanging?: boolean;
}

let entries: Entry[] = [];
const idlers: { done: (allWell: boolean) => void; allWell: boolean }[] = [];

function nextToStart(): Entry | undefined {
  const stalled: unknown[] = [];
  for (const entry of entries) {
    if (entry.hanging) stalled.push(entry.job.lane);
    if (stalled.indexOf(entry.job.lane) >= 0) continue;
    return entry.startedAt === undefined ? entry : undefined;
  }
  return undefined;
}

function isTooLate(waiting: Entry, aheadSince: number, failure: Failure | undefined): boolean {
  const waited = now() - waiting.queuedAt;
  const held = Math.min(waited, now() - aheadSince);
  const dead = failure !== undefined && failure.kind !== 'refused';
  return held > (dead ? BEHIND_DEAD_MS : BEHIND_ONE_MS) || waited > LONGEST_WAIT_MS;
}

function start(entry: Entry): void {
  const startedAt = (entry.startedAt = now());
  const stopTimer = after(PATIENCE_MS, () => {
    entry.hanging = true;
    advance();
  });
  entry.unsent.clear();
  entry.job.run((failure) => {
    stopTimer();
    const late = entries.filter(
      (each) =>
        each !== entry && each.job.lane === entry.job.lane && isTooLate(each, startedAt, failure),
    );
    entries = entries.filter((each) => each !== entry);
    if (failure) idlers.forEach((idler) => (idler.allWell = false));
    late.forEach(drop);
    advance();
  });
}

function drop(entry: Entry): void {
  entries = entries.filter((each) => each !== entry);
  idlers.forEach((idler) => (idler.allWell = false));
  entry.unsent.clear();
  entry.job.drop();
}

function advance(): void {
  entries.filter(({ unsent }) => unsent.isLate()).forEach(drop);
  const next = nextToStart();
  if (next) start(next);
  if (!entries.length) idlers.splice(0).forEach(({ done, allWell }) => done(allWell));
}

export function enqueue(job: Job): void {
  entries.push({ job, queuedAt: now(), unsent: markUnsent() });
  advance();
}

export function hasQueued(lane: unknown): boolean {
  return entries.some((entry) => entry.job.lane === lane);
}

/** Calls back when no command is waiting or under way, telling whether all succeeded meanwhile. */
export function whenIdle(done: (allWell: boolean) => void): void {
  if (entries.length) idlers.push({ done, allWell: true });
  else done(true);
}
