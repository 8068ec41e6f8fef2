import type { IconName } from '../icons/table';

/**
 * Confirmed: `ok`, with nothing to say about state, or the state `good` or `bad`. `sent`: the
 * command has left, but the device was not seen to act on it.
 */
export type Outcome = 'ok' | 'good' | 'bad' | 'sent' | 'failed';

export interface Answer {
  /** `pending` shows its text and keeps the press open; any other outcome ends the press. */
  outcome: Outcome | 'pending';
  /** A value, or a cause in plain words. The watch shows about 30 characters. Never a secret. */
  text?: string;
  /** With `ok`, `good` or `bad`: shown in place of the mark. */
  icon?: IconName;
  /** A result that a later answer may correct: shown in full, but the press stays open. */
  provisional?: boolean;
  /** With `pending`: a command has yet to leave, and would be lost if the app closed now. */
  unsent?: boolean;
  /** The device may yet change, so the watch asks for this tile's live values while it is open. */
  follow?: boolean;
  /** Close the app. */
  exit?: boolean;
  /** No vibration, as for the steps of a slider. */
  quiet?: boolean;
  /** An early Up or Down that means nothing to the phone: the watch now acts on it itself. */
  replay?: boolean;
}

export const WAITING = 'Waiting…';
export const NOT_CONFIRMED = 'Not confirmed';

export function isFinal({ outcome, provisional }: Answer): boolean {
  return outcome !== 'pending' && !provisional;
}

/** Takes any number of `pending` or provisional answers, then exactly one other. */
export type Reply = (answer: Answer) => void;

/** What the watch shows unasked beside a button or under a tile's title. */
export interface LiveValue {
  state?: 'good' | 'bad';
  text: string;
  /** In place of the button's or the row's own. */
  icon?: IconName;
  /** It can no longer be read. */
  stale?: boolean;
}
