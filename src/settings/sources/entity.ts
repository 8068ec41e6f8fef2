// A Home Assistant entity as a button.
import type { Document, Scope, Tile } from '../../pkjs/document/model';
import { foldersAround } from '../../pkjs/document/model/tree';
import { scopeOf } from '../../pkjs/document/model/scope';
import type { HomeAssistant } from '../../pkjs/settings/home-assistant';
import type { Entity } from '../../pkjs/settings/page-data';
import { joinUrl } from '../../pkjs/text/address';
import { appendTiles, turnOnTileGlobals } from '../model/adopt';
import { buttonTile, nextColors, type NewButton } from '../model/tiles';
import { copyOf, type Tree } from '../model/tree';
import { domainOf } from './domains';

const REFRESH_SECONDS = 5;

export function entityIcon(entity: Entity): string {
  return domainOf(entity).icon;
}

function acts(entity: Entity): boolean {
  const { service, guarded } = domainOf(entity);
  return !!(service ?? guarded);
}

/** Those that a press can switch come first, then by name. */
export function findEntities(entities: Entity[], query: string): Entity[] {
  const words = query.toLowerCase().split(/\s+/);
  const found = entities.filter(([id, name]) =>
    words.every((word) => `${id} ${name}`.toLowerCase().includes(word)),
  );
  return [...found.filter(acts), ...found.filter((entity) => !acts(entity))];
}

/** One button, or one for each action that must be asked for by name. */
function entityButtons(entity: Entity, { api, credentials }: HomeAssistant): NewButton[] {
  const [id, name, unit, kind] = entity;
  const { icon, service, guarded, states } = domainOf(entity);
  const status = {
    method: 'GET',
    url: `${api}states/${id}`,
    ...credentials,
    variable: 'state',
    good: states?.[0],
    bad: states?.[1],
    format: kind === 'password' ? '***' : unit ? `<<value>> ${unit}` : '<<value>>',
    refresh: REFRESH_SECONDS,
  };
  const command = (called: string): object => ({
    method: 'POST',
    url: `${api}services/${id.split('.')[0]}/${called}`,
    ...credentials,
    data: { entity_id: id },
  });
  const made = (label: string, icon: string, button: object): NewButton => ({
    label,
    icon,
    button: copyOf(button) as unknown as Tree,
  });
  if (guarded) {
    return guarded.map((action) =>
      made(`${action.verb} ${name}`, action.icon, {
        type: 1,
        ...command(action.service),
        confirm: true,
        status,
      }),
    );
  }
  if (!service) return [made(name, icon, { type: 2, status })];
  return [
    made(name, icon, { type: states ? 1 : 0, ...command(service), status: states && status }),
  ];
}

/** For a tile that may belong to another device: the button then brings what it would inherit. */
export function entityButtonsIn(
  document: Document,
  tile: Tile,
  home: HomeAssistant,
  entity: Entity,
): NewButton[] {
  const theirs = scopeOf(document, home.tile);
  if (JSON.stringify(scopeOf(document, tile)) === JSON.stringify(theirs))
    return entityButtons(entity, home);
  // The document's sign-in is for its own base URL only.
  const inherited = theirs.base_url === document.base_url ? theirs.auth : home.tile?.auth;
  const { headers, auth = inherited } = home.credentials;
  const credentials = { headers: { ...theirs.headers, ...headers }, auth };
  return entityButtons(entity, { api: joinUrl(theirs.base_url, home.api), credentials });
}

/** One layer, so that every entity is in view when its tile opens. */
const PER_TILE = 3;

/** The entities of each tile. An entity's buttons stay together. */
export function byTile(entities: Entity[]): Entity[][] {
  const tiles: Entity[][] = [];
  let room = 0;
  for (const entity of entities) {
    const count = domainOf(entity).guarded?.length ?? 1;
    if (count > room) {
      tiles.push([]);
      room = PER_TILE;
    }
    tiles[tiles.length - 1].push(entity);
    room -= count;
  }
  return tiles;
}

/** What a tile in the menu must set to reach the same as `tile`, which may be in a folder. */
function ownScope(tree: Tree, tile: Tile | undefined): Scope {
  if (!tile || !foldersAround(tile).length) return tile ?? {};
  const scope = scopeOf(tree as unknown as Document, tile);
  turnOnTileGlobals(tree);
  return scope;
}

/** Adds tiles that reach Home Assistant as its first tile does. */
export function addEntities(tree: Tree, home: HomeAssistant, entities: Entity[]): void {
  const { base_url, fallback_url, headers, auth } = ownScope(tree, home.tile);
  for (const group of byTile(entities)) {
    const buttons = group.flatMap((entity) => entityButtons(entity, home));
    const tile = buttonTile(group[0][1], entityIcon(group[0]), nextColors(tree), buttons);
    appendTiles(tree, [
      copyOf({ base_url, fallback_url, headers, auth, ...tile }) as unknown as Tree,
    ]);
  }
}
