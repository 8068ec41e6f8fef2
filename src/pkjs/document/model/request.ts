// Normalised requests and readings.
import type { Json } from '../../text/json';

export type { Json };
export type Headers = Record<string, string>;

export type Auth =
  | { type: 'basic' | 'digest'; username: string; password: string }
  | { type: 'bearer'; token: string }
  | { type: 'login'; request: HttpRequest; variable: string; header?: string; query?: string };

export interface Broker {
  url: string;
  username?: string;
  password?: string;
  client_id?: string;
}

export interface Expect {
  variable: string;
  good: Json;
}

interface Message {
  /** A string is sent as typed, anything else as JSON. A command's list cycles. */
  data?: Json;
  /** Seconds. */
  timeout?: number;
  /** A command's further steps. */
  then?: Step[];
}

export interface HttpRequest extends Message {
  method: string;
  url: string | string[];
  headers: Headers;
  auth?: Auth;
  expect?: Expect;
  /** Paths into a command's reply, by the names that later steps know their values by. */
  save?: Record<string, string>;
  show?: Interpretation;
}

export interface MqttRequest extends Message {
  topic: string;
  qos: 0 | 1 | 2;
  retain: boolean;
}

export type Request = HttpRequest | MqttRequest;

/** `delay` is in seconds, from the end of the step before. */
export type Step = Request & { delay?: number };

/** Multiply, add, round. */
export interface Calibration {
  scale?: number;
  offset?: number;
  decimals?: number;
}

/** How a reply becomes a value, a state and a text. */
export interface Interpretation extends Calibration {
  /** Empty for the whole body. */
  variable: string;
  /** A regular expression. */
  match?: string;
  /** A value or a list of values. */
  good?: Json;
  bad?: Json;
  format?: string;
  labels?: Record<string, string>;
  icons?: Record<string, string>;
  /** The value of a device that does not answer. */
  unreachable?: Json;
  /** A path to the reading's own time, in epoch milliseconds. */
  timestamp?: string;
}

export interface HttpReading extends HttpRequest, Interpretation {
  /** Seconds between reads while shown; 0 reads on opening only. Absent: never unasked. */
  refresh?: number;
}

export interface MqttReading extends MqttRequest, Interpretation {
  /** Published after subscribing, to ask the device to report. */
  request?: MqttRequest;
}

export type Reading = HttpReading | MqttReading;
