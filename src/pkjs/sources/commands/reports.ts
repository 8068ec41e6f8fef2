// The two ways to hear a status after a command: by asking again, or by listening.
import type { Reading, Request } from '../../document/model';
import { after, nothing, now, type Cancel } from '../../platform/timers';
import type { Observation, Result } from '../../values/result';
import type { Devices } from '..';
import { kindOf } from '../kinds';

/** How long after the command's reply most devices take to show their new state. */
export const LAG_MS = 4000;
/** How long a slow one is waited for. */
export const CONFIRM_MS = 20000;
/** After the command's reply. */
const READ_TIMES_MS = [300, 800, 1500, 2300, 3200, LAG_MS + 100];
const PAUSE_MS = 1000;
const OVERDUE_PAUSE_MS = 2000;
const SHORTEST_PAUSE_MS = 100;
/** How long a report from before the command's reply is held back for a newer one. */
const NEWS_WAIT_MS = 400;

/**
 * `age` is the time from the command's reply to the moment the result speaks of. One that
 * `isPast` has a newer one right behind it, and is not to be shown.
 */
type OnReport = (result: Result<Observation>, age: number, isPast?: boolean) => void;

export interface Reports {
  /** The command was answered at `start`. */
  begin(start: number, listener: OnReport): void;
  stop: Cancel;
}

function pauseAt(age: number): number {
  return age < CONFIRM_MS ? PAUSE_MS : OVERDUE_PAUSE_MS;
}

function polling(devices: Devices, status: Reading): Reports {
  let stopStep = nothing;
  let stopped = false;
  return {
    begin(start, listener) {
      function read(): void {
        const age = now() - start;
        stopStep = devices.read(status, (result) => {
          listener(result, age);
          if (stopped) return;
          const due = READ_TIMES_MS.filter((time) => time > age + SHORTEST_PAUSE_MS / 2)[0];
          const pause = (due ?? age + pauseAt(age)) - (now() - start);
          stopStep = after(Math.max(pause, SHORTEST_PAUSE_MS), read);
        });
      }
      read();
    },
    stop() {
      stopped = true;
      stopStep();
    },
  };
}

/** Subscribes before the command leaves, since the device may report just once. */
function listening(devices: Devices, status: Reading & { request?: Request }): Reports {
  const early: Result<Observation>[] = [];
  let latest: Result<Observation> | undefined;
  let hear = (result: Result<Observation>): void => void early.push(result);
  let stopTimer = nothing;
  const stopFollowing = devices.follow(status, (result) => hear((latest = result)));
  return {
    begin(start, listener) {
      // What was known before goes ahead of the first news, which may then be seen as a change.
      function passOn(): void {
        early
          .splice(0)
          .forEach((result, i, all) => listener(result, now() - start, i < all.length - 1));
      }
      hear = (result) => {
        early.push(result);
        passOn();
      };
      let askedAt = 0;
      function repeat(): void {
        early.length = 0;
        stopTimer = after(pauseAt(now() - start), repeat);
        const age = now() - start;
        // Some devices report only when asked; what is known of them dates from the last asking.
        const knownAt = status.request ? askedAt : age;
        // Ever more rarely, as each asking may cross a slow radio network.
        if (status.request && (age > 2 * askedAt || (askedAt < LAG_MS && age >= LAG_MS))) {
          askedAt = age;
          devices.send(status.request, {}, nothing);
        }
        if (latest) listener(latest, knownAt);
      }
      stopTimer = after(NEWS_WAIT_MS, repeat);
      if (early.length > 1) passOn();
    },
    stop() {
      hear = nothing;
      stopTimer();
      stopFollowing();
    },
  };
}

export function reportsOf(devices: Devices, status: Reading): Reports {
  return (kindOf(status).isDirect ? polling : listening)(devices, status);
}
