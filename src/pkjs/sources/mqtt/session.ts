// A connection that is opened by its first use and closed when it has stood idle.
import { logEvent } from '../../log';
import { after, nothing, type Cancel } from '../../platform/timers';
import { success, type Done, type Result } from '../../values/result';
import { BAD_TOPIC, reported } from './causes';
import { openLine, type Line } from './connection';
import { outboxFor, type Outbox } from './outbox';
import type { Packet } from './packet-reader';
import {
  ackPacket,
  PUBACK,
  PUBCOMP,
  PUBREC,
  PUBREL,
  SUBACK,
  type Login,
  type Message,
  type Qos,
} from './packets';
import { subscriptionsFor, type Listener, type Subscriptions } from './subscriptions';
import { isFilter, isTopic } from './topics';

/** Nothing calls back before it has returned. */
export interface Session {
  /** Without a message, this only makes sure that the broker is there. */
  publish(message: Message | undefined, timeoutMs: number, done: Done<null>): void;
  subscribe(filter: string, qos: Qos, listener: Listener): Cancel;
  /** Keeps the connection open, and tells of each time that it is made or fails. */
  watch(listener: Done<null>): Cancel;
}

interface Parts {
  line: Line;
  outbox: Outbox;
  subscriptions: Subscriptions;
}

function connect(url: string, login: Login, tell: Done<null>): Parts {
  /** QoS 2 messages that were delivered, and that the broker may still repeat. */
  let unreleased: number[] = [];

  function receive(packet: Packet): void {
    const { type, id, qos, arrival } = packet;
    if (arrival) {
      if (qos) line.send(ackPacket(qos === 1 ? PUBACK : PUBREC, id));
      if (qos === 2 && unreleased.indexOf(id) >= 0) return;
      if (qos === 2) unreleased.push(id);
      subscriptions.deliver(arrival);
    } else if (type === PUBREL) {
      unreleased = unreleased.filter((each) => each !== id);
      line.send(ackPacket(PUBCOMP, id));
    } else if (type === SUBACK) {
      subscriptions.answered(packet);
    } else if (type === PUBACK || type === PUBREC || type === PUBCOMP) {
      outbox.acknowledged(packet);
    }
  }

  const line = openLine(url, login, {
    up() {
      unreleased = [];
      subscriptions.up();
      outbox.up();
      tell(success(null));
    },
    down(failure, wasUp) {
      subscriptions.down(failure);
      tell(failure);
      outbox.down(failure, wasUp);
    },
    packet: receive,
  });
  const outbox = outboxFor(line);
  const subscriptions = subscriptionsFor(line);
  return { line, outbox, subscriptions };
}

export function createSession(url: string, login: Login, idleMs: number): Session {
  let parts: Parts | undefined;
  let watchers: Done<null>[] = [];
  let stopIdling = nothing;

  function closeIfUnused(): void {
    if (watchers.length) return;
    parts?.line.close();
    parts = undefined;
  }

  function tell(result: Result<null>): void {
    for (const watcher of watchers) if (watchers.indexOf(watcher) >= 0) watcher(result);
    if (!result.ok) after(0, closeIfUnused);
  }

  function use(watcher: Done<null>): Parts & { release: Cancel } {
    const own: Done<null> = (result) => watcher(result);
    watchers = watchers.concat(own);
    stopIdling();
    parts ??= connect(url, login, tell);
    function release(): void {
      watchers = watchers.filter((each) => each !== own);
      stopIdling();
      stopIdling = after(parts?.line.isUp() ? idleMs : 0, closeIfUnused);
    }
    return { ...parts, release };
  }

  return {
    publish(message, timeoutMs, done) {
      if (message && !isTopic(message.topic)) {
        return void after(0, () => done(reported(BAD_TOPIC, message.topic)));
      }
      if (message) logEvent(`MQTT publish ${message.topic} ${message.payload}`);
      const { outbox, release } = use(nothing);
      outbox.add(message, timeoutMs, (result) => {
        release();
        done(result);
      });
    },
    subscribe(filter, qos, listener) {
      if (!isFilter(filter)) return after(0, () => listener.failed(reported(BAD_TOPIC, filter)));
      const { line, subscriptions, release } = use(nothing);
      const leave = subscriptions.add(filter, qos, listener);
      line.hurry();
      return () => {
        leave();
        release();
      };
    },
    watch(listener) {
      const { line, release } = use(listener);
      const stopTimer = line.isUp()
        ? after(0, () => line.isUp() && listener(success(null)))
        : nothing;
      line.hurry();
      return () => {
        stopTimer();
        release();
      };
    },
  };
}
