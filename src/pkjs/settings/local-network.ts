// iOS asks whether the phone app may use the local network only while that app is in front, as it
// is after a Save. A first request from the background, which a press is, is denied unasked.
import { DOCUMENT } from '../document/keys';
import { everyKey, type Field } from '../document/keys/field';
import type { Document, Json, Tile } from '../document/model';
import { scopeOf, urlStart } from '../document/model/scope';
import { everyTile } from '../document/model/tree';
import { isIos } from '../platform/pebble';
import { nothing } from '../platform/timers';
import { probe } from '../sources/http/route';
import { isLocal, joinUrl, originOf } from '../text/address';
import { isObject, own } from '../text/json';

const STATEFUL_KEY =
  /^(default_idx|open_default|debug_logging|tile_globals|base_url|headers|tiles|payload|color|highlight|texts|icon_keys|buttons|(up|mid|down)(_hold)?|type|method|url|data|index|status|variable|good|bad)$/;
const ADDRESS_KEY = /^(url|config_url)$/;
/** What these hold is the user's own data, whatever its keys are called. */
const DATA_KEY = /^(data|headers|variables|labels|good|bad)$/;

function usesTesseraKeys(field: Field, value: Json): boolean {
  if (field.type === 'list' && Array.isArray(value)) {
    return value.some((item) => usesTesseraKeys(field.of, item));
  }
  if (field.type !== 'object' || !isObject(value)) return false;
  const known = everyKey(field.shape);
  return Object.keys(value).some((key) => {
    const member = own(known, key);
    if (!member || member.internal) return false;
    return !STATEFUL_KEY.test(key) || usesTesseraKeys(member, value[key]);
  });
}

function urlsIn(value: unknown, key = ''): string[] {
  if (typeof value === 'string') {
    const isAddress = key === 'pages' ? /^(https?:|<<)/i.test(value) : ADDRESS_KEY.test(key);
    return isAddress ? [value] : [];
  }
  if (typeof value !== 'object' || !value || DATA_KEY.test(key) || key === 'tiles') return [];
  const members = value as Record<string, unknown>;
  const urls: string[] = [];
  for (const name of Object.keys(members)) {
    urls.push(...urlsIn(members[name], Array.isArray(value) ? key : name));
  }
  return urls;
}

/** A WebSocket's is given as that of the HTTP server which it starts from. */
function localOrigins(document: Document): string[] {
  const origins: Record<string, boolean> = {};
  const tiles = everyTile(document).map(({ tile }): Tile | undefined => tile);
  for (const tile of [undefined, ...tiles]) {
    const { base_url, fallback_url = '' } = scopeOf(document, tile);
    const base = urlStart(base_url, document);
    const urls = urlsIn(tile ?? document).map((url) => joinUrl(base, urlStart(url, document)));
    for (const url of [base, urlStart(fallback_url, document)].concat(urls)) {
      const origin = originOf(url.replace(/^ws/i, 'http'));
      if (isLocal(origin)) origins[origin] = true;
    }
  }
  return Object.keys(origins);
}

/** Asks each local site for its root, without credentials. Stateful's documents send nothing unasked. */
export function promptForLocalNetwork(document: Document): void {
  if (!isIos()) return;
  const hasFolders = document.tiles.some((tile) => 'tiles' in tile);
  if (!hasFolders && !usesTesseraKeys(DOCUMENT, document as unknown as Json)) return;
  for (const origin of localOrigins(document)) probe(origin, nothing);
}
