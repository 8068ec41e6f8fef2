import type { Expect } from '../../document/model';
import { logEvent } from '../../log';
import { maskSecrets } from '../../log/secrets';
import type { HttpReply } from '../../platform/http';
import { textOf } from '../../text/json';
import { matches } from '../../values/compare';
import { extract, VARIABLE_NOT_FOUND } from '../../values/path';
import { refusal, success, type Result } from '../../values/result';

const LONGEST_QUOTE = 40;

const TOO_LARGE = refusal('Reply too large');

function quoting(said: string): string {
  return said && said.length <= LONGEST_QUOTE
    ? `Refused: ${maskSecrets(said)}`
    : 'Refused by device';
}

/** The text of a 2xx reply, if it is whole and meets `expect`. A `secret` one is not logged. */
export function acceptedText(
  reply: Result<HttpReply>,
  expect?: Expect,
  secret = false,
): Result<string> {
  if (!reply.ok) return reply;
  const { text, tooLarge } = reply.value;
  if (tooLarge) return TOO_LARGE;
  if (!expect) return success(text);
  const found = extract(text, expect.variable);
  if (found.ok && matches(found.value, expect.good)) return success(text);
  if (!secret) logEvent(`Not as expected: ${text}`);
  if (found.ok) return refusal(quoting(textOf(found.value)));
  return found === VARIABLE_NOT_FOUND ? refusal(quoting('')) : found;
}

export function acceptedBytes(reply: Result<HttpReply>): Result<Uint8Array> {
  if (!reply.ok) return reply;
  return reply.value.tooLarge ? TOO_LARGE : success(reply.value.bytes);
}
