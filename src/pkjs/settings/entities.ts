import type { Document, Json } from '../document/model';
import { after } from '../platform/timers';
import { devicesFor } from '../sources';
import { isObject } from '../text/json';
import { findHomeAssistant } from './home-assistant';
import type { Entity } from './page-data';

interface Listing {
  entities?: Entity[];
  /** Why there are none, though the document names a Home Assistant. */
  cause?: string;
}

// The phone app gives up on the page after 10 s, which include the launch and packing the page.
const PATIENCE_MS = 4000;
const LARGEST_REPLY = 16 * 1024 * 1024;

function entitiesIn(states: Json[]): Entity[] {
  const entities: Entity[] = [];
  for (const state of states) {
    if (!isObject(state) || typeof state.entity_id !== 'string') continue;
    const attributes = isObject(state.attributes) ? state.attributes : {};
    const { friendly_name: name, unit_of_measurement: unit, mode, device_class } = attributes;
    const kind = mode === 'password' ? mode : /^cover\./.test(state.entity_id) && device_class;
    const entity: Entity = [
      state.entity_id,
      typeof name === 'string' && name ? name : state.entity_id,
    ];
    if (typeof unit === 'string') entity.push(unit);
    else if (typeof kind === 'string') entity.push('', kind);
    entities.push(entity);
  }
  const sortable = entities.map((entity) => ({ entity, key: entity[1].toLowerCase() }));
  return sortable
    .sort((a, b) => (a.key < b.key ? -1 : +(a.key > b.key)))
    .map(({ entity }) => entity);
}

function listingOf(states: Json): Listing {
  return Array.isArray(states)
    ? { entities: entitiesIn(states) }
    : { cause: 'Its reply is no list of states' };
}

/** The page cannot call devices, so the phone asks beforehand. Calls `done` once, and in time. */
export function listEntities(
  document: Document | undefined,
  done: (listing: Listing) => void,
): void {
  const home = document && findHomeAssistant(document);
  if (!document || !home) return done({});
  const reading = { method: 'GET', url: home.api + 'states', variable: '$', ...home.credentials };
  const stopWaiting = after(PATIENCE_MS, () => {
    stopReading();
    done({ cause: 'Timed out' });
  });
  const stopReading = devicesFor(document, home.tile).read(
    reading,
    (result) => {
      stopWaiting();
      done(result.ok ? listingOf(result.value.value) : { cause: result.cause });
    },
    LARGEST_REPLY,
  );
}
