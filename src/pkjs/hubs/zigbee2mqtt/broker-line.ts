// The bridge through the tile's broker. There is no wildcard, so only what is wanted is downloaded.
import { nothing, type Cancel } from '../../platform/timers';
import { sessionFor } from '../../sources/mqtt/brokers';
import type { Received } from '../../sources/mqtt/subscriptions';
import type { Inherited } from '../../sources/scope';
import { parseJson } from '../../text/json';
import { refusal } from '../../values/result';
import { BRIDGE_STATE, DEVICES, GROUPS, type Line, type LineEvents } from './line';

/** Room for about 3,000 devices. */
const LARGEST_LIST = 16 * 1024 * 1024;
const SEND_MS = 10000;

export function brokerLine(base: string, inherited: Inherited, events: LineEvents): Line {
  const session = sessionFor(inherited);
  const stops: Record<string, Cancel> = Object.create(null);

  function listen(topic: string): void {
    function message({ payload }: Received): void {
      if (payload !== undefined) events.message(topic, parseJson(payload) ?? payload);
      else if (topic === DEVICES) events.down(refusal('Device list too large'));
    }
    stops[topic] ??= session.subscribe(`${base}/${topic}`, 0, {
      largest: topic === DEVICES ? LARGEST_LIST : undefined,
      ready(recent) {
        if (topic === BRIDGE_STATE) events.up();
        recent.forEach(message);
      },
      message,
      failed: topic === BRIDGE_STATE || topic === DEVICES ? events.down : nothing,
    });
  }

  [BRIDGE_STATE, GROUPS, DEVICES].forEach(listen);
  return {
    bringsStates: false,
    silence: refusal('Wrong base topic?'),
    listen,
    send(topic, payload, done) {
      const message = { topic: `${base}/${topic}`, payload: JSON.stringify(payload) };
      session.publish({ ...message, qos: 0, retain: false }, SEND_MS, done);
    },
    hurry: () => session.watch(nothing)(),
    close: () => Object.keys(stops).forEach((topic) => stops[topic]()),
  };
}
