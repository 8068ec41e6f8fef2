import {
  isBlank,
  isBlankOrSpaces,
  isObject,
  merged,
  without,
  type JsonObject,
} from '../../text/json';
import { COLOR } from '../check/scalars';
import { TITLE_SLOT } from '../model';
import { LEFTOVER, type Field, type Keys, type Shape } from './field';

const SLOTS = TITLE_SLOT + 1;
const ONE_SHADE = 0x55;

const COLOR_KEYS: Keys = {
  color: { type: 'text', form: 'color', default: '#0055aa' },
  highlight: { type: 'text', form: 'color' },
};
const TITLE: Field = { type: 'text', default: '' };
const ICON: Field = { type: 'text', form: 'icon', default: '' };
/** Each key of the short payload, and the list whose last slot says the same. */
const TITLE_KEYS = [
  ['title', 'texts'],
  ['icon', 'icon_keys'],
];

/** The next lighter of the watch's shades of `color`, or the next darker if it is the lightest. */
function shadeOf(color: string): string {
  const channels = [1, 3, 5].map((at) => parseInt(color.substr(at, 2), 16));
  const brightest = Math.max(...channels);
  const isLightest = channels.every((channel) => channel < 0x2b || channel > 0xd4);
  const shaded = channels.map((channel) => {
    if (brightest < 0x2b) return ONE_SHADE;
    if (channel < 0x2b) return channel;
    return isLightest ? channel - ONE_SHADE : Math.min(0xff, channel + ONE_SHADE);
  });
  return '#' + shaded.map((channel) => (0x100 + channel).toString(16).slice(1)).join('');
}

function finishColors(payload: { color: string; highlight?: string }): void {
  payload.highlight = payload.highlight || shadeOf(payload.color);
}

/** Gives a folder's colours to those of its tiles that have none. */
export function handDownColors(typed: JsonObject): JsonObject {
  const { payload, tiles } = typed;
  if (!Array.isArray(tiles) || !isObject(payload) || !COLOR.test(String(payload.color)))
    return typed;
  const colors: JsonObject = { color: payload.color };
  if (COLOR.test(String(payload.highlight))) colors.highlight = payload.highlight;
  const colored = tiles.map((tile) => {
    if (!isObject(tile) || !isObject(tile.payload) || !isBlank(tile.payload.color)) return tile;
    return merged(tile, { payload: merged(colors, without(tile.payload, ['color'])) });
  });
  return merged(typed, { tiles: colored });
}

/** Pads both lists, and takes the short payload's `title` and `icon` where they lack theirs. */
function prepareLists(typed: JsonObject): JsonObject {
  const payload = merged(typed, {});
  const taken: string[] = [];
  for (const [key, listKey] of TITLE_KEYS) {
    const given = isBlankOrSpaces(typed[listKey]) ? [] : typed[listKey];
    if (!Array.isArray(given)) continue;
    const list = (payload[listKey] = given.slice());
    while (list.length < SLOTS) list.push('');
    if (isBlank(list[TITLE_SLOT]) && typed[key] !== undefined) {
      list[TITLE_SLOT] = typed[key];
      taken.push(key);
    }
  }
  return without(payload, taken);
}

export const BUTTON_PAYLOAD: Shape = {
  keys: merged(COLOR_KEYS, {
    texts: { type: 'list', of: TITLE, max: SLOTS },
    icon_keys: { type: 'list', of: ICON, max: SLOTS },
  } as Keys),
  prepare: prepareLists,
  finish: finishColors,
};

/** A tile that was a button tile keeps its title and icon. */
function prepareTitle(typed: JsonObject): JsonObject {
  const payload = merged(typed, {});
  for (const [key, listKey] of TITLE_KEYS) {
    const list = typed[listKey];
    if (isBlank(typed[key]) && Array.isArray(list)) payload[key] = list[TITLE_SLOT] ?? '';
  }
  return payload;
}

export const SHORT_PAYLOAD: Shape = {
  keys: merged(merged({ title: TITLE, icon: ICON }, COLOR_KEYS), {
    texts: LEFTOVER,
    icon_keys: LEFTOVER,
  }),
  prepare: prepareTitle,
  finish: finishColors,
};
