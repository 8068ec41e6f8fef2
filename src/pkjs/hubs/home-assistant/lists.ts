// Floors, areas, labels and kinds as lists, each fetched only while it is open.
import type { Json } from '../../document/model';
import { after, nothing, type Cancel } from '../../platform/timers';
import { listOf, type JsonObject } from '../../text/json';
import { refusal, success, type Done } from '../../values/result';
import type { Entry, Query } from '../hub';
import { sorted } from '../words';
import { ASSIST } from './assist';
import type { Connection } from './connection';
import { domainsOfKind, entryOf, kindsOf, rankOf } from './domains';
import { ENTITY_ID, objectAt, STARTING } from './states';
import { followMembers, followOutline, type Member, type Outline } from './templates';

const FAVOURITES = 'Watch';
const REGISTRIES = ['area', 'floor', 'label', 'device', 'entity'];
/** One edit on the server raises several events. */
const CALM_MS = 300;

/** Work that goes on telling its listener until it is cancelled. */
type Feed<Value> = (listener: Done<Value>) => Cancel;

function given<Value>(value: Value): Feed<Value> {
  return (listener) => after(0, () => listener(success(value)));
}

function mapped<From, To>(feed: Feed<From>, change: (value: From) => To): Feed<To> {
  return (listener) =>
    feed((result) => listener(result.ok ? success(change(result.value)) : result));
}

/** Follows the feed that each value of the first leads to, in place of the one before. */
function chained<From, To>(feed: Feed<From>, next: (value: From) => Feed<To>): Feed<To> {
  return (listener) => {
    let stopNext = nothing;
    const stop = feed((result) => {
      stopNext();
      stopNext = result.ok ? next(result.value)(listener) : nothing;
      if (!result.ok) listener(result);
    });
    return () => [stop(), stopNext()];
  };
}

function inOrder(members: Member[]): Entry[] {
  return sorted(members, ([id, name]) => `${rankOf(id)} ${name}\0${id}`).map(entryOf);
}

/** Those whose id is `typed`, or else those so named. */
function named<Row extends string[]>(rows: Row[], typed: string): Row[] {
  const wanted = typed.trim().toLowerCase();
  const byId = rows.filter(([id]) => id === wanted);
  return byId.length ? byId : rows.filter(([, name]) => name.toLowerCase() === wanted);
}

function areasOn({ areas }: Outline, floor: string): Entry[] {
  return sorted(
    areas.filter((area) => area[2] === floor),
    ([, name]) => name,
  ).map(([id, name]) => ({ id: `area ${id}`, name, icon: 'room', isPlace: true }));
}

/** A home of one floor has no use for its name. */
function placesOf(outline: Outline): Entry[] {
  const floors = outline.floors.filter(([id]) => areasOn(outline, id).length);
  const top =
    floors.length === 1
      ? areasOn(outline, floors[0][0])
      : floors.map(([id, name]): Entry => ({
          id: `floor ${id}`,
          name,
          icon: 'floor',
          isPlace: true,
        }));
  const kinds = kindsOf(outline.domains).map((kind) => ({ ...kind, id: `kind ${kind.id}` }));
  return top.concat(areasOn(outline, ''), kinds, ASSIST);
}

export class Lists {
  private refreshers: (() => void)[] = [];
  private stopEvents = nothing;

  constructor(private connection: Connection) {}

  list(query: Query, listener: Done<Entry[]>): Cancel {
    return this.connection.use(() => {
      // What it lists before then lacks whole integrations.
      if (!this.connection.config?.isRunning) return after(0, () => listener(STARTING));
      let stop = this.feedFor(query)(listener);
      const stopWatching = this.watchRegistries(() => {
        stop();
        stop = this.feedFor(query)(listener);
      });
      return () => [stop(), stopWatching()];
    }, listener);
  }

