// Publishes: each leaves at most once, now or never, and is done only when the broker has it.
import { after, type Cancel } from '../../platform/timers';
import { success, type Done, type Failure, type Result } from '../../values/result';
import { NOT_SENT, TIMED_OUT } from '../causes';
import { markUnsent, type Unsent } from '../commands/unsent';
import type { Line } from './connection';
import type { Packet } from './packet-reader';
import { ackPacket, publishPacket, PUBREC, PUBREL, type Message } from './packets';

const LONGEST_WAIT_MS = 10000;
/** A line silent for longer is pinged first, since what goes into a dead one may yet come out. */
const TRUSTED_SILENCE_MS = 3000;
const PROBE_TIMEOUT_MS = 3000;
const UNCONFIRMED: Failure = { ...TIMED_OUT, cause: 'Timed out: broker is silent' };

interface Entry {
  message?: Message;
  /** Set once it has left. */
  id?: number;
  done: Done<null>;
  timers: Cancel[];
  unsent: Unsent;
}

export interface Outbox {
  /** Without a message, this only makes sure that the broker is there. */
  add(message: Message | undefined, timeoutMs: number, done: Done<null>): void;
  /** Takes a PUBACK, PUBREC or PUBCOMP. */
  acknowledged(packet: Packet): void;
  up(): void;
  down(failure: Failure, wasUp: boolean): void;
}

export function outboxFor(line: Line): Outbox {
  let entries: Entry[] = [];
  let stopProbe: Cancel | undefined;

  const unsent = (): Entry[] => entries.filter(({ id }) => id === undefined);

  function finish(entry: Entry, result: Result<null>): void {
    if (entries.indexOf(entry) < 0) return;
    entries = entries.filter((each) => each !== entry);
    entry.timers.forEach((stop) => stop());
    entry.unsent.clear();
    entry.done(result);
  }

  function endProbe(): void {
    stopProbe?.();
    stopProbe = undefined;
  }

  function send(entry: Entry): void {
    const succeed = (): void => finish(entry, success(null));
    if (entry.message && entry.unsent.isLate()) return finish(entry, NOT_SENT);
    entry.id = line.nextId();
    entry.unsent.clear();
    if (!entry.message) return void entry.timers.push(after(0, succeed));
    line.send(publishPacket(entry.message, entry.id));
    // QoS 0 has no acknowledgement, so the answer to a ping behind it stands in.
    if (!entry.message.qos) line.ping(succeed);
  }

  function flush(): void {
    endProbe();
    unsent().forEach(send);
  }

  function probe(): void {
    stopProbe = after(PROBE_TIMEOUT_MS, line.drop);
    line.ping(flush);
  }

  return {
    add(message, timeoutMs, done) {
      const entry: Entry = { message, done, timers: [], unsent: markUnsent() };
      entry.timers.push(
        after(Math.min(timeoutMs, LONGEST_WAIT_MS), () => {
          if (entry.id === undefined) finish(entry, NOT_SENT);
        }),
        after(timeoutMs, () => finish(entry, UNCONFIRMED)),
      );
      const isFirst = !unsent().length;
      entries.push(entry);
      if (!isFirst || stopProbe) return;
      if (!line.isUp()) line.hurry();
      else if (line.silentMs() > TRUSTED_SILENCE_MS) probe();
      else flush();
    },
    acknowledged({ type, id }) {
      const entry = entries.filter((each) => each.id === id)[0];
      // A QoS 2 message that was given up is not released.
      if (!entry) return;
      if (type === PUBREC) line.send(ackPacket(PUBREL, id));
      else finish(entry, success(null));
    },
    up: flush,
    down(failure, wasUp) {
      endProbe();
      // What had not yet left a line that broke gets one new connection.
      const spared = wasUp ? unsent() : [];
      if (spared.length) line.hurry();
      for (const entry of entries.slice()) if (spared.indexOf(entry) < 0) finish(entry, failure);
    },
  };
}
