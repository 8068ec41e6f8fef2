// The keys of requests and readings, and of what they inherit.
import { merged } from '../../text/json';
import type { Broker, HttpRequest, MqttRequest } from '../model';
import { suggestion } from '../suggest';
import {
  LEFTOVER,
  objectOf,
  taggedShape,
  type Field,
  type Keys,
  type Report,
  type Shape,
} from './field';
import { checkInterpretation, PATH, READING_KEYS, SHOW, VARIABLE } from './readings';
import { checkSequence, LONGEST_SEQUENCE_S } from './sequences';

export const HEADERS: Field = {
  type: 'map',
  of: { type: 'text', form: 'header' },
  headers: true,
  secret: 'maybe',
};
export const URL_TEXT: Field = { type: 'text', form: 'url', secret: 'maybe' };
export const QOS: Field = { type: 'choice', choices: [0, 1, 2], default: 0, rare: true };
export const RETAIN: Field = { type: 'flag', default: false, rare: true };

const PASSWORD_KEYS: Keys = {
  username: { type: 'text', default: '' },
  password: { type: 'text', default: '', secret: true },
};
const FIXED_AUTH: Record<string, Shape> = {
  basic: { keys: PASSWORD_KEYS },
  digest: { keys: PASSWORD_KEYS },
  bearer: {
    keys: {
      token: { type: 'text', form: 'header', required: true, keepsBlank: true, secret: true },
    },
  },
};

function authOf(options: Record<string, Shape>): Field {
  const shape = taggedShape('type', options);
  shape.keys.type.words = 'auth_type';
  return objectOf(shape, { rare: true });
}

const MESSAGE_KEYS: Keys = {
  data: { type: 'json', cycles: true, secret: 'maybe' },
  timeout: { type: 'number', above: 0, rare: true },
};

function finishMqtt(request: MqttRequest, report: Report): void {
  if (/^\s|\s$/.test(request.topic)) {
    report.warn('starts or ends with a space, which is part of the topic', 'topic');
  }
  report.request(request);
}

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];

function finishHttp(request: HttpRequest, report: Report): void {
  const hint = METHODS.indexOf(request.method) < 0 && suggestion(request.method, METHODS);
  if (hint) report.warn('unusual method' + hint, 'method');
  report.request(request);
}

function httpShape(method: string, auth: Field, more: Keys): Shape {
  const keys: Keys = {
    method: { type: 'text', form: 'method', default: method },
    url: {
      type: 'either',
      plain: URL_TEXT,
      nested: { type: 'list', of: URL_TEXT },
      required: true,
      keepsBlank: true,
      cycles: true,
      secret: 'maybe',
    },
    headers: merged(HEADERS, { default: {}, rare: true }),
    auth,
    expect: objectOf(
      { keys: { variable: VARIABLE, good: { type: 'json', required: true, words: 'expected' } } },
      { rare: true },
    ),
  };
  return { keys: merged(merged(keys, MESSAGE_KEYS), more), finish: finishHttp };
}

export const AUTH = authOf(
  merged(FIXED_AUTH, {
    login: {
      keys: {
        request: objectOf(httpShape('POST', authOf(FIXED_AUTH), {}), {
          required: true,
          words: 'login_request',
        }),
        variable: merged(VARIABLE, { words: 'token_variable' }),
        header: { type: 'text', form: 'header_name', rare: true, words: 'token_header' },
        query: { type: 'text', rare: true, words: 'token_query' },
      },
    },
  }),
);

/** An override may leave out the topic, `qos` and `retain`, which then come from its widget. */
function mqttShape(form: 'topic' | 'topic_filter', isOverride: boolean, more: Keys): Shape {
  const noDefault = isOverride ? { default: undefined } : {};
  const keys: Keys = {
    topic: { type: 'text', form, required: !isOverride },
    qos: merged(QOS, noDefault),
    retain: merged(RETAIN, noDefault),
  };
  return { keys: merged(merged(keys, MESSAGE_KEYS), more), finish: finishMqtt };
}

function transportShape(url: Shape, topic: Shape, isOverride: boolean): Shape {
  return { keys: {}, fork: { options: isOverride ? { topic, url } : { url, topic } } };
}

const REPLY_KEYS: Keys = {
  save: { type: 'map', of: PATH, rare: true },
  show: objectOf(SHOW, { rare: true, keepsBlank: true }),
};

function stepShape(isOverride: boolean, more: Keys): Shape {
  const shape = transportShape(
    httpShape('POST', AUTH, merged(more, REPLY_KEYS)),
    mqttShape('topic', isOverride, merged(more, { save: LEFTOVER, show: LEFTOVER })),
    isOverride,
  );
  return merged(shape, { finish: checkSequence });
}

const STEP = stepShape(false, { delay: { type: 'number', min: 0, max: LONGEST_SEQUENCE_S } });
const THEN: Field = { type: 'list', of: objectOf(STEP), rare: true, cycles: true };

export function commandShape(isOverride = false, more: Keys = {}): Shape {
  return stepShape(isOverride, merged(more, { then: THEN }));
}

export function readingShape(isOverride = false): Shape {
  const refresh: Keys = { refresh: { type: 'number', min: 0 } };
  const request = { request: objectOf(mqttShape('topic', false, {}), { rare: true }) };
  const shape = transportShape(
    httpShape('GET', AUTH, merged(READING_KEYS, refresh)),
    mqttShape('topic_filter', isOverride, merged(READING_KEYS, request)),
    isOverride,
  );
  return merged(shape, { finish: checkInterpretation });
}

/** Warns unless `url` is a WebSocket address or starts with a placeholder. */
export function checkSocketUrl(url: string, report: Report): void {
  if (/^(wss?:\/\/|<<)/i.test(url)) return;
  const advice = /^(mqtt|tcp|ssl)/i.test(url)
    ? "; the phone has no raw TCP, so turn on the broker's WebSocket listener and use its port"
    : '';
  report.warn(`must be a WebSocket address, starting with ws:// or wss://${advice}`, 'url');
}

export const BROKER = objectOf(
  {
    keys: {
      url: merged(URL_TEXT, { required: true, words: 'broker_url' }),
      username: { type: 'text' },
      password: { type: 'text', secret: true },
      client_id: { type: 'text', rare: true },
    },
    finish: ({ url }: Broker, report) => checkSocketUrl(url, report),
  },
  { rare: true, short: 'url' },
);
