// How lines travel: over two MQTT topics, or over a plain WebSocket.
import { mayLackCertificate } from '../../document/address';
import type { Document, PanelTile } from '../../document/model';
import type { MicroPanel } from '../../document/panel';
import { MAYBE_UNTRUSTED, refusal, success, unreachable } from '../../net/failure';
import { lastingSocket } from '../../net/lasting-socket';
import { logEvent } from '../../net/log';
import { openConnection } from '../../net/mqtt/connection';
import { fillTopic, namesFor } from '../../net/placeholders';
import type { Done } from '../../net/types';
import { fillUrl } from '../../net/url';
import { after, now, type Cancel } from '../../platform/timers';
import { decodeText } from '../../text/charset';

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
      failure = !wasOpen && mayLackCertificate(url) ? MAYBE_UNTRUSTED : NO_DEVICE;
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
