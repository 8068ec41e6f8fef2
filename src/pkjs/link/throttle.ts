import { after, nothing, now, type Cancel } from '../platform/timers';
import { clamp } from '../scene/clamp';

/** The least time between two unasked updates, which leaves the link free for presses. */
const PACE_MS = 200;

export interface Throttle {
  /** Runs the action soon: at once after a quiet spell, else when the pace allows. */
  request(): void;
  stop: Cancel;
}

export function throttle(action: () => void): Throttle {
  let lastRun = 0;
  let isRequested = false;
  let cancel: Cancel = nothing;
  return {
    request() {
      if (isRequested) return;
      isRequested = true;
      // Never directly, so that changes made together go together.
      cancel = after(clamp(lastRun + PACE_MS - now(), 0, PACE_MS), () => {
        isRequested = false;
        lastRun = now();
        action();
      });
    },
    stop() {
      cancel();
      isRequested = true;
    },
  };
}
