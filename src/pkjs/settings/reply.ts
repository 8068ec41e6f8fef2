import { pack } from './pack';
import { unpack } from './unpack';

// Longer replies are packed: `pebble emu-app-config` takes 64 KB at most.
const LONGEST_PLAIN_REPLY = 60000;

/** A hub that the page could not reach. The document has the first of its `bases`. */
export interface Guess {
  bases: string[];
  /** Of its WebSocket. */
  path: string;
}

/** What the page appends to its return address. */
export function encodeReply(text: string, guesses: Guess[] = []): string {
  const more = guesses.length ? { guesses } : {};
  const plain = encodeURIComponent(JSON.stringify({ document: text, ...more }));
  if (plain.length <= LONGEST_PLAIN_REPLY) return plain;
  return encodeURIComponent(JSON.stringify({ packed: pack(text), ...more }));
}

/** The runtime may or may not have decoded it already. */
export function decodeReply(response: string): { text: string; guesses: Guess[] } | undefined {
  try {
    const json = response.charAt(0) === '{' ? response : decodeURIComponent(response);
    const reply = JSON.parse(json) as { document?: unknown; packed?: string; guesses?: Guess[] };
    const text = reply.packed ? unpack(reply.packed) : reply.document;
    return typeof text === 'string' ? { text, guesses: reply.guesses ?? [] } : undefined;
  } catch {
    return undefined;
  }
}
