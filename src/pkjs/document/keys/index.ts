// The top of the key table. See field.ts for its language.
import { isBlank, merged, type JsonObject } from '../../text/json';
import { MAX_FOLDER_DEPTH, MAX_TILES } from '../text/limits';
import { BUTTONS } from './buttons';
import { LEFTOVER, objectOf, type Field, type Keys, type Shape } from './field';
import { hubShape } from './hubs';
import { panelShape } from './panels';
import { BUTTON_PAYLOAD, handDownColors, SHORT_PAYLOAD } from './payloads';
import { AUTH, BROKER, HEADERS, URL_TEXT } from './requests';
import { SHORTCUTS } from './shortcuts';
import { widgetShape } from './widgets';

const RARE_URL: Field = merged(URL_TEXT, { rare: true });
const CONNECTION_KEYS: Keys = { fallback_url: RARE_URL, auth: AUTH, mqtt: BROKER };
const shortPayload = objectOf(SHORT_PAYLOAD, { default: {} });

const TILE_KEYS: Keys = merged(
  {
    base_url: merged(RARE_URL, { keepsBlank: true, words: 'tile_base_url' }),
    headers: merged(HEADERS, { keepsBlank: true, rare: true, words: 'tile_headers' }),
  },
  CONNECTION_KEYS,
);

/** A required object whose table is built only for a document that has one. */
function onDemand(shape: () => Shape): Field {
  return {
    type: 'object',
    required: true,
    get shape() {
      return shape();
    },
  };
}

/** All that a tile can be but a folder. */
const KINDS: Record<string, Shape> = {
  buttons: {
    keys: {
      payload: objectOf(BUTTON_PAYLOAD, { required: true, keepsBlank: true }),
      buttons: objectOf(BUTTONS, { default: {} }),
    },
  },
  widget: { keys: { payload: shortPayload, widget: onDemand(widgetShape) } },
  panel: { keys: { payload: shortPayload, panel: onDemand(panelShape) } },
  hub: { keys: { payload: shortPayload, hub: onDemand(hubShape) } },
};

const TOO_DEEP: Shape = {
  keys: { payload: shortPayload, tiles: LEFTOVER },
  finish: (_, report) => report.error(`folders go ${MAX_FOLDER_DEPTH} deep at most`, 'tiles'),
};

function tilesAt(depth: number): Field {
  return { type: 'list', of: objectOf(TILE_BY_DEPTH[depth]), max: MAX_TILES, required: true };
}

/** A shape for each depth keeps the table finite, for all that walk it. */
export const TILE_BY_DEPTH: Shape[] = [];
for (let depth = MAX_FOLDER_DEPTH; depth >= 0; depth--) {
  const tiles = depth < MAX_FOLDER_DEPTH && merged(tilesAt(depth + 1), { words: 'folder_tiles' });
  const folder = tiles ? { keys: { payload: shortPayload, tiles } } : TOO_DEEP;
  const options = merged(KINDS, { tiles: folder });
  TILE_BY_DEPTH[depth] = { keys: TILE_KEYS, fork: { options }, prepare: handDownColors };
}

export const TILE = TILE_BY_DEPTH[0];

const SETTING_KEYS: Keys = {
  $schema: { type: 'text', internal: true },
  default_idx: { type: 'number', whole: true, default: 0 },
  open_default: { type: 'flag', default: false },
  debug_logging: { type: 'flag', default: false, rare: true },
  tile_globals: { type: 'flag', default: false, rare: true },
  base_url: merged(URL_TEXT, { default: '' }),
  headers: merged(HEADERS, { default: {}, words: 'global_headers' }),
};

const CONTENT_KEYS: Keys = {
  variables: { type: 'map', of: { type: 'json' }, secret: 'maybe', rare: true },
  config_url: RARE_URL,
  icons: { type: 'map', of: URL_TEXT, rare: true },
  files: {
    type: 'map',
    of: {
      type: 'either',
      plain: { type: 'text', form: 'multiline' },
      nested: objectOf({ keys: { url: merged(URL_TEXT, { required: true, words: 'file_url' }) } }),
    },
    rare: true,
  },
  tiles: tilesAt(0),
};

/** A document may be just the address of the real one. */
function prepareDocument(typed: JsonObject): JsonObject {
  return isBlank(typed.tiles) && !isBlank(typed.config_url) ? merged(typed, { tiles: [] }) : typed;
}

export const DOCUMENT = objectOf({
  keys: merged(merged(merged(SETTING_KEYS, SHORTCUTS), CONNECTION_KEYS), CONTENT_KEYS),
  prepare: prepareDocument,
});
