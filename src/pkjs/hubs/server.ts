// The table of hub kinds, and one open hub for all the tiles of a server.
import type { Document, HubSettings, HubTile } from '../document/model';
import { loadNow } from '../platform/lazy';
import { inheritedBy } from '../sources/scope';
import { without, type JsonObject } from '../text/json';
import type { Hub, HubKind } from './hub';
import { filledSettings } from './settings';

type Kinds = {
  [Kind in HubSettings['kind']]: () => HubKind<Extract<HubSettings, { kind: Kind }>>;
};

const KINDS: Kinds = {
  'home-assistant': () => loadNow(import('./home-assistant')).homeAssistant,
  zigbee2mqtt: () => loadNow(import('./zigbee2mqtt')).zigbee2mqtt,
};

const NOT_OF_THE_SERVER = ['area', 'label', 'entities', 'entity', 'password', 'one_time_code'];

export interface Server {
  hub: Hub;
  /** See `HubKind.nameOf`. */
  name: string;
}

const servers: Record<string, Server | undefined> = {};

export function serverOf(document: Document, tile: HubTile): Server {
  const inherited = inheritedBy(document, tile);
  const settings = filledSettings(tile.hub, inherited);
  const kind = KINDS[settings.kind]() as HubKind<HubSettings>;
  const name = `${settings.kind} ${kind.nameOf(settings, inherited)}`;
  const own = without(settings as unknown as JsonObject, NOT_OF_THE_SERVER);
  const key = JSON.stringify([name, own, inherited.fallback, inherited.broker]);
  return (servers[key] ??= { name, hub: kind.open(settings, inherited) });
}
