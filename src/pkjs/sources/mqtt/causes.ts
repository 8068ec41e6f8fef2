// What went wrong and what to do: a line for the watch, and the rest for the debug log.
import { logEvent } from '../../log';
import { originOf } from '../../text/address';
import { refusal, type Failure } from '../../values/result';
import { unreachable, unreachableAt } from '../causes';

export interface Trouble extends Failure {
  advice: string;
}

function trouble(failure: Failure, advice: string): Trouble {
  return { ...failure, advice };
}

const USE_WEBSOCKET =
  "The phone has no raw TCP: turn on the broker's WebSocket listener and use ws:// or wss:// with its port";

export const NO_BROKER = trouble(refusal('Add an MQTT broker in settings'), 'Set mqtt.url');
export const NOT_WEBSOCKET = trouble(refusal('Use a ws:// WebSocket address'), USE_WEBSOCKET);
export const NOT_MQTT = trouble(
  unreachable('No MQTT reply: check the URL'),
  'The WebSocket opened but no broker answered; some want a path, such as /mqtt',
);
export const HUNG_UP = trouble(
  unreachable('Broker hung up: check login'),
  'The connection was closed before the login was answered',
);
export const LOST = trouble(
  unreachable('Broker connection lost'),
  'If this repeats, another client may be using the same client_id',
);
export const BAD_TOPIC = trouble(
  refusal('Bad topic'),
  '+ and # stand only for whole levels, and only in a topic that is read',
);
export const TOPIC_DENIED = trouble(
  refusal('Topic denied: check the ACL'),
  'The broker does not let this user subscribe to it',
);

export function brokerDown(url: string): Trouble {
  const tcpPort = /:([18]883)$/.exec(originOf(url));
  if (tcpPort) return trouble(unreachable(`Use WebSocket port, not ${tcpPort[1]}`), USE_WEBSOCKET);
  return trouble(
    unreachableAt(url, 'Broker unreachable: check URL'),
    'Is it running, with a WebSocket listener on that port and, for wss://, a certificate that the phone trusts?',
  );
}

const REFUSALS: Record<number, Failure | undefined> = {
  1: refusal('Broker must speak MQTT 3.1.1'),
  2: refusal('Refused: change the client_id'),
  3: unreachable('Broker unavailable: try later'),
};

export function connectionRefused(code: number): Trouble {
  return trouble(
    REFUSALS[code] ?? refusal('Login refused: check password'),
    `Return code ${code}; check mqtt.username, mqtt.password and mqtt.client_id`,
  );
}

/** Logs it, and gives the part that is for the watch. */
export function reported({ ok, kind, cause, advice }: Trouble, subject: string): Failure {
  logEvent(`MQTT ${subject}: ${cause}. ${advice}`);
  return { ok, kind, cause };
}
