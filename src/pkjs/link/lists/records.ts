// One row of a list, as a Tile of src/c/store/run.h.
import { isButtonShown, liveReadingsOf } from '../../actions/buttons';
import { BUTTON_NAMES, TITLE_SLOT, type Document, type Tile } from '../../document/model';
import { compiledIcon, customIconUrl } from '../../icons/keys';
import { iconNumber } from '../../icons/table';
import { colorFromHex } from '../../scene/color';
import type { FolderRow } from '../../scene/folder';
import { cString, joinBytes, u32 } from '../../text/bytes';
import { hashText } from '../../text/hash';
import { WIRE } from '../wire';
import type { Colors, OpenList } from './open-list';
import { TileRow } from './tile-folder';

const { TILE_FLAG, TILE } = WIRE;

const RECORD_HEADER_SIZE = 5 + TILE.SLOTS;
const LONGEST_LABEL = 64;

export function iconKeyAt(tile: Tile, slot: number): string {
  if ('buttons' in tile) return tile.payload.icon_keys[slot] ?? '';
  return slot === TITLE_SLOT ? tile.payload.icon || ('tiles' in tile ? 'list' : '') : '';
}

function labelAt(tile: Tile, slot: number): string {
  if (!('buttons' in tile)) return slot === TITLE_SLOT ? tile.payload.title : '';
  return slot === TITLE_SLOT || isButtonShown(tile, slot) ? tile.payload.texts[slot] : '';
}

function packIcon(key: string, document: Document): number {
  if (customIconUrl(key, document.icons)) return TILE.CUSTOM_ICON;
  return iconNumber(compiledIcon(key) ?? 'default');
}

/** Shortens the longest labels until all of them fit. */
function packLabels(labels: string[], room: number): number[] {
  for (let size = LONGEST_LABEL; ; size--) {
    const bytes = joinBytes(labels.map((label) => cString(label.replace(/[\t\r]/g, ' '), size)));
    if (bytes.length <= room) return bytes;
  }
}

function record(
  colors: Colors,
  flags: number,
  has: number,
  icons: number[],
  texts: number[],
): number[] {
  const head = [RECORD_HEADER_SIZE + texts.length, colorFromHex(colors.color)];
  return head.concat(colorFromHex(colors.highlight), flags, has, icons, texts);
}

function opening({ target }: FolderRow): number {
  return !target ? 0 : 'folder' in target ? TILE_FLAG.FOLDER : TILE_FLAG.SCENE;
}

function packTile(row: TileRow, room: number): number[] {
  const { tile, document } = row;
  const labels: string[] = [];
  const icons: number[] = [];
  let confirm = 0;
  for (let slot = 0; slot < TILE.SLOTS; slot++) {
    labels.push(labelAt(tile, slot));
    icons.push(labels[slot] || slot === TITLE_SLOT ? packIcon(iconKeyAt(tile, slot), document) : 0);
    const button = 'buttons' in tile && slot !== TITLE_SLOT && tile.buttons[BUTTON_NAMES[slot]];
    if (button && button.type !== 3 && button.confirm) confirm |= 1 << slot;
  }
  const flags = opening(row) | (liveReadingsOf(tile).length ? TILE_FLAG.LIVE : 0);
  const has = 'tiles' in tile ? tile.tiles.length : confirm;
  return record(tile.payload, flags, has, icons, packLabels(labels, room - RECORD_HEADER_SIZE));
}

function packQuestion({ action }: FolderRow): number[] {
  return cString(action?.question ?? '', LONGEST_LABEL);
}

/** What a press of the row carries, if the watch drew it as it is now. */
export function fingerprintOf(row: FolderRow, id: number): number {
  return (hashText(String.fromCharCode(...packQuestion(row).slice(0, -1))) + id) | 0;
}

export function packRecord({ rows, ids, colors }: OpenList, place: number, room: number): number[] {
  const row = rows[place];
  if (row instanceof TileRow) return packTile(row, room);
  const question = packQuestion(row);
  const labels = ['', '', '', '', '', row.title.replace(/\s+/g, ' ')];
  return record(
    colors as Colors,
    TILE_FLAG.MOVES | opening(row) | (row.action ? TILE_FLAG.ACTS : 0),
    0,
    u32(ids[place]).concat(0, 0, iconNumber(row.icon)),
    question.concat(packLabels(labels, room - RECORD_HEADER_SIZE - question.length)),
  );
}
