import type { Json, MqttReading, MqttRequest } from '../../document/request';
import { now, type Cancel } from '../../platform/timers';
import { encodeBody, itemAt } from '../body';
import { timeoutOf } from '../call';
import { fillTopic, namesFor } from '../placeholders';
import type { Arguments, Done, Observation } from '../types';
import { sessionFor, type MqttScope } from './brokers';
import type { Message } from './packets';
import { followTopic, readTopic, type Source } from './readings';
import type { Session } from './session';

/** The MQTT half of `Devices`. Placeholders in the broker, topics and data are not yet filled. */
export interface MqttDevices {
  send(request: MqttRequest, args: Arguments, done: Done<null>): void;
  read(reading: MqttReading, done: Done<Observation>): Cancel;
  follow(reading: MqttReading, listener: Done<Observation>): Cancel;
}

/** Requests for a report that are under way. Readings that would send the same one share it. */
let asking: { session: Session; key: string; waiting: Done<null>[] }[] = [];

function askOnce(session: Session, message: Message, timeoutMs: number, done: Done<null>): void {
  const key = JSON.stringify(message);
  const same = asking.filter((each) => each.session === session && each.key === key)[0];
  if (same) return void same.waiting.push(done);
  const entry = { session, key, waiting: [done] };
  asking.push(entry);
  session.publish(message, timeoutMs, (result) => {
    asking = asking.filter((each) => each !== entry);
    entry.waiting.forEach((each) => each(result));
  });
}

export function mqttDevices(scope: MqttScope): MqttDevices {
  const session = sessionFor(scope);

  function messageOf({ topic, qos, retain }: MqttRequest, data?: Json, value?: Json): Message {
    const names = namesFor(scope.variables, now(), value);
    const payload = encodeBody(data, names)?.text ?? '';
    return { topic: fillTopic(topic, names), payload, qos, retain };
  }

  function sourceOf(reading: MqttReading): Source {
    const { request, qos } = reading;
    const ask =
      request &&
      ((done: Done<null>) =>
        askOnce(session, messageOf(request, request.data), timeoutOf(request), done));
    const filter = fillTopic(reading.topic, namesFor(scope.variables, now()));
    return { session, filter, qos, reading, ask };
  }

  return {
    send(request, { turn, value }, done) {
      const message = messageOf(request, itemAt(request.data, turn), value);
      session.publish(message, timeoutOf(request), done);
    },
    read: (reading, done) => readTopic(sourceOf(reading), timeoutOf(reading), done),
    follow: (reading, listener) => followTopic(sourceOf(reading), listener),
  };
}
