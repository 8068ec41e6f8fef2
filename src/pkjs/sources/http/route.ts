// Chooses between a base URL and its fallback before a request is sent, so it goes to only one.
import { after, nothing, now, type Cancel } from '../../platform/timers';
import { originOf } from '../../text/address';
import { transmit } from './transport';

const PROBE_TIMEOUT_MS = 5000;
const TRUST_MS = 3000;
const ROUTINE_TRUST_MS = 60000;
// How long the base is probed alone. Away from home it usually just stays silent.
const HEAD_START_MS = 600;
const HEAD_START_WHEN_AWAY_MS = 150;

export interface Route {
  /** Calls back with the base to use, at once if one answered a moment ago. */
  choose(routine: boolean, done: (base: string) => void): void;
  report(base: string, answered: boolean): void;
  /** The base that was chosen last. */
  latest(): string;
}

/** Asks for the site's root without credentials: the base URL itself might be a command. */
export function probe(base: string, done: (answered: boolean) => void): Cancel {
  const url = `${originOf(base)}/`;
  const call = { method: 'HEAD', url, headers: {}, timeoutMs: PROBE_TIMEOUT_MS, limit: 0 };
  return transmit(call, (result) => done(result.ok));
}

/** The first probe to end decides: for its base if that answered, else for the other. */
function race(home: string, away: string, headStart: number, done: (base: string) => void): void {
  let stopAway = nothing;
  const stopTimer = after(headStart, () => {
    stopAway = probe(away, (answered) => settle(answered ? away : home));
  });
  const stopHome = probe(home, (answered) => settle(answered ? home : away));
  function settle(base: string): void {
    stopTimer();
    stopHome();
    stopAway();
    done(base);
  }
}

function createRoute(home: string, away: string): Route {
  let chosen = home;
  let confirmedAt = -Infinity;
  let waiting: ((base: string) => void)[] = [];
  return {
    choose(routine, done) {
      if (now() - confirmedAt < (routine ? ROUTINE_TRUST_MS : TRUST_MS)) return done(chosen);
      if (waiting.push(done) > 1) return;
      race(home, away, chosen === home ? HEAD_START_MS : HEAD_START_WHEN_AWAY_MS, (base) => {
        const served = waiting;
        waiting = [];
        chosen = base;
        confirmedAt = now();
        served.forEach((each) => each(base));
      });
    },
    latest: () => chosen,
    report(base, answered) {
      if (base !== chosen) return;
      if (!answered) confirmedAt = -Infinity;
      // The fallback's answers prolong nothing, so that coming home is noticed.
      else if (base === home) confirmedAt = now();
    },
  };
}

const routes: Record<string, Route | undefined> = {};

export function routeBetween(home: string, away: string): Route {
  return (routes[`${home} ${away}`] ??= createRoute(home, away));
}
