// Plain topics and payloads, for panels. The caller fills placeholders: see `Devices.fill`.
import type { Document, Tile } from '../../document/model';
import { logEvent } from '../../log';
import { nothing, type Cancel } from '../../platform/timers';
import type { Done } from '../../values/result';
import { inheritedBy } from '../scope';
import { sessionFor } from './brokers';
import type { Message, Qos } from './packets';
import type { Received } from './subscriptions';

export type { Message } from './packets';

const PUBLISH_TIMEOUT_MS = 10000;

interface ConnectionOptions {
  /** What the broker publishes if the connection is cut. It gets a connection of its own. */
  will?: Message;
  /** Success with each connection, after its subscriptions have left; else the cause. */
  onStatus: Done<null>;
}

type OnMessage = (topic: string, payload: string, retained: boolean) => void;

/** Reconnects and resubscribes by itself. Nothing calls back before it has returned. */
export interface Connection {
  subscribe(filter: string, onMessage: OnMessage, qos?: Qos): Cancel;
  /** In order, at most once, now or never. Success means that the broker has it. */
  publish(message: Message, done?: Done<null>): void;
  /** Ends all subscriptions. Publishes under way finish; `last` follows them, if online. */
  close(last?: Message): void;
}

export function openConnection(
  document: Document,
  tile: Tile,
  { will, onStatus }: ConnectionOptions,
): Connection {
  const session = sessionFor(inheritedBy(document, tile), will);
  let isOnline = false;
  const stops = [
    session.watch((status) => {
      isOnline = status.ok;
      onStatus(status);
    }),
  ];
  const publish = (message: Message, done: Done<null> = nothing): void =>
    session.publish(message, PUBLISH_TIMEOUT_MS, done);
  return {
    subscribe(filter, onMessage, qos = 0) {
      function message({ topic, payload, retained }: Received): void {
        if (payload === undefined) logEvent(`MQTT ${topic}: message too large`);
        else onMessage(topic, payload, retained);
      }
      const stop = session.subscribe(filter, qos, {
        ready: (recent) => recent.filter(({ retained }) => retained).forEach(message),
        message,
        failed(failure) {
          // The line's own failures reach `onStatus` by the watch above.
          if (isOnline && failure.kind === 'refused') onStatus(failure);
        },
      });
      stops.push(stop);
      return stop;
    },
    publish,
    close(last) {
      if (last && isOnline) publish(last);
      isOnline = false;
      stops.splice(0).forEach((stop) => stop());
    },
  };
}
