// The last reply to each reading, from which the settings page builds its `variable`.
import type { Json, Request } from '../document/model';
import { readItem, writeItem } from '../platform/storage';
import { after } from '../platform/timers';
import { hashText } from '../text/hash';
import { isObject, merged, parseJson } from '../text/json';
import { fill, namesFor } from '../values/placeholders';

const ITEM = 'v1:last-replies';
/** In characters. Older replies give way. */
const LONGEST = 24000;
const ROOM = 64000;
/** Keeps the storage out of a press's way. */
const DELAY_MS = 1000;

export type Replies = Record<string, string>;
type Scope = { base?: string; variables: Record<string, Json> };

const recent: Replies = {};

/** The same for requests that ask the same thing, whatever they pick from the reply. */
export function replyKey(request: Request, { base, variables }: Scope): string {
  const asked = 'topic' in request ? [request.topic] : [base, request.url, request.data];
  return `r${hashText(fill(JSON.stringify(asked), namesFor(variables, 0)))}`;
}

export function lastReplies(): Replies {
  const stored = parseJson(readItem(ITEM) ?? '');
  const all = merged(merged(recent, isObject(stored) ? (stored as Replies) : {}), recent);
  const kept: Replies = {};
  let used = 0;
  for (const key of Object.keys(all)) if ((used += all[key].length) <= ROOM) kept[key] = all[key];
  return kept;
}

/** Only a launch's first reply to each request causes a write. */
export function keepReply(request: Request, scope: Scope, body: string): void {
  if (!body || body.length > LONGEST) return;
  const key = replyKey(request, scope);
  if (!recent[key]) after(DELAY_MS, () => writeItem(ITEM, JSON.stringify(lastReplies())));
  recent[key] = body;
}
