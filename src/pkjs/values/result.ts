import type { Json } from '../document/model';
import type { IconName } from '../icons/table';

export interface Failure {
  ok: false;
  /** `refused`: an answer that asking again will not change, such as a 401 or a missing variable. */
  kind: 'unreachable' | 'timeout' | 'refused';
  /** Plain words for the watch, at most about 30 characters. Never a secret. */
  cause: string;
  /** The device itself was asked, and gave no answer at all. */
  isSilence?: boolean;
}

export type Result<Value> = { ok: true; value: Value } | Failure;
export type Done<Value> = (result: Result<Value>) => void;

/** A reading's reply, interpreted. */
export interface Observation {
  value: Json;
  /** Absent when the value is neither good nor bad. */
  state?: 'good' | 'bad';
  /** The value through `labels` and `format`. */
  text: string;
  /** From `icons`. */
  icon?: IconName;
  /** The device has no value to give, and the reading does not name that case. */
  isAbsent?: boolean;
  /** Epoch milliseconds: the reply's own `timestamp`, else its arrival. */
  time: number;
}

export function success<Value>(value: Value): Result<Value> {
  return { ok: true, value };
}

export function refusal(cause: string): Failure {
  return { ok: false, kind: 'refused', cause };
}
