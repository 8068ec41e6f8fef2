// One subscription per filter, whatever number of listeners it has, renewed with each connection.
import { after, nothing, now, type Cancel } from '../../platform/timers';
import type { Failure } from '../../values/result';
import { reported, TOPIC_DENIED } from './causes';
import type { Line } from './connection';
import { LARGEST_PACKET, type Arrival, type Packet } from './packet-reader';
import { subscribePacket, unsubscribePacket, type Qos } from './packets';
import { matches } from './topics';

const SUBSCRIPTION_REFUSED = 0x80;
/** More than the last, since one topic may take turns at telling of different things. */
const MOST_RECENT = 8;

export interface Received extends Arrival {
  time: number;
}

export interface Listener {
  /** In bytes, where the usual 1 MB will not do. */
  largest?: number;
  /** The subscription stands, or stands again. `recent` came before this listener, oldest first. */
  ready(recent: Received[]): void;
  message(received: Received): void;
  failed(failure: Failure): void;
}

interface Subscription {
  filter: string;
  qos: Qos;
  /** A listener is told of nothing before its `ready`. */
  members: { listener: Listener; isReady: boolean }[];
  recent: Received[];
  /** The number of the SUBSCRIBE that is not yet answered. */
  askedId?: number;
  isGranted?: boolean;
  failure?: Failure;
}

export interface Subscriptions {
  add(filter: string, qos: Qos, listener: Listener): Cancel;
  /** Takes a SUBACK. */
  answered(packet: Packet): void;
  deliver(arrival: Arrival): void;
  up(): void;
  down(failure: Failure): void;
}

function eachMember(
  subscription: Subscription,
  visit: (member: Subscription['members'][0]) => void,
): void {
  for (const member of subscription.members) {
    if (subscription.members.indexOf(member) >= 0) visit(member);
  }
}

function welcome(subscription: Subscription): void {
  if (!subscription.isGranted) return;
  eachMember(subscription, (member) => {
    if (member.isReady) return;
    member.isReady = true;
    member.listener.ready(subscription.recent);
  });
}

function fail(subscription: Subscription, failure: Failure): void {
  subscription.failure = failure;
  subscription.isGranted = false;
  subscription.recent = [];
  eachMember(subscription, (member) => {
    member.isReady = false;
    member.listener.failed(failure);
  });
}

function hear(subscription: Subscription, received: Received): void {
  // Another filter's subscription makes the broker repeat retained messages, which may be older.
  if (received.retained && subscription.recent.some(({ topic }) => topic === received.topic))
    return;
  // A broker may send messages ahead of its SUBACK.
  subscription.isGranted ||= subscription.askedId !== undefined;
  welcome(subscription);
  const isLarge = (received.payload?.length ?? 0) > LARGEST_PACKET;
  subscription.recent = subscription.recent.concat(received).slice(isLarge ? -1 : -MOST_RECENT);
  eachMember(subscription, ({ listener, isReady }) => isReady && listener.message(received));
}

export function subscriptionsFor(line: Line): Subscriptions {
  let all: Subscription[] = [];

  function ask(subscription: Subscription): void {
    if (!line.isUp()) return;
    subscription.failure = undefined;
    subscription.askedId = line.nextId();
    line.send(subscribePacket(subscription.filter, subscription.qos, subscription.askedId));
    // Its answer comes behind the retained message, which the line hurries along until then.
    if (subscription.members.some(({ listener }) => listener.largest)) line.ping(nothing);
  }

  function leave(subscription: Subscription, listener: Listener): void {
    subscription.members = subscription.members.filter((each) => each.listener !== listener);
    if (subscription.members.length || all.indexOf(subscription) < 0) return;
    all = all.filter((each) => each !== subscription);
    if (line.isUp()) line.send(unsubscribePacket(subscription.filter, line.nextId()));
  }

  return {
    add(filter, qos, listener) {
      const known: Subscription | undefined = all.filter((each) => each.filter === filter)[0];
      const subscription = known ?? { filter, qos, members: [], recent: [] };
      line.allow(listener.largest ?? 0);
      if (!known) all = all.concat(subscription);
      subscription.members = subscription.members.concat({ listener, isReady: false });
      if (!known || known.failure || qos > known.qos) {
        subscription.qos = Math.max(qos, subscription.qos) as Qos;
        ask(subscription);
      }
      after(0, () => welcome(subscription));
      return () => leave(subscription, listener);
    },
    answered({ id, code }) {
      for (const subscription of all.filter(({ askedId }) => askedId === id)) {
        subscription.askedId = undefined;
        subscription.isGranted = code !== SUBSCRIPTION_REFUSED;
        if (subscription.isGranted) welcome(subscription);
        else fail(subscription, reported(TOPIC_DENIED, subscription.filter));
      }
    },
    deliver(arrival) {
      const received = { ...arrival, time: now() };
      for (const each of all) if (matches(each.filter, received.topic)) hear(each, received);
    },
    up: () => all.forEach(ask),
    down: (failure) => all.forEach((subscription) => fail(subscription, failure)),
  };
}
