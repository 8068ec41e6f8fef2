// The phone's copy of the lists that were opened last.
import { readLines, writeItem } from '../../platform/storage';
import type { Cancel } from '../../platform/timers';
import { hashText } from '../../text/hash';
import { parseJson } from '../../text/json';
import type { Failure } from '../../values/result';
import type { Entry, Query } from '../hub';
import type { Server } from '../server';

/** A line for each list, the newest first: its key, a space and its JSON. */
const LISTS = 'v1:hub-lists';
/** In characters. Older lists give way. */
const ROOM = 300000;

function keep(key: string, json: string): void {
  let used = 0;
  const others = readLines(LISTS).filter((line) => line.indexOf(key) !== 0);
  const fitting = [key + json].concat(others).filter((line) => (used += line.length) <= ROOM);
  if (fitting.length) writeItem(LISTS, fitting.join('\n'));
}

export interface Listing {
  /** Absent until there is a copy or an answer. */
  entries?: Entry[];
  /** Why they may be out of date. */
  failure?: Failure;
  close: Cancel;
}

/** Starts from the stored copy, and keeps that current. */
export function openListing(server: Server, query: Query, changed: () => void): Listing {
  const key = `${hashText(JSON.stringify([server.name, query]))} `;
  const [line = ''] = readLines(LISTS).filter((each) => each.indexOf(key) === 0);
  let json = line.slice(key.length);
  const copy = parseJson(json);
  const listing: Listing = {
    entries: Array.isArray(copy) ? (copy as unknown as Entry[]) : undefined,
    close: server.hub.list(query, (result) => {
      listing.failure = result.ok ? undefined : result;
      if (result.ok) {
        listing.entries = result.value;
        const fresh = JSON.stringify(result.value);
        if (fresh !== json) keep(key, fresh);
        json = fresh;
      }
      changed();
    }),
  };
  return listing;
}
