// A hub's list as a folder on the watch. Only the entities that it shows are followed.
import { nothing, type Cancel } from '../../platform/timers';
import { MOST_ROWS, type Folder, type FolderRow } from '../../scene/folder';
import { remove } from '../../text/json';
import { CONNECTING } from '../causes';
import type { Entry, Query } from '../hub';
import { pinsOf, watchPins } from './pins';
import { entityRow, type Context } from './rows';
import { openListing, type Listing } from './stored';

/** A longer list is cut into folders of this many. */
const PART_ROWS = 100;

/** Starts the row id of a place, and no entity's. */
const PLACE_MARK = '\n';

const rowId = ({ id, isPlace }: Entry): string => (isPlace ? PLACE_MARK + id : id);

export interface Location {
  query: Query;
  /** The name of the place, which its entities' names need not repeat. */
  name: string;
  /** Where it starts in a list that is cut into parts. */
  from?: number;
}

export function openFolder(context: Context, location: Location, changed: () => void): Folder {
  const { server } = context;
  const { query, from } = location;
  const listing = openListing(server, query, changed);
  const followed: Record<string, Cancel> = Object.create(null);
  let pinned: Listing | undefined;

  function listPins(): void {
    const { entries, close } = pinned ?? { close: nothing };
    const entities = pinsOf(server);
    pinned = entities.length ? openListing(server, { entities }, changed) : undefined;
    if (pinned) pinned.entries ??= entries?.filter(({ id }) => entities.indexOf(id) >= 0);
    close();
  }
  const isTop = !Object.keys(query).length;
  const unwatchPins = isTop ? watchPins(() => [listPins(), changed()]) : nothing;
  if (isTop) listPins();

  function entries(): Entry[] {
    const seen: Record<string, boolean> = Object.create(null);
    return (pinned?.entries ?? []).concat(listing.entries ?? []).filter((entry) => {
      const isRepeat = seen[rowId(entry)];
      seen[rowId(entry)] = true;
      return !isRepeat && (context.hasMicrophone || !entry.needsMicrophone);
    });
  }

  function folderRow(entry: Entry, inner: Location): FolderRow {
    const { failure } = listing;
    return {
      id: rowId(entry),
      title: entry.name,
      icon: entry.icon,
      value: failure && { text: failure.cause, stale: true },
      target: { folder: (innerChanged) => openFolder(context, inner, innerChanged) },
    };
  }

  function rowOf(entry: Entry): FolderRow {
    const { id, name } = entry;
    if (entry.isPlace) return folderRow(entry, { query: { place: id }, name });
    return entityRow(context, entry, location.name, followed[id] && server.hub.entity(id));
  }

  function parts(all: Entry[]): FolderRow[] {
    const rows: FolderRow[] = [];
    for (let start = 0; start < all.length && rows.length < MOST_ROWS; start += PART_ROWS) {
      const entry = { ...all[start], id: String(start), isPlace: true };
      rows.push(folderRow({ ...entry, name: `${entry.name}…` }, { ...location, from: start }));
    }
    return rows;
  }

  function follow(ids: string[]): void {
    const wanted = ids.filter((id) => id[0] !== PLACE_MARK);
    for (const id of wanted) followed[id] ??= server.hub.follow(id, changed);
    for (const id of Object.keys(followed)) {
      if (wanted.indexOf(id) >= 0) continue;
      followed[id]();
      remove(followed, id);
    }
  }

  return {
    rows() {
      const all = entries();
      if (from !== undefined) return all.slice(from, from + PART_ROWS).map(rowOf);
      return all.length > MOST_ROWS ? parts(all) : all.map(rowOf);
    },
    notice: () => listing.failure?.cause ?? (listing.entries ? 'Nothing here' : CONNECTING),
    show(ids) {
      follow(ids);
      // Some states are known already, and others are no longer vouched for.
      changed();
    },
    close() {
      follow([]);
      unwatchPins();
      pinned?.close();
      listing.close();
    },
  };
}
