import type { Document, Tile } from '../document/model';
import type { HttpReading, HttpRequest } from '../document/request';
import type { HttpReply } from '../platform/http';
import { loadNow } from '../platform/lazy';
import { now } from '../platform/timers';
import { itemAt } from './body';
import type { Devices } from './devices';
import { download, downloadNamed } from './download';
import { success } from './failure';
import { followFeed, readAndShare } from './feeds';
import { interpret } from './interpret';
import type { MqttDevices } from './mqtt';
import { fill, namesFor } from './placeholders';
import { acceptedText } from './reply';
import { perform } from './request';
import { inheritedBy } from './scope';
import type { Done, Observation, Result } from './types';

/** Cheap: tokens, nonces, routes and shared reads are kept by what they are for, not here. */
export function devicesFor(document: Document, tile?: Tile): Devices {
  const inherited = inheritedBy(document, tile);
  const mqtt = (): MqttDevices => loadNow(import('./mqtt')).mqttDevices(inherited);
  const fillText = (text: string): string => fill(text, namesFor(inherited.variables, now()));

  function withPathFilled<Picker extends { variable: string }>(picker: Picker): Picker {
    return { ...picker, variable: fillText(picker.variable) };
  }

  function textOfReply({ expect }: HttpRequest, reply: Result<HttpReply>): Result<string> {
    return acceptedText(reply, expect && withPathFilled(expect));
  }

  function interpreting(reading: HttpReading, done: Done<Observation>): Done<HttpReply> {
    return (reply) => {
      const text = textOfReply(reading, reply);
      done(text.ok ? interpret(withPathFilled(reading), text.value, now()) : text);
    };
  }

  return {
    send(command, args, done) {
      if ('topic' in command) return mqtt().send(command, args, done);
      const url = itemAt(command.url, args.turn) ?? '';
      const request = { ...command, url, data: itemAt(command.data, args.turn) };
      perform(
        { request, inherited, value: args.value, command: true },
        (reply) => {
          const result = request.expect ? textOfReply(request, reply) : reply;
          done(result.ok ? success(null) : result);
        },
      );
    },
    read(reading, done, limit) {
      if ('topic' in reading) return mqtt().read(withPathFilled(reading), done);
      return readAndShare({ request: reading, inherited, limit }, interpreting(reading, done));
    },
    follow(reading, listener) {
      if ('topic' in reading) return mqtt().follow(withPathFilled(reading), listener);
      const intervalMs = (reading.refresh ?? 0) * 1000;
      return followFeed(
        { request: reading, inherited },
        intervalMs,
        interpreting(reading, listener),
      );
    },
    download: (url, done, namedBy) =>
      namedBy ? downloadNamed(url, namedBy, inherited, done) : download(url, inherited, done),
    fill: fillText,
  };
}
