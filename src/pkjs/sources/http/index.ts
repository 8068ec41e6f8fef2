import type { HttpReading, HttpRequest } from '../../document/model';
import type { HttpReply } from '../../platform/http';
import { now } from '../../platform/timers';
import { itemAt } from '../../values/body';
import { interpret } from '../../values/interpret';
import { success, type Done, type Observation } from '../../values/result';
import { replyKeeper } from '../last-replies';
import type { Inherited } from '../scope';
import type { Source } from '../source';
import { needsBody } from './call';
import { followFeed, readAndShare } from './feeds';
import { acceptedText } from './reply';
import { perform } from './request';

export function askedByHttp({ url, data }: HttpRequest, base?: string): unknown[] {
  return [base, url, data];
}

function keeperOf(request: HttpRequest, { base, variables }: Inherited): (body: string) => void {
  return replyKeeper(askedByHttp(request, base), variables);
}

function interpreting(
  reading: HttpReading,
  inherited: Inherited,
  done: Done<Observation>,
): Done<HttpReply> {
  const keep = keeperOf(reading, inherited);
  return (reply) => {
    const text = acceptedText(reply, reading.expect);
    if (text.ok) keep(text.value);
    done(text.ok ? interpret(reading, text.value, now()) : text);
  };
}

export function httpSource(inherited: Inherited): Source {
  return {
    send(command: HttpRequest, { index, value }, done) {
      const url = itemAt(command.url, index) ?? '';
      const request = { ...command, url, data: itemAt(command.data, index) };
      perform({ request, inherited, value, command: true }, (reply) => {
        if (!needsBody(request)) return done(reply.ok ? success(null) : reply);
        const text = acceptedText(reply, request.expect);
        // What is saved for a later step is often a token.
        if (text.ok && !command.save) keeperOf(command, inherited)(text.value);
        done(text.ok ? success({ reply: text.value }) : text);
      });
    },
    read: (request: HttpReading, done, limit) =>
      readAndShare({ request, inherited, limit }, interpreting(request, inherited, done)),
    follow: (request: HttpReading, listener) =>
      followFeed(
        { request, inherited },
        (request.refresh ?? 0) * 1000,
        interpreting(request, inherited, listener),
      ),
  };
}