  /** A template does not notice that an entity has moved. */
  private watchRegistries(refresh: () => void): Cancel {
    this.refreshers = this.refreshers.concat(refresh);
    if (this.refreshers.length === 1) {
      let stopTimer: Cancel | undefined;
      const onEvent = (): void => {
        stopTimer ??= after(CALM_MS, () => {
          stopTimer = undefined;
          for (const each of this.refreshers) each();
        });
      };
      const stops = REGISTRIES.map((name) => {
        const message = { type: 'subscribe_events', event_type: `${name}_registry_updated` };
        return this.connection.ask(message, nothing, onEvent);
      });
      this.stopEvents = () => [stopTimer?.(), stops.forEach((stop) => stop())];
    }
    return () => {
      this.refreshers = this.refreshers.filter((each) => each !== refresh);
      if (!this.refreshers.length) this.stopEvents();
    };
  }

  private feedFor({ place = '', area, label, entities }: Query): Feed<Entry[]> {
    const outline: Feed<Outline> = (listener) => followOutline(this.connection, listener);
    const [, sort, id] = /^(\w*) ?([^]*)/.exec(place) as string[];
    if (entities) return this.chosen(entities);
    if (sort === 'area') return this.targeted({ area_id: id });
    if (sort === 'kind') return this.unplaced(domainsOfKind(id));
    if (sort === 'floor') return mapped(outline, (found) => areasOn(found, id));
    return chained(outline, (found) => {
      const key = area ? 'area' : 'label';
      const [match] = named<string[]>(
        area ? found.areas : found.labels,
        area ?? label ?? FAVOURITES,
      );
      const members = match && this.targeted({ [`${key}_id`]: match[0] });
      if (!area && !label)
        return mapped(members ?? given([]), (all) => all.concat(placesOf(found)));
      const absent = refusal(area ? 'No such area, or it is empty' : 'No such label');
      return members ?? ((listener) => after(0, () => listener(absent)));
    });
  }

  private asked(message: JsonObject): Feed<JsonObject> {
    return mapped<Json, JsonObject>(
      (done) => this.connection.ask(message, done),
      (reply) => objectAt(reply),
    );
  }

  private members(wanted: Parameters<typeof followMembers>[1]): Feed<Member[]> {
    return (listener) => followMembers(this.connection, wanted, listener);
  }

  /** The server leaves out what is hidden, configuration or diagnostic. */
  private targeted(target: JsonObject): Feed<Entry[]> {
    return chained(this.asked({ type: 'extract_from_target', target }), (found) =>
      mapped(this.members({ ids: listOf(found.referenced_entities) as string[] }), inOrder),
    );
  }

  /** Only the whole registry says which of these are hidden, configuration or diagnostic. */
  private unplaced(domains: string[]): Feed<Entry[]> {
    return chained(this.asked({ type: 'config/entity_registry/list_for_display' }), (registry) => {
      const isLeftOut: Record<string, boolean> = Object.create(null);
      for (const { ei, ec, hb } of listOf(registry.entities).map((each) => objectAt(each))) {
        isLeftOut[String(ei)] = typeof ec === 'number' || !!hb;
      }
      return mapped(this.members({ domains }), (all) =>
        inOrder(all.filter(([id]) => !isLeftOut[id])),
      );
    });
  }

  /** A name that two entities share is neither's: a press must not go to the wrong one. */
  private chosen(typed: string[]): Feed<Entry[]> {
    const spelled = typed.map((each) => each.trim().toLowerCase());
    const ids = spelled.filter((each) => ENTITY_ID.test(each));
    const names = spelled.filter((each) => each !== ASSIST.id && !ENTITY_ID.test(each));
    return mapped(this.members({ ids, names }), (members) =>
      typed.map((each, place): Entry => {
        if (spelled[place] === ASSIST.id) return ASSIST;
        const found = named(members, each).map(entryOf);
        const isShared = found.some(({ id }) => id !== found[0].id);
        if (found.length && !isShared) return found[0];
        return { id: each, name: isShared ? `Several: ${each}` : each, icon: 'question' };
      }),
    );
  }
}
