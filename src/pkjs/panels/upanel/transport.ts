// How lines travel: over two MQTT topics, or over a plain WebSocket.
import type { Document, MicroPanel, PanelTile } from '../../document/model';
import { logEvent } from '../../log';
import { after, now, type Cancel } from '../../platform/timers';
import { unreachable, unreachableAt } from '../../sources/causes';
import { lastingSocket } from '../../sources/lasting-socket';
import { openConnection } from '../../sources/mqtt/plain-topics';
import { decodeText } from '../../text/charset';
import { fillTopic, namesFor } from '../../values/placeholders';
import { refusal, success, type Done } from '../../values/result';
import { fillUrl } from '../../values/url';

/** A line that cannot leave within this time never does. */
const PATIENCE_MS = 5000;
const NO_DEVICE = unreachable('Device unreachable');

export interface Transport {
  send(line: string, done: Done<null>): void;
  close(): void;
}

interface TransportEvents {
  message(text: string, isRetained: boolean): void;
  /** Each time that the connection is made or fails. */
  connection: Done<null>;
}

function overSocket(url: string, events: TransportEvents): Transport {
  let isOpen = false;
  let failure = NO_DEVICE;
  let waiting: { line: string; done: Done<null>; stop: Cancel }[] = [];

  function send(line: string, done: Done<null>): void {
    if (isOpen) {
      logEvent(`WebSocket send ${line}`);
      socket.send(line);
      return done(success(null));
    }
    const stop = after(PATIENCE_MS, () => {
      waiting = waiting.filter((each) => each.stop !== stop);
      done(failure);
    });
    waiting.push({ line, done, stop });
    socket.hurry();
  }

  const socket = lastingSocket(url, [], {
    open() {
      isOpen = true;
      events.connection(success(null));
      for (const { line, done, stop } of waiting.splice(0, Infinity)) {
        stop();
        send(line, done);
      }
    },
    message: (data) => events.message(typeof data === 'string' ? data : decodeText(data), false),
    ended(wasOpen) {
      isOpen = false;
      failure = wasOpen ? NO_DEVICE : unreachableAt(url, NO_DEVICE.cause);
      logEvent(`WebSocket ${url}: closed`);
      events.connection(failure);
    },
  });
  return {
    send,
    close() {
      isOpen = false;
      socket.close();
    },
  };
}

export function openTransport(
  document: Document,
  tile: PanelTile,
  panel: MicroPanel,
  events: TransportEvents,
): Transport {
  const names = namesFor(document.variables ?? {}, now());
  const { url, in_topic, out_topic } = panel;
  if (url) return overSocket(fillUrl(url, names), events);
  const connection =
    in_topic || out_topic
      ? openConnection(document, tile, { onStatus: events.connection })
      : undefined;
  if (in_topic) {
    connection?.subscribe(fillTopic(in_topic, names), (_topic, payload, isRetained) =>
      events.message(payload, isRetained),
    );
  }
  return {
    send(payload, done) {
      if (!out_topic) return done(refusal('Set an out_topic'));
      connection?.publish(
        { topic: fillTopic(out_topic, names), payload, qos: 0, retain: false },
        done,
      );
    },
    close: () => connection?.close(),
  };
}
