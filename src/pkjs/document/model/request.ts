// Normalised requests and readings.
import type { Json } from '../../text/json';

export type { Json };
export type Headers = Record<string, string>;

export type Auth =
  | { type: 'basic' | 'digest'; username: string; password: string }
  | { type: 'bearer'; token: string }
  | { type: 'login'; request: HttpRequest; variable: string };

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
}

export interface HttpRequest extends Message {
  method: string;
  url: string | string[];
  headers: Headers;
  auth?: Auth;
  expect?: Expect;
}

export interface MqttRequest extends Message {
  topic: string;
  qos: 0 | 1 | 2;
  retain: boolean;
}

export type Request = HttpRequest | MqttRequest;

/** How a reply becomes a value, a state and a text. */
export interface Interpretation {
  /** Empty for the whole body. */
  variable: string;
  /** A value or a list of values. */
  good?: Json;
  bad?: Json;
  format?: string;
  labels?: Record<string, string>;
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
