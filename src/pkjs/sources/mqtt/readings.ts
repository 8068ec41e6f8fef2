// Readings from a topic: the latest message that holds the variable.
import type { Interpretation } from '../../document/model';
import { after, nothing, type Cancel } from '../../platform/timers';
import { interpretMessage } from '../../values/interpret';
import {
  refusal,
  type Done,
  type Failure,
  type Observation,
  type Result,
} from '../../values/result';
import { NO_STATE } from '../causes';
import { mayLinger } from '../lingering';
import type { Qos } from './packets';
import type { Session } from './session';
import type { Received } from './subscriptions';

/** How long a report may take before something less fresh, or a complaint, is shown instead. */
const GRACE_MS = 1500;
/** A subscription outlasts its reader, so that the next screen starts with the last value. */
const LINGER_MS = 5000;
const TOO_LARGE = refusal('Message too large');

export interface Feed {
  session: Session;
  filter: string;
  qos: Qos;
  reading: Interpretation;
  /** Hears each message that is read. */
  keep(payload: string): void;
  /** Asks the device to report. */
  ask?(done: Done<null>): void;
}

function observationOf(feed: Feed, { payload, time }: Received): Result<Observation> {
  if (payload === undefined) return TOO_LARGE;
  feed.keep(payload);
  return interpretMessage(feed.reading, payload, time);
}

function latestIn(recent: Received[], feed: Feed): Result<Observation> | undefined {
  const results = recent.map((received) => observationOf(feed, received));
  return results.filter(({ ok }) => ok).pop() ?? results.pop();
}

function linger({ session, filter, qos }: Feed): void {
  const stop = session.subscribe(filter, qos, {
    ready: nothing,
    message: nothing,
    failed: () => stop(),
  });
  after(LINGER_MS, stop);
}

export function followTopic(feed: Feed, listener: Done<Observation>): Cancel {
  const { session, filter, qos, reading, ask } = feed;
  let isSubscribed = false;
  let hasValue = false;
  let hasFailed = false;
  let complaint: Failure | undefined;
  let stopTimer = nothing;

  function tell(result: Result<Observation>): void {
    stopTimer();
    hasValue = result.ok;
    hasFailed = !result.ok;
    listener(result);
  }

  /** A message without the variable is about something else, unless none ever has it. */
  function take(result: Result<Observation>): void {
    if (result.ok || result === TOO_LARGE) return tell(result);
    if (hasValue || (complaint !== undefined && complaint !== NO_STATE)) return;
    complainLater(result);
  }

  function complainLater(failure: Failure): void {
    complaint = failure;
    stopTimer();
    stopTimer = after(GRACE_MS, () => tell(failure));
  }

  const stop = session.subscribe(filter, qos, {
    ready(recent) {
      isSubscribed = true;
      complaint = undefined;
      // The cause on the screen is over, even if no value comes to replace it.
      if (hasFailed || reading.unreachable !== undefined) complainLater(NO_STATE);
      const latest = latestIn(recent, feed);
      if (!latest?.ok) ask?.(nothing);
      if (latest) take(latest);
    },
    message: (received) => take(observationOf(feed, received)),
    failed(failure) {
      isSubscribed = false;
      tell(failure);
    },
  });
  return () => {
    if (isSubscribed && mayLinger()) linger(feed);
    isSubscribed = false;
    stopTimer();
    stop();
  };
}

/** A device that can be asked is given a moment to answer before its last word is taken. */
export function readTopic(feed: Feed, timeoutMs: number, done: Done<Observation>): Cancel {
  const { session, filter, qos, ask } = feed;
  let known: Result<Observation> | undefined;
  /** Whether a value from before this read will do. */
  let settles = false;
  let isOver = false;
  const stops = [after(timeoutMs, () => finish(known ?? NO_STATE))];

  function stop(): void {
    isOver = true;
    stops.forEach((each) => each());
  }

  function finish(result: Result<Observation>): void {
    if (isOver) return;
    if (result.ok) linger(feed);
    stop();
    done(result);
  }

  function settle(): void {
    settles = true;
    if (known?.ok) finish(known);
  }

  function reached(result: Result<null>): void {
    if (!result.ok) return finish(result);
    if (isOver) return;
    stops.push(after(GRACE_MS, () => (known ? finish(known) : settle())));
    if (!ask) settle();
  }

  stops.push(
    session.subscribe(filter, qos, {
      ready(recent) {
        known = latestIn(recent, feed);
        if (ask) ask(reached);
        else session.publish(undefined, timeoutMs, reached);
      },
      message(received) {
        const result = observationOf(feed, received);
        if (result.ok || !known?.ok) known = result;
        if (result.ok && (settles || !received.retained)) finish(result);
      },
      failed: finish,
    }),
  );
  return stop;
}
