import type { Json, MqttReading, MqttRequest } from '../../document/model';
import { now } from '../../platform/timers';
import { encodeBody, itemAt } from '../../values/body';
import { fillTopic, namesFor } from '../../values/placeholders';
import type { Done } from '../../values/result';
import { replyKeeper } from '../last-replies';
import { timeoutOf, type Source } from '../source';
import { sessionFor, type MqttScope } from './brokers';
import type { Message } from './packets';
import { followTopic, readTopic, type Feed } from './readings';
import type { Session } from './session';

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

export function mqttSource(scope: MqttScope): Source {
  const session = sessionFor(scope);

  function messageOf({ topic, qos, retain }: MqttRequest, data?: Json, value?: Json): Message {
    const names = namesFor(scope.variables, now(), value);
    const payload = encodeBody(data, names)?.text ?? '';
    return { topic: fillTopic(topic, names), payload, qos, retain };
  }

  function feedOf(reading: MqttReading): Feed {
    const { request, qos } = reading;
    const ask =
      request &&
      ((done: Done<null>) =>
        askOnce(session, messageOf(request, request.data), timeoutOf(request), done));
    const filter = fillTopic(reading.topic, namesFor(scope.variables, now()));
    const keep = replyKeeper([reading.topic], scope.variables);
    return { session, filter, qos, reading, ask, keep };
  }

  return {
    send(request: MqttRequest, { index, value }, done) {
      const message = messageOf(request, itemAt(request.data, index), value);
      session.publish(message, timeoutOf(request), done);
    },
    read: (reading: MqttReading, done) => readTopic(feedOf(reading), timeoutOf(reading), done),
    follow: (reading: MqttReading, listener) => followTopic(feedOf(reading), listener),
  };
}
