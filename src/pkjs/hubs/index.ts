// A hub tile: a folder of places and entities, or with `entity` one screen.
import type { Document, HubTile } from '../document/model';
import { nothing, type Cancel } from '../platform/timers';
import type { Folder } from '../scene/folder';
import type { SceneSource, Stage } from '../scene/source';
import type { LiveValue } from '../values/answer';
import type { Query } from './hub';
import { openFolder } from './list/folder';
import { liveValueOf } from './list/rows';
import { openListing } from './list/stored';
import { openScreen } from './screen';
import { waitingScreen } from './screen/waiting';
import { serverOf } from './server';

function queryOf({ hub: { area, label, entities } }: HubTile): Query {
  if (entities?.length) return { entities };
  return area ? { area } : label ? { label } : {};
}

export function openHub(
  document: Document,
  tile: HubTile,
  hasMicrophone: boolean,
  changed: () => void,
): Folder {
  const context = { server: serverOf(document, tile), payload: tile.payload, hasMicrophone };
  return openFolder(context, { query: queryOf(tile), name: tile.hub.area ?? '' }, changed);
}

export function openHubEntity(document: Document, tile: HubTile, stage: Stage): SceneSource {
  const server = serverOf(document, tile);
  const { payload } = tile;
  const listing = openListing(server, { entities: [tile.hub.entity ?? ''] }, () => screen.check());
  const screen = waitingScreen(payload, stage, () => {
    const entry = listing.entries?.[0];
    if (!entry) return listing.failure;
    const open = (): SceneSource => openScreen(server, entry, payload, stage, payload.title);
    return { ok: true, value: { name: entry.id, open } };
  });
  return { ...screen, close: () => [screen.close(), listing.close()] };
}

/** The state of a tile that is one `entity`, for its row in the menu and for the launcher. */
export function followHubEntity(
  document: Document,
  tile: HubTile,
  show: (value: LiveValue) => void,
): Cancel {
  const server = serverOf(document, tile);
  const listing = openListing(server, { entities: [tile.hub.entity ?? ''] }, update);
  let id: string | undefined;
  let unfollow = nothing;

  function update(): void {
    const named = listing.entries?.[0]?.id;
    if (named !== id) {
      id = named;
      unfollow();
      unfollow = id === undefined ? nothing : server.hub.follow(id, update);
    }
    const value = liveValueOf(id === undefined ? listing.failure : server.hub.entity(id));
    if (value) show(value);
  }
  update();
  return () => [unfollow(), listing.close()];
}
