// JSON as small devices write it. Each repair keeps what was said, and none adds to it.
import { parseJson, type Json } from '../text/json';

const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"?/.source;
/** What printf and Arduino write for a float that is no number. */
const NOT_A_NUMBER = /[+-]?\b(?:nan|inf(?:inity)?|ovf)\b/.source;
const NUMBER = /-?\d[\d.e+-]*/.source;
const TOKEN = new RegExp(`(${STRING})|(${NOT_A_NUMBER})|${NUMBER}`, 'gi');
/** A number that a double might not hold. */
const UNSAFE_NUMBER = /[:,[]\s*-?(?:\d{16}|[\d.]{1,32}e\+?\d{3})|^-?\d{16}/i;

function repaired(token: string, string?: string, notANumber?: string): string {
  if (string) return token.replace(/[^ -\uffff]/g, (raw) => JSON.stringify(raw).slice(1, -1));
  const isRounded = /^-?\d{16,}$/.test(token) && String(Number(token)) !== token;
  if (isRounded) return `"${token}"`;
  return notANumber || Math.abs(Number(token)) === Infinity ? 'null' : token;
}

/** Without the white space around it, or the NUL that ended it as a C string. */
export function trimReply(body: string): string {
  let end = body.length;
  while (end && /[\s\0]/.test(body.charAt(end - 1))) end--;
  return body.slice(0, end).trim();
}

/** `nan` is null, a line break may stand in a string, and a long identifier stays text. */
export function parseReplyJson(text: string): Json | undefined {
  const strict = UNSAFE_NUMBER.test(text) ? undefined : parseJson(text);
  if (strict !== undefined || !/^[[{"\d-]/.test(text)) return strict;
  return parseJson(text.replace(TOKEN, repaired));
}
