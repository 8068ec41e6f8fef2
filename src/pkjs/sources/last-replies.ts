// The last reply to each reading, from which the settings page builds its `variable`. It is
// kept as it came, beside the document and its secrets; the page masks what it shows of it.
import type { Json } from '../document/model';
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

const recent: Replies = {};
let isWriteDue = false;

/** `asked` is the same for requests that ask the same thing, whatever they pick from the reply. */
export function replyKey(asked: unknown[], variables: Record<string, Json>): string {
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

function writeSoon(): void {
  if (isWriteDue) return;
  isWriteDue = true;
  after(DELAY_MS, () => {
    isWriteDue = false;
    writeItem(ITEM, JSON.stringify(lastReplies()));
  });
}

/** Takes the replies to one request. Only a launch's first causes a write. */
export function replyKeeper(
  asked: unknown[],
  variables: Record<string, Json>,
): (body: string) => void {
  let key: string | undefined;
  return (body) => {
    if (!body || body.length > LONGEST) return;
    key ??= replyKey(asked, variables);
    if (!recent[key]) writeSoon();
    recent[key] = body;
  };
}
